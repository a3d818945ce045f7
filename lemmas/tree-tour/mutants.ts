import { closedTour, type Edge, openTour } from "../../src/graph/tour.ts";
import type { SubsetInput } from "../../src/metric/metric.ts";
import { bound } from "../../src/statement/conclusions.ts";
import { mstWeight } from "../../src/statement/oracles.ts";
import { optimumOf } from "../../src/statement/oracles-optimum.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import { line, whole } from "../../src/testing/spaces.ts";
import { type TreeAndTour, tourAroundTree } from "./double-tree.ts";

/** Mistakes in Lemma 1.7. */
export const mutants: Record<string, Mutant<SubsetInput, TreeAndTour>> = {
  "breadth-first": {
    mistake: "Lists the tree level by level, so that the tour jumps between its branches.",
    construct(input) {
      const { tree } = tourAroundTree(input);
      const queue = input.subset.slice(0, 1);
      for (const x of queue) queue.push(...tree.filter(([u]) => u === x).map(([, child]) => child));
      return { tree, tour: closedTour(queue) };
    },
    pinned: () => whole(line(2, 1, 3, 0, 4)),
  },
  "no-closing-edge": {
    mistake: "Does not return to the root.",
    construct(input) {
      const { tree, tour } = tourAroundTree(input);
      return { tree, tour: openTour(tour.points) };
    },
  },
  "shortest-path-tree": {
    mistake: "Takes the tree of shortest paths from the root, which in a metric is a star.",
    construct: ({ subset }) => ({
      tree: subset.slice(1).map((x): Edge => [subset[0], x]),
      tour: closedTour(subset),
    }),
  },
  "three-halves": {
    mistake: "Claims Christofides's factor 3/2 for the tree itself.",
    conclusion: bound("sharper", "OPT(S′) ≤ 1.5·MST(S′)", ({ metric, subset }) => {
      const lhs = optimumOf(metric, subset);
      return lhs === undefined ? undefined : { lhs, rhs: 1.5 * mstWeight(metric, subset) };
    }),
  },
};
