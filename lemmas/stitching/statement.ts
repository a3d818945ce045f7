import type { Edge } from "../../src/graph/tour.ts";
import type { Point } from "../../src/metric/metric.ts";
import { bound, structure } from "../../src/statement/conclusions.ts";
import { triangleInequality } from "../../src/statement/hypotheses.ts";
import {
  crossingsOf,
  diameterOf,
  lengthInside,
  lengthOf,
  mstWeight,
  stepsOf,
  tourLength,
  unvisited,
} from "../../src/statement/oracles.ts";
import { optimumOf } from "../../src/statement/oracles-optimum.ts";
import {
  circuitFaults,
  edgeName,
  growth,
  joinFaults,
  minimumTreeFaults,
  treeAndJoinFaults,
} from "../../src/statement/oracles-tours.ts";
import type { Sides, Statement } from "../../src/statement/statement.ts";
import { correctedFactor, FEW_POINTS, printedFactor } from "../tree-weight/statement.ts";
import { type ClusterInput, type Stitched, stitch } from "./stitch.ts";

/** The tour is all that the lemma promises. The tree and the join are judged if they are given. */
export type StitchedTour = Pick<Stitched, "tour"> & Partial<Stitched>;

/** Ĉ. */
export function crossPointsOf({ tour, cluster }: ClusterInput): Point[] {
  return [...new Set(crossingsOf(tour, cluster))];
}

/** The ends of an open tour that lie in the cluster. */
function endsInside({ tour: { points, closed }, cluster }: ClusterInput): Point[] {
  return closed ? [] : [points[0], points[points.length - 1]].filter((x) => cluster.includes(x));
}

/** Ĉ⁺: the points at which the pieces end. */
function pieceEnds(input: ClusterInput): Point[] {
  return [...new Set([...crossPointsOf(input), ...endsInside(input)])];
}

/** Σ w(T_i) + 2·MST(ends). */
function piecesAndTrees({ metric, tour, cluster }: ClusterInput, ends: readonly Point[]): number {
  return lengthInside(metric, tour, cluster) + 2 * mstWeight(metric, ends);
}

function newEdges({ tour, cluster }: ClusterInput, w: StitchedTour): Edge[] {
  const inside = new Set(cluster);
  const pieces = stepsOf(tour).filter(([x, y]) => inside.has(x) && inside.has(y));
  const old = new Set(pieces.map(edgeName));
  return stepsOf(w.tour).filter((edge) => !old.has(edgeName(edge)));
}

function withJoin(input: ClusterInput, { tour, join }: StitchedTour): Sides | undefined {
  if (!join) return undefined;
  const { metric, cluster } = input;
  const allowed = mstWeight(metric, pieceEnds(input)) + lengthOf(metric, join);
  return growth(lengthInside(metric, input.tour, cluster), tourLength(metric, tour), allowed);
}

/** Lemma 1.10. Ĉ⁺ is Ĉ together with the ends of an open tour that lie in C. */
export const statement: Statement<ClusterInput, StitchedTour> = {
  id: "1.10",
  name: "stitching",
  says: "The pieces of a tour inside a cluster close into one tour, for two trees of the cross-points.",
  restsOn: ["1.8"],
  hypotheses: {
    triangleInequality,
    visitsCluster: {
      says: "C is not empty, and T visits all of it",
      holds: ({ tour, cluster }) => cluster.length > 0 && unvisited(tour, cluster).length === 0,
    },
  },
  construct: stitch,
  conclusions: {
    visitsAll: structure("printed", "T′ is closed and visits C", ({ metric, cluster }, w) =>
      circuitFaults(metric, w.tour, cluster),
    ),
    permittedEdges: structure("corrected", "T′ uses only the pieces and one MST(Ĉ⁺)", (input, w) =>
      minimumTreeFaults(input.metric, newEdges(input, w), pieceEnds(input)),
    ),
    joinInTree: structure("sharper", "the join J is part of an MST(Ĉ⁺)", (input, { join }) =>
      join ? joinFaults(input.metric, join, pieceEnds(input)) : undefined,
    ),
    minimumTree: structure(
      "sharper",
      "the tree is an MST(Ĉ⁺), and holds J",
      (input, { tree, join = [] }) =>
        tree && treeAndJoinFaults(input.metric, tree, join, pieceEnds(input)),
    ),
    weight: bound("printed", "w(T′) ≤ Σ w(T_i) + 2·MST(Ĉ), if T does not end in C", (input, w) =>
      endsInside(input).length > 0
        ? undefined
        : {
            lhs: tourLength(input.metric, w.tour),
            rhs: piecesAndTrees(input, crossPointsOf(input)),
          },
    ),
    // The optimum on the left shows that no tour at all meets the printed bound.
    printedWeight: bound("erratum", "OPT(C) ≤ Σ w(T_i) + 2·MST(Ĉ), for open T too", (input) => {
      const lhs = input.tour.closed ? undefined : optimumOf(input.metric, input.cluster);
      return lhs === undefined
        ? undefined
        : { lhs, rhs: piecesAndTrees(input, crossPointsOf(input)) };
    }),
    correctedWeight: bound("corrected", "w(T′) ≤ Σ w(T_i) + 2·MST(Ĉ⁺)", (input, w) => ({
      lhs: tourLength(input.metric, w.tour),
      rhs: piecesAndTrees(input, pieceEnds(input)),
    })),
    withJoin: bound("sharper", "w(T′) − Σ w(T_i) ≤ MST(Ĉ⁺) + w(J)", withJoin),
    printedTreeCost: bound(
      "erratum",
      "2·MST(Ĉ) ≤ 8·r^(1−1/D)·diam(C)",
      (input) => {
        const { metric, tour, cluster } = input;
        const factor = printedFactor(metric, crossingsOf(tour, cluster).length);
        const lhs = 2 * mstWeight(metric, crossPointsOf(input));
        return { lhs, rhs: 2 * factor * diameterOf(metric, cluster) };
      },
      { inexact: true },
    ),
    correctedTreeCost: bound(
      "corrected",
      "2·MST(Ĉ⁺) ≤ 16·|Ĉ⁺|^(1−1/max(D, 2))·diam(C)",
      (input) => {
        const [{ metric, cluster }, ends] = [input, pieceEnds(input)];
        const rhs = 2 * correctedFactor(metric, ends.length) * diameterOf(metric, cluster);
        return { lhs: 2 * mstWeight(metric, ends), rhs };
      },
      { inexact: true, vacuous: FEW_POINTS },
    ),
  },
  vacuousWhen: "the pieces all end at one point, so that the tree is empty",
  isExercised: (input) => pieceEnds(input).length > 1,
};
