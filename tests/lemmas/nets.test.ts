import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { netSpaces, evidence as nets, reachOf } from "../../lemmas/nets/cases.ts";
import { buildHierarchy, levelsFromTheTop } from "../../lemmas/nets/fast/hierarchy.ts";
import { InputError } from "../../src/metric/input-error.ts";
import { levelOf, netAt } from "../../src/metric/levels.ts";
import { allPoints, type Metric } from "../../src/metric/metric.ts";
import { pointMetric } from "../../src/metric/spaces.ts";
import { range } from "../../src/statement/oracles.ts";
import { greedyLevels } from "../../src/statement/oracles-nets.ts";
import { line } from "../../src/testing/spaces.ts";
import { broken, scattered } from "./support.ts";

describe("nets", () => {
  const metric = line(0, 6, 12, 36, 72);

  test("a point at exactly s^i is covered, and so stays out of H_i", () => {
    expect(buildHierarchy(metric, 6).nets).toEqual([[0, 4, 2, 3, 1], [0, 4, 2, 3], [0, 4], [0]]);
  });

  test("the order decides which points stand high", () => {
    expect(buildHierarchy(metric, 6, [3, 1, 0, 2, 4]).nets).toEqual([
      [3, 1, 4, 0, 2],
      [3, 1, 4],
      [3],
    ]);
  });

  test("levels go on below 0 and above L", () => {
    const hierarchy = buildHierarchy(metric, 6);
    expect([-1, 0, 2, 9].map((level) => netAt(metric, hierarchy, level))).toEqual([
      range(5),
      hierarchy.nets[0],
      [0, 4],
      [0],
    ]);
    expect([0.9, 1, 124, 125].map((length) => levelOf(length, 5))).toEqual([-1, 0, 2, 3]);
  });

  test("a scale that does not grow is refused", () => {
    expect(() => buildHierarchy(metric, 1)).toThrow(InputError);
    expect(() => buildHierarchy(metric, Number.NaN)).toThrow("must be more than 1");
  });

  test("the reach of a point is exactly the net points within 2s^i", () => {
    fc.assert(
      fc.property(netSpaces(12, [2, 3, 6]), ({ metric, hierarchy }) => {
        reachOf(metric, hierarchy).forEach((reach, i) => {
          const expected = allPoints(metric).map(
            (x) =>
              new Set(
                hierarchy.nets[i].filter((u) => metric.distance(u, x) <= 2 * hierarchy.s ** i),
              ),
          );
          expect(reach.map((points) => new Set(points))).toEqual(expected);
        });
      }),
      { numRuns: 40 },
    );
  });

  test("sixteen times the points take less than forty times the distances", () => {
    const [few, many] = [15, 60].map((side) => {
      const grid = pointMetric(
        range(side * side).map((i) => [2 * (i % side), 2 * Math.floor(i / side)]),
      );
      let calls = 0;
      const distance: Metric["distance"] = (x, y) => {
        calls++;
        return grid.distance(x, y);
      };
      buildHierarchy({ size: grid.size, distance }, 2);
      return calls;
    });
    expect(many / few).toBeLessThan(40);
  });

  test("nets built in another order are accepted, and a needless level is not", () => {
    const hierarchy = buildHierarchy(metric, 6, [4, 3, 2, 1, 0]);
    const judged = (changes: object) =>
      broken(nets.statement, { metric, s: 6 }, { ...hierarchy, ...changes });
    expect(judged({})).toEqual([]);
    expect(judged({ nets: [...hierarchy.nets, [4]] })).toEqual(["singleTop"]);
    expect(judged({ nets: hierarchy.nets.slice(0, -1) })).toEqual(["singleTop"]);
    expect(judged({ s: 7 })).toEqual(["packing"]);
  });

  test("at distance exactly 1 the bottom net is not the whole space", () => {
    expect(buildHierarchy(line(0, 1, 7), 6).nets[0]).toEqual([0, 2]);
  });

  test("are the greedy ones at a scale below 2, where a reach has to be wider", () => {
    const metric = scattered(12, 12, 1);
    expect(buildHierarchy(metric, 1.25)).toEqual(greedyLevels(metric, 1.25));
    const [, { reach }] = levelsFromTheTop(line(0, 1.5, -1.5), 1.5, [0, 1, 2]);
    expect(reach[1]).toEqual([0, 1, 2]);
  });

  test("keep the nearest of a reach that is too large, and the first of equals", () => {
    const metric = pointMetric([
      [0, 0],
      [2, 0],
      [0, 2],
      [-1.5, 0],
      [0, -1.75],
    ]);
    const reachOf = (most: number) => [...levelsFromTheTop(metric, 2, range(5), most)][1].reach[0];
    expect([5, 4, 3, 2].map(reachOf)).toEqual([range(5), [0, 3, 4, 1], [0, 3, 4], [0, 3]]);
  });
});
