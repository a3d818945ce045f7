import { bound, keepsTheTour, structure } from "../../src/statement/conclusions.ts";
import { triangleInequality } from "../../src/statement/hypotheses.ts";
import {
  crossingsOf,
  diameterOf,
  lengthOf,
  mstWeight,
  tourLength,
} from "../../src/statement/oracles.ts";
import { growth, joinFaults, treeAndJoinFaults } from "../../src/statement/oracles-tours.ts";
import type { Sides, Statement } from "../../src/statement/statement.ts";
import { crossPointsOf } from "../stitching/statement.ts";
import type { ClusterInput } from "../stitching/stitch.ts";
import { correctedFactor, FEW_POINTS, printedFactor } from "../tree-weight/statement.ts";
import { type Patched, patch } from "./patch.ts";

/** The tour is all that the lemma promises. The tree and the joins are judged if they are given. */
export type PatchedTour = Pick<Patched, "tour"> & Partial<Patched>;

/** MST(Ĉ). */
export function crossTreeWeight(input: ClusterInput): number {
  return mstWeight(input.metric, crossPointsOf(input));
}

/** The second inequality, with one or the other bound of Lemma 1.8 on r points. */
function treeCost(factorOf: typeof printedFactor): (input: ClusterInput) => Sides {
  return (input) => {
    const { metric, tour, cluster } = input;
    const factor = factorOf(metric, crossingsOf(tour, cluster).length);
    const rhs = 4 * factor * diameterOf(metric, crossPointsOf(input));
    return { lhs: 4 * crossTreeWeight(input), rhs };
  };
}

/** The claim w(T′) − w(T) ≤ allowed. */
export function patchingCost(
  { metric, tour }: ClusterInput,
  w: PatchedTour,
  allowed: number,
): Sides {
  return growth(tourLength(metric, tour), tourLength(metric, w.tour), allowed);
}

function withJoins(input: ClusterInput, w: PatchedTour): Sides | undefined {
  if (!w.insideJoin || !w.outsideJoin) return undefined;
  const joins = lengthOf(input.metric, [...w.insideJoin, ...w.outsideJoin]);
  return patchingCost(input, w, 2 * crossTreeWeight(input) + joins);
}

/** Lemma 1.9, the patching lemma. */
export const statement: Statement<ClusterInput, PatchedTour> = {
  id: "1.9",
  name: "patching",
  says: "A tour can be made to cross a cluster at most twice, for four trees of the cross-points.",
  restsOn: ["1.8"],
  hypotheses: { triangleInequality },
  construct: patch,
  conclusions: {
    ...keepsTheTour("printed"),
    crossesAtMostTwice: structure("printed", "T′ crosses C at most twice", ({ cluster }, w) => {
      const crossings = crossingsOf(w.tour, cluster);
      return crossings.slice(2).map(() => `it crosses at ${crossings.join(", ")}`);
    }),
    joinsInTree: structure("sharper", "each join is part of an MST(Ĉ)", (input, w) =>
      w.insideJoin && w.outsideJoin
        ? [w.insideJoin, w.outsideJoin].flatMap((join) =>
            joinFaults(input.metric, join, crossPointsOf(input)),
          )
        : undefined,
    ),
    minimumTree: structure(
      "sharper",
      "if T needs a patch, the tree is an MST(Ĉ), and holds both joins",
      (input, { tree, insideJoin = [], outsideJoin = [] }) =>
        tree && crossingsOf(input.tour, input.cluster).length > 2
          ? treeAndJoinFaults(
              input.metric,
              tree,
              [...insideJoin, ...outsideJoin],
              crossPointsOf(input),
            )
          : undefined,
    ),
    weight: bound("printed", "w(T′) − w(T) ≤ 4·MST(Ĉ)", (input, w) =>
      patchingCost(input, w, 4 * crossTreeWeight(input)),
    ),
    withJoins: bound("sharper", "w(T′) − w(T) ≤ 2·MST(Ĉ) + w(J_in) + w(J_out)", withJoins),
    printedTreeCost: bound("erratum", "4·MST(Ĉ) ≤ 16·r^(1−1/D)·diam(Ĉ)", treeCost(printedFactor), {
      inexact: true,
    }),
    correctedTreeCost: bound(
      "corrected",
      "4·MST(Ĉ) ≤ 32·r^(1−1/max(D, 2))·diam(Ĉ)",
      treeCost(correctedFactor),
      { inexact: true, vacuous: FEW_POINTS },
    ),
  },
  vacuousWhen: "the tour crosses the cluster at most twice, or at one point only",
  isExercised: (input) =>
    crossingsOf(input.tour, input.cluster).length > 2 && crossPointsOf(input).length > 1,
};
