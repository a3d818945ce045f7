import { type Edge, edgesOf } from "../../src/graph/tour.ts";
import { bound } from "../../src/statement/conclusions.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import type { Clustering } from "../clustering/cluster.ts";
import { portalFor } from "../clustering/portals.ts";
import { ladder, zigzag } from "./cases-inputs.ts";
import { cancelRepeats, patchCrowded, type Routes, reroute, walkAlong } from "./routes.ts";
import {
  partitionSparsely,
  type SparsePartition,
  type SparsePartitionInput,
} from "./sparse-partition.ts";
import { weightAgainst } from "./statement.ts";

/** The right clustering, with other routes on it. */
function routedBy(
  route: (input: SparsePartitionInput, clustering: Clustering) => Routes,
): (input: SparsePartitionInput) => SparsePartition {
  return (input) => {
    const { carving, clustering } = partitionSparsely(input);
    return { carving, clustering, walk: walkAlong(clustering, route(input, clustering)) };
  };
}

/** Each end of an edge leaves its lower clusters where it stands, and only the last by a portal. */
function rerouteAtTheTop(input: SparsePartitionInput, clustering: Clustering): Routes {
  const moves: Edge[][] = clustering.map(() => []);
  const crossings: number[][] = clustering.map(() => []);
  const chainOf = (x: number): number[] =>
    clustering.flatMap(({ points }, i) => (points.includes(x) ? [i] : []));
  for (const edge of edgesOf(input.tour)) {
    const chains = edge.map(chainOf);
    const fork = chains[0].findIndex((cluster, i) => cluster !== chains[1][i]);
    const [from, to] = edge.map((x, side) => {
      const [highest, ...lower] = chains[side].slice(fork);
      const portal = portalFor(input, x, clustering[highest].level);
      for (const cluster of lower) crossings[cluster].push(x);
      moves[highest].push([x, portal]);
      crossings[highest].push(portal);
      return portal;
    });
    moves[chains[0][fork - 1]].push([from, to]);
  }
  return { moves, crossings };
}

/** Plausible mistakes in Lemma 3.1. */
export const mutants: Record<string, Mutant<SparsePartitionInput, SparsePartition>> = {
  "reroutes-only-the-top-cut": {
    mistake: "Sends an edge through portals only at the highest level that cuts it.",
    construct: routedBy((input, clustering) =>
      patchCrowded(
        input.metric,
        clustering,
        cancelRepeats(rerouteAtTheTop(input, clustering)),
        input.r,
      ),
    ),
    pinned: () => ladder({ s: 2, depth: 0 }),
  },
  "ignores-validity": {
    mistake: "Keeps the first radius drawn, however many short edges it cuts.",
    construct: (input) => partitionSparsely({ ...input, threshold: Infinity }),
    pinned: () => zigzag({ seed: 3 }),
  },
  "counts-portals-not-crossings": {
    mistake:
      "Patches a cluster only if it uses more than r portals, though each may be crossed twice.",
    construct: routedBy((input, clustering) => {
      const { moves, crossings } = cancelRepeats(reroute(input, clustering, input.tour));
      const isCrowded = crossings.map((portals) => new Set(portals).size > input.r);
      const crowded = crossings.map((portals, i) => (isCrowded[i] ? portals : []));
      const patched = patchCrowded(
        input.metric,
        clustering,
        { moves, crossings: crowded },
        input.r,
      );
      return {
        ...patched,
        crossings: crossings.map((portals, i) => (isCrowded[i] ? patched.crossings[i] : portals)),
      };
    }),
    pinned: () => ladder({ r: 4 }),
  },
  "never-patches": {
    mistake: "Stops once each portal is crossed at most twice.",
    construct: routedBy((input, clustering) =>
      cancelRepeats(reroute(input, clustering, input.tour)),
    ),
    pinned: ladder,
  },
  "patches-every-cluster": {
    mistake:
      "Patches all clusters down to two crossings, and so pays for trees that r allows it to spare.",
    construct: (input) => partitionSparsely({ ...input, r: 2 }),
    pinned: () => ladder({ r: 6 }),
  },
  "uniform-radii": {
    mistake: "Draws each radius uniformly from the valid ones.",
    // As the dimension tends to 0, the density becomes flat.
    construct: (input) => partitionSparsely({ ...input, ddim: 1e-3 }),
  },
  "free-patches": {
    mistake: "Claims that the detours alone bound the growth.",
    conclusion: bound(
      "sharper",
      "w(T′) − w(T) ≤ 2·(the detours to portals)",
      weightAgainst(({ detours }) => detours),
    ),
    pinned: ladder,
  },
};
