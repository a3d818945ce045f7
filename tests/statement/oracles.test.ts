import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { netSpaces, withNets } from "../../lemmas/nets/cases.ts";
import { closedTour, type Edge, openTour } from "../../src/graph/tour.ts";
import { aboutEqual } from "../../src/metric/tolerance.ts";
import { triangleInequality } from "../../src/statement/hypotheses.ts";
import { lengthOf, mstWeight, pairsOf, range, tourLength } from "../../src/statement/oracles.ts";
import {
  disrespectfulSteps,
  isHierarchy,
  netRespectingDistances,
  netRespectingOptimumOf,
} from "../../src/statement/oracles-nets.ts";
import { optimalTourOf, optimumOf } from "../../src/statement/oracles-optimum.ts";
import {
  edgesBeyond,
  endFaults,
  growth,
  minimumTreeFaults,
  treeFaults,
} from "../../src/statement/oracles-tours.ts";
import { allSubsets, allTours, metrics, tabulate } from "../../src/testing/generators.ts";
import { line } from "../../src/testing/spaces.ts";

describe("against brute force", () => {
  test("the optimum is the shortest of all orders", () => {
    fc.assert(
      fc.property(metrics({ minSize: 1, maxSize: 6, least: 0, whole: true }), (metric) => {
        const all = allTours(metric.size, { longest: metric.size, closed: true });
        expect(optimumOf(metric)).toBe(Math.min(...all.map((tour) => tourLength(metric, tour))));
        const best = optimalTourOf(metric) ?? closedTour([]);
        expect(best.points.toSorted()).toEqual(range(metric.size));
        expect(tourLength(metric, best)).toBe(optimumOf(metric));
      }),
    );
  });

  test("the net-respecting optimum is the shortest of all net-respecting walks", () => {
    const walks = allTours(4, { longest: 8, closed: true });
    fc.assert(
      fc.property(netSpaces(4, [6]), (space) => {
        const allowed = walks.filter((tour) => disrespectfulSteps(space, tour).length === 0);
        const least = Math.min(...allowed.map((tour) => tourLength(space.metric, tour)));
        expect(aboutEqual(netRespectingOptimumOf(space) ?? -1, least)).toBe(true);
      }),
      { numRuns: 25 },
    );
  });

  test("the MST is the lightest of all trees, and edges fit one exactly if one holds them", () => {
    const points = range(4);
    const edgeSets = allSubsets(6).map((set) => set.map((i) => pairsOf(points)[i]));
    const trees = edgeSets.filter((edges) => treeFaults(edges, points).length === 0);
    expect(trees).toHaveLength(4 ** 2);
    fc.assert(
      fc.property(metrics({ minSize: 4, maxSize: 4, whole: true }), (metric) => {
        const least = Math.min(...trees.map((tree) => lengthOf(metric, tree)));
        expect(mstWeight(metric, points)).toBe(least);
        const lightest = trees.filter((tree) => lengthOf(metric, tree) === least);
        for (const edges of edgeSets) {
          const fits = lightest.some((tree) => edgesBeyond(edges, tree).length === 0);
          expect(minimumTreeFaults(metric, edges, points).length === 0).toBe(fits);
        }
      }),
      { numRuns: 40 },
    );
  });
});

test("an optimum that is out of reach is undefined", () => {
  expect(optimumOf(line(...range(14)))).toBeUndefined();
  expect(optimumOf(line(...range(14)), [3, 13, 5])).toBe(20);
  expect(netRespectingDistances(withNets(line(...range(65).map((x) => 2 * x))))).toBeUndefined();
});

test("an edge needs the net at ε times its length, from exactly that length on", () => {
  expect(disrespectfulSteps(withNets(line(0, 2, 49)), openTour([1, 2]))).toEqual([]);
  expect(disrespectfulSteps(withNets(line(0, 2, 50)), openTour([1, 2]))).toEqual([
    "step 1 → 2 needs both ends in H_1",
  ]);
});

test("what is remembered about a hierarchy does not outlive its metric or its ε", () => {
  const space = withNets(line(0, 2, 50));
  expect(isHierarchy(space.metric, space.hierarchy)).toBe(true);
  expect(isHierarchy(line(0, 20, 50), space.hierarchy)).toBe(false);
  expect(netRespectingDistances(space)?.distance(1, 2)).toBe(52);
  expect(netRespectingDistances({ ...space, epsilon: 1 / 16 })?.distance(1, 2)).toBe(48);
});

test.each([
  ["a point is missing from H_0", [[0, 2], [0, 2], [0]]],
  ["H_0 holds a stranger", [[0, 2, 3], [0, 2], [0]]],
  ["H_1 is crowded", [[0, 1, 2], [0, 1, 2], [0]]],
  ["H_1 does not cover", [[0, 1, 2], [0], [0]]],
  ["the nets are not nested", [[0, 1, 2], [1, 2], [0]]],
  [
    "the top has two points",
    [
      [0, 1, 2],
      [0, 2],
    ],
  ],
])("it is no hierarchy if %s", (_, nets) => {
  expect(isHierarchy(line(0, 2, 30), { s: 6, nets })).toBe(false);
});

test("a closed tour has no ends to keep, and an open one has two", () => {
  expect(endFaults(closedTour([0, 1, 2]), closedTour([2, 1, 0]))).toEqual([]);
  expect(endFaults(openTour([0, 1, 2]), openTour([2, 1, 0]))).toHaveLength(2);
  expect(endFaults(openTour([0, 1]), closedTour([0, 1]))).toEqual(["the tour became closed"]);
});

test("edges are counted with multiplicity, in either direction", () => {
  const edge: Edge = [0, 1];
  expect(edgesBeyond([edge, edge, edge], [edge, [1, 0]])).toEqual([edge]);
});

test("growth forgives rounding, and nothing else", () => {
  expect(growth(0.3, 0.1 + 0.2, 0)).toEqual({ lhs: 0, rhs: 0 });
  expect(growth(1e12, 1e12 + 3, 2)).toEqual({ lhs: 3, rhs: 2 });
  expect(growth(1, Number.NaN, 2).lhs).toBeNaN();
});

test("the triangle inequality may be tight, but not broken", () => {
  expect(triangleInequality.holds({ metric: line(0, 1, 2) })).toBe(true);
  expect(triangleInequality.holds({ metric: tabulate(3, (x, y) => (x - y) ** 2) })).toBe(false);
  expect(triangleInequality.holds({ metric: tabulate(2, () => -1) })).toBe(false);
});

test("one broken triangle is found among many points", () => {
  const distance = (x: number, y: number) => (y < 97 ? 2 : x + y === 99 + 98 ? 3 : 1);
  expect(triangleInequality.holds({ metric: tabulate(100, distance) })).toBe(false);
});
