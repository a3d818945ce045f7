import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { smallestCover } from "../../src/metric/cover.ts";
import { doublingConstant } from "../../src/metric/doubling.ts";
import { allPoints, ball, type Metric, subspace } from "../../src/metric/metric.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { pointMetric } from "../../src/metric/spaces.ts";
import { range } from "../../src/statement/oracles.ts";
import { doublingOf } from "../../src/statement/oracles-doubling.ts";
import { uncoveredPoints } from "../../src/statement/oracles-nets.ts";
import { allSubsets, atAnyScale, metrics } from "../../src/testing/generators.ts";
import {
  apart,
  binaryUltrametric,
  equidistant,
  hubSpace,
  line,
  nestedSpaces,
} from "../../src/testing/spaces.ts";

function fewestBalls(metric: Metric, points: number[], radius: number) {
  const covers = allSubsets(metric.size).filter((centres) =>
    points.every((x) => centres.some((u) => metric.distance(u, x) <= radius)),
  );
  return Math.min(...covers.map(({ length }) => length));
}

function byDefinition(metric: Metric) {
  const needs = allPoints(metric).flatMap((x) =>
    allPoints(metric).map((y) => {
      const R = metric.distance(x, y);
      return fewestBalls(metric, ball(metric, x, R), R / 2);
    }),
  );
  return Math.max(...needs);
}

function randomPoints(count: number, dimension: number) {
  const random = seededRandom(1);
  return pointMetric(range(count).map(() => range(dimension).map(random)));
}

describe("the doubling constant", () => {
  test("both implementations agree with the definition", () => {
    fc.assert(
      fc.property(atAnyScale(metrics({ minSize: 1, maxSize: 7, least: 0 })), (metric) => {
        const constant = byDefinition(metric);
        expect(doublingConstant(metric)).toEqual({
          constant,
          dimension: Math.log2(constant),
          exact: true,
        });
        expect(doublingOf(metric)).toMatchObject({ lambda: Math.max(2, constant), exact: true });
      }),
    );
  });

  test("they agree with each other on up to 32 points", () => {
    const spaces = fc.oneof(
      metrics({ minSize: 12, maxSize: 32 }),
      nestedSpaces.map(({ metric }) => metric),
    );
    fc.assert(
      fc.property(spaces, (metric) => {
        expect(Math.max(2, doublingConstant(metric).constant)).toBe(doublingOf(metric).lambda);
      }),
      { numRuns: 30 },
    );
  });

  test.each([
    ["equidistant points need one ball each", equidistant(32, 5).metric, 32],
    ["a binary ultrametric", binaryUltrametric(32, 16).metric, 2],
    ["a hub space", hubSpace(5).metric, 5],
    ["balls are closed", line(0, 1, 3), 2],
    ["radii need not be powers of two", line(0, 3, 6), 3],
    ["a large space with few distances", binaryUltrametric(128, 64).metric, 2],
  ])("%s", (_, metric, constant) => {
    expect(doublingConstant(metric)).toMatchObject({ constant, exact: true });
  });

  test("a subset can need more than the space, since centres may lie outside it", () => {
    const { metric, subset } = hubSpace(3);
    expect(doublingConstant(metric).constant).toBe(3);
    expect(doublingConstant(subspace(metric, subset)).constant).toBe(6);
  });

  test("large spaces get an upper bound that does not grow with their size", () => {
    for (const size of [60, 400]) {
      const metric = line(...range(size));
      for (const bound of [doublingConstant(metric).constant, doublingOf(metric).lambda]) {
        expect(bound).toBeGreaterThanOrEqual(3);
        expect(bound).toBeLessThanOrEqual(9);
      }
      expect([doublingConstant(metric).exact, doublingOf(metric).exact]).toEqual([false, false]);
    }
  });

  test("the upper bounds are never below the constant of a part that lies far from the rest", () => {
    const filler = { metric: line(...range(260).map((x) => 1000 * x)), subset: [] };
    fc.assert(
      fc.property(metrics({ minSize: 10, maxSize: 24 }), (part) => {
        const { metric } = apart(1e6, { metric: part, subset: [] }, filler);
        const { constant } = doublingConstant(part);
        expect(doublingConstant(metric).constant).toBeGreaterThanOrEqual(constant);
        expect(doublingOf(metric).lambda).toBeGreaterThanOrEqual(constant);
      }),
      { numRuns: 12 },
    );
  });
});

describe("the smallest cover", () => {
  test("covers with as few balls as any choice of centres", () => {
    fc.assert(
      fc.property(metrics({ minSize: 3, maxSize: 9 }), (metric) => {
        const [points, radius] = [allPoints(metric).slice(1), metric.distance(0, 1)];
        const { centres, smallest } = smallestCover(metric, points, radius);
        expect([centres.length, smallest]).toEqual([fewestBalls(metric, points, radius), true]);
        expect(uncoveredPoints(metric, points, centres, radius)).toEqual([]);
      }),
    );
  });

  test("says so when it gives up, and still covers", () => {
    const metric = randomPoints(200, 2);
    const { centres, smallest } = smallestCover(metric, allPoints(metric), 0.15);
    expect(smallest).toBe(false);
    expect(new Set(centres.flatMap((u) => ball(metric, u, 0.15))).size).toBe(200);
  });
});
