import type { SubsetInput } from "../../src/metric/metric.ts";
import { bound, structure } from "../../src/statement/conclusions.ts";
import { triangleInequality } from "../../src/statement/hypotheses.ts";
import { mstWeight, tourLength } from "../../src/statement/oracles.ts";
import { optimumOf } from "../../src/statement/oracles-optimum.ts";
import { circuitFaults, minimumTreeFaults, treeFaults } from "../../src/statement/oracles-tours.ts";
import type { Statement } from "../../src/statement/statement.ts";
import { type TreeAndTour, tourAroundTree } from "./double-tree.ts";

/** OPT(S′). Out of its reach the tour stands in, as what bounds OPT from below bounds any tour. */
function optimumOrTour({ metric, subset }: SubsetInput, { tour }: TreeAndTour): number {
  return optimumOf(metric, subset) ?? tourLength(metric, tour);
}

/** Lemma 1.7. */
export const statement: Statement<SubsetInput, TreeAndTour> = {
  id: "1.7",
  name: "tree-tour",
  says: "The optimal tour weighs between one and two minimum spanning trees.",
  restsOn: [],
  hypotheses: { triangleInequality },
  construct: tourAroundTree,
  conclusions: {
    minimumTree: structure("printed", "the tree is an MST of S′", ({ metric, subset }, w) => [
      ...treeFaults(w.tree, subset),
      ...minimumTreeFaults(metric, w.tree, subset),
    ]),
    visitsAll: structure("printed", "the tour is closed and visits S′", ({ metric, subset }, w) =>
      circuitFaults(metric, w.tour, subset),
    ),
    treeBelowOptimum: bound("printed", "MST(S′) ≤ OPT(S′)", (input, w) => ({
      lhs: mstWeight(input.metric, input.subset),
      rhs: optimumOrTour(input, w),
    })),
    optimumBelowTwoTrees: bound("printed", "OPT(S′) ≤ 2·MST(S′)", ({ metric, subset }) => {
      const lhs = optimumOf(metric, subset);
      return lhs === undefined ? undefined : { lhs, rhs: 2 * mstWeight(metric, subset) };
    }),
    tourBelowTwoTrees: bound("sharper", "w(tour) ≤ 2·MST(S′)", ({ metric, subset }, w) => ({
      lhs: tourLength(metric, w.tour),
      rhs: 2 * mstWeight(metric, subset),
    })),
    longestEdgeDropped: bound("sharper", "MST(S′) ≤ (1 − 1/|S′|)·OPT(S′)", (input, w) => {
      const n = Math.max(1, input.subset.length);
      const lhs = mstWeight(input.metric, input.subset);
      return { lhs, rhs: (optimumOrTour(input, w) * (n - 1)) / n };
    }),
  },
  vacuousWhen: "S′ has at most three points, so that every order is optimal",
  isExercised: ({ subset }) => subset.length > 3,
};
