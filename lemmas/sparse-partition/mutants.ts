import { edgesOf } from "../../src/graph/tour.ts";
import type { Point } from "../../src/metric/metric.ts";
import { bound } from "../../src/statement/conclusions.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import type { Clustering } from "../clustering/cluster.ts";
import { type LabelledWalk, portalFor, type Visit } from "../clustering/portals.ts";
import { ladder, zigzag } from "./cases.ts";
import { partitionSparsely } from "./fast/sparse-partition.ts";
import {
  cancelRepeats,
  patchCrowded,
  reroute,
  type SparsePartition,
  type SparsePartitionInput,
} from "./sparse-partition.ts";
import { weightAgainst } from "./statement.ts";

/** The right clustering, with another walk on it. */
function routedBy(
  route: (input: SparsePartitionInput, clustering: Clustering) => LabelledWalk,
): (input: SparsePartitionInput) => SparsePartition {
  return (input) => {
    const { carving, clustering } = partitionSparsely(input);
    return { carving, clustering, walk: route(input, clustering) };
  };
}

/** Each end of an edge leaves its lower clusters where it stands, and only the last by a portal. */
function rerouteAtTheTop(input: SparsePartitionInput, clustering: Clustering): LabelledWalk {
  const climb = (x: Point, y: Point): Visit[] =>
    [...clustering.entries()].reverse().flatMap(([cluster, { level, points, parent }]) => {
      if (!points.includes(x) || points.includes(y)) return [];
      const point = clustering[parent].points.includes(y) ? portalFor(input, x, level) : x;
      return [cluster, parent].map((label) => ({ point, cluster: label }));
    });
  return edgesOf(input.tour).flatMap(([x, y]) => [...climb(x, y), ...climb(y, x).reverse()]);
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
  "allows-the-threshold": {
    mistake: "Calls a radius valid although it cuts exactly t short edges.",
    construct: (input) => partitionSparsely({ ...input, threshold: input.threshold + 1e-9 }),
  },
  "counts-portals-not-crossings": {
    mistake:
      "Allows a cluster r portals, each crossed twice, where it may be crossed only r times.",
    construct: routedBy((input, clustering) => {
      const walk = cancelRepeats(reroute(input, clustering, input.tour));
      return patchCrowded(input.metric, clustering, walk, 2 * input.r);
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
