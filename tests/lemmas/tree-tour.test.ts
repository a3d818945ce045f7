import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evidence as treeTour } from "../../lemmas/tree-tour/cases.ts";
import { doubledTreeTour, tourAroundTree } from "../../lemmas/tree-tour/double-tree.ts";
import { optimalTour } from "../../src/graph/optimum.ts";
import { minimumSpanningTree } from "../../src/graph/spanning-tree.ts";
import { closedTour, tourWeight } from "../../src/graph/tour.ts";
import { range } from "../../src/statement/oracles.ts";
import { line, whole } from "../../src/testing/spaces.ts";
import { broken, sidesOf } from "./support.ts";

describe("Lemma 1.7", () => {
  const { statement } = treeTour;

  test("finishes one branch of the tree before it starts the next", () => {
    expect(tourAroundTree(whole(line(2, 1, 3, 0, 4)))).toEqual({
      tree: [
        [0, 1],
        [0, 2],
        [1, 3],
        [2, 4],
      ],
      tour: closedTour([0, 2, 4, 1, 3]),
    });
  });

  test("tours a subset, one point, or none", () => {
    const metric = line(0, 5, 2, 9);
    expect(tourWeight(metric, doubledTreeTour(metric))).toBe(18);
    expect(doubledTreeTour(metric, [3, 1])).toEqual(closedTour([3, 1]));
    expect(doubledTreeTour(metric, [2])).toEqual(closedTour([2]));
    expect(doubledTreeTour(metric, [])).toEqual(closedTour([]));
  });

  test("accepts another tree and another short tour", () => {
    fc.assert(
      fc.property(treeTour.cases, (input) => {
        const tree = minimumSpanningTree(input.metric, input.subset.toReversed());
        const tour = optimalTour(input.metric, input.subset);
        expect(broken(statement, input, { tree, tour })).toEqual([]);
      }),
      { numRuns: 40 },
    );
  });

  test("lets the tour stand in for an optimum that is out of reach", () => {
    const input = whole(line(...range(20)));
    expect(sidesOf(statement, "treeBelowOptimum", input)).toEqual([19, 38]);
    expect(sidesOf(statement, "optimumBelowTwoTrees", input)).toEqual([]);
  });
});
