import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evidence as packing } from "../../lemmas/packing/cases.ts";
import {
  apart,
  binaryUltrametric,
  hub,
  hubSpace,
  line,
  whole,
} from "../../lemmas/packing/cases-spaces.ts";
import { coverByHalving, type SubsetInput } from "../../lemmas/packing/cover.ts";
import { evidence as treeTour } from "../../lemmas/tree-tour/cases.ts";
import { doubledTreeTour, tourAroundTree } from "../../lemmas/tree-tour/double-tree.ts";
import { heavyTree, evidence as treeWeight } from "../../lemmas/tree-weight/cases.ts";
import { farthestFirstTree } from "../../lemmas/tree-weight/farthest-first-tree.ts";
import { optimalTour } from "../../src/graph/optimum.ts";
import { minimumSpanningTree } from "../../src/graph/spanning-tree.ts";
import { closedTour, tourWeight } from "../../src/graph/tour.ts";
import { doublingConstant } from "../../src/metric/doubling.ts";
import { diameter } from "../../src/metric/metric.ts";
import { mstWeight, range } from "../../src/statement/oracles.ts";
import { allMetricsUpTo } from "../../src/testing/generators.ts";
import { broken, sidesOf } from "./verdicts.ts";

describe("Lemma 1.5", () => {
  const { statement } = packing;

  test("centres balls outside the subset where that takes fewer", () => {
    expect(coverByHalving(hubSpace(3)).rounds).toEqual([
      { radius: 2, centres: [1] },
      { radius: 1, centres: [0, 3, 6] },
      { radius: 0.5, centres: [1, 2, 4, 5, 7, 8] },
    ]);
  });

  test("stops even if there is nothing to part, or points coincide", () => {
    const metric = line(0, 0, 4);
    expect(coverByHalving({ metric, subset: [2] }).rounds).toEqual([{ radius: 0, centres: [2] }]);
    expect(coverByHalving(whole(metric)).rounds.map(({ radius }) => radius)).toEqual([4, 2, 1]);
  });

  test("accepts a cover that parts the points sooner", () => {
    const rounds = [
      { radius: 4, centres: [1] },
      { radius: 2, centres: [2, 1, 0] },
    ];
    expect(broken(statement, whole(line(0, 4, 8)), { rounds })).toEqual([]);
  });

  test.each([
    ["radiiHalve", []],
    ["radiiHalve", [{ radius: 0, centres: [0, 1, 2] }]],
    [
      "radiiHalve",
      [
        { radius: 8, centres: [0] },
        { radius: 3, centres: [0, 1, 2] },
        { radius: 2, centres: [0, 1, 2] },
      ],
    ],
    [
      "radiiHalve",
      [8, 4, 2, 1, 0.5].map((radius, j) => ({ radius, centres: j ? [0, 1, 2] : [0] })),
    ],
    ["coversSubset", [{ radius: 1, centres: [0] }]],
    ["onePointEach", [{ radius: 8, centres: [0] }]],
  ])("%s sees through a false cover", (conclusion, rounds) => {
    expect(broken(statement, whole(line(0, 4, 8)), { rounds })).toEqual([conclusion]);
  });

  const [fourPoints, eightPoints] = (packing.errata ?? []).map((erratum) => erratum.input());

  test.each<[string, string, SubsetInput, number, number, number]>([
    ["four points", "printedBound", fourPoints, 2, 3, 8 / 3],
    ["three hubs", "printedBound", hubSpace(3), 3, 6, 3],
    ["one point", "printedBound", { metric: line(0, 1), subset: [0] }, 2, 1, 0],
    ["eight points", "printedSecondBound", eightPoints, 2, 5, (32 / 15) ** 2],
    ["six hubs", "printedSecondBound", apart(4, hubSpace(3), hubSpace(3)), 3, 12, 9],
  ])("%s refute the %s", (_, conclusion, input, lambda, lhs, rhs) => {
    expect(doublingConstant(input.metric)).toMatchObject({ constant: lambda, exact: true });
    expect(packing.describe?.(input)).toMatchObject({ doublingConstant: lambda });
    expect(sidesOf(statement, conclusion, input)).toEqual([lhs, expect.closeTo(rhs, 9)]);
  });

  test("no space of three points with distances to 12 refutes the first bound", () => {
    for (const metric of allMetricsUpTo(3, range(13).slice(1), 2)) {
      const [lhs, rhs] = sidesOf(statement, "printedBound", whole(metric));
      expect(lhs).toBeLessThanOrEqual(rhs);
    }
  });
});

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

describe("Lemma 1.8", () => {
  const { statement } = treeWeight;

  test("links each farthest point to the nearest before it", () => {
    expect(farthestFirstTree(whole(line(0, 3, 9, 16, 11))).tree).toEqual([
      [0, 3],
      [3, 2],
      [0, 1],
      [2, 4],
    ]);
  });

  test("accepts the minimum spanning tree itself, and no forest", () => {
    const input = binaryUltrametric(16, 8);
    const tree = minimumSpanningTree(input.metric);
    expect(broken(statement, input, { tree })).toEqual([]);
    expect(broken(statement, input, { tree: tree.slice(0, -1) })).toEqual(["spansSubset"]);
  });

  test.each<[number, SubsetInput, number]>([
    [15, heavyTree(), 66],
    [17, binaryUltrametric(17, 16), 65],
    [32, binaryUltrametric(32, 16), 80],
  ])("a space of %i points refutes the printed bound", (size, input, weight) => {
    expect(input.metric.size).toBe(size);
    expect(doublingConstant(input.metric)).toEqual({ constant: 2, dimension: 1, exact: true });
    expect(sidesOf(statement, "printedBound", input)).toEqual([weight, 64]);
  });

  test("the printed bound fails above D = 1 too", () => {
    const tree = [4, 8, 16].reduce((part, gap) => apart(gap, part, part, part), hubSpace(3));
    const { metric, subset } = tree;
    const { constant, dimension, exact } = doublingConstant(metric);
    expect([metric.size, constant, exact]).toEqual([243, 3, true]);
    expect(mstWeight(metric, subset)).toBe(422);
    expect(4 * subset.length ** (1 - 1 / dimension) * diameter(metric, subset)).toBeLessThan(420);
  });

  test("a subset's tree can be heavier than the space's, which the proof of 3.4 overlooks", () => {
    const { metric, subset } = hub(3);
    expect([mstWeight(metric, subset), mstWeight(metric, range(4))]).toEqual([4, 3]);
  });
});
