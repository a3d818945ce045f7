import fc from "fast-check";
import { expect, test } from "vitest";
import { ball, diameter, nearest } from "../../src/metric/metric.ts";
import { farthestFirst, greedyNet } from "../../src/metric/nets.ts";
import { seededRandom, shuffled } from "../../src/metric/random.ts";
import { graphMetric } from "../../src/metric/shortest-paths.ts";
import { pointMetric } from "../../src/metric/spaces.ts";
import { atMost } from "../../src/metric/tolerance.ts";
import { range } from "../../src/statement/oracles.ts";

const line = pointMetric([[0], [2], [3], [7], [8]]);

test.each([
  ["euclidean", 7],
  ["manhattan", 11],
  ["maximum", 6],
])("the %s norm", (norm, distance) => {
  const points = [
    [1, 1, 1],
    [3, -2, 7],
  ];
  expect(pointMetric(points, norm).distance(0, 1)).toBe(distance);
});

test("balls are closed, nets are strictly separated, and the earliest point wins a tie", () => {
  expect(ball(line, 1, 2)).toEqual([0, 1, 2]);
  expect(greedyNet(line, 2)).toEqual([0, 2, 3]);
  expect(nearest(pointMetric([[0], [1], [-1]]), 0, [2, 1])).toBe(2);
  expect(diameter(line)).toBe(8);
  expect(farthestFirst(line)).toMatchObject({ gaps: [Infinity, 8, 3, 1, 1] });
});

test("the tolerance is relative, and whole numbers get none", () => {
  expect(atMost(0.1 + 0.2, 0.3)).toBe(true);
  expect(atMost(2e-12, 1e-12)).toBe(false);
  expect(atMost(1e12 + 1, 1e12)).toBe(false);
  expect([atMost(NaN, 1), atMost(Infinity, 1), atMost(1, Infinity)]).toEqual([false, false, true]);
});

test("a seed and its labels fix a shuffle, and another label gives another", () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const draw = (label) => shuffled(seededRandom(seed, label), range(20));
      expect(draw("a")).toEqual(draw("a"));
      expect(draw("a")).not.toEqual(draw("b"));
      expect(draw("a").sort((x, y) => x - y)).toEqual(range(20));
    }),
  );
});

test("points of mixed dimension, and edges that are negative or stray, are refused", () => {
  expect(() => pointMetric([[0, 0], [1]])).toThrow(/Points 0 and 1 differ/);
  expect(() => graphMetric(2, [[0, 1, -1]])).toThrow(/edge \[0, 1, -1\]/);
  expect(() => graphMetric(2, [[1, 2, 1]])).toThrow(/points from 0 to 1/);
});
