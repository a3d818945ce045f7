import { describe, expect, test } from "vitest";
import { inspectTables } from "../../../src/solver/net/inspect.ts";
import { range, sum, tourLength } from "../../../src/statement/oracles.ts";
import { uncoveredPoints } from "../../../src/statement/oracles-nets.ts";
import { family } from "../fixtures.ts";

describe("an inspection", () => {
  test("shows tables that obey m, r and the width, whose paths cover their parts", async () => {
    const metric = family("uniform", 40);
    const seen = await inspectTables(metric, { maxPortals: 4, maxCrossings: 4, maxStates: 5 });
    expect(JSON.parse(JSON.stringify(seen))).toEqual(seen);
    for (const [level, net] of seen.nets.entries()) {
      expect(uncoveredPoints(metric, range(40), net, seen.scales[level])).toEqual([]);
    }
    for (const [position, { points, portals, ways, states, stateCount }] of seen.parts.entries()) {
      expect(portals.length).toBeLessThanOrEqual(4);
      expect(stateCount).toBeLessThanOrEqual(2 * 5);
      expect(ways.flat().every((member) => member < position)).toBe(true);
      for (const { ends, cost, paths } of states.filter((state) => state.ends.length > 0)) {
        expect(paths.length).toBeLessThanOrEqual(2);
        expect(paths.flat().toSorted((x, y) => x - y)).toEqual(points);
        expect(paths.flatMap((path) => [path[0], path.at(-1)])).toEqual(ends);
        const lengths = paths.map((path) => tourLength(metric, { points: path, closed: false }));
        expect(cost).toBeCloseTo(sum(lengths), 5);
      }
    }
    expect(seen.parts.at(-1)?.states).toEqual([{ ends: [], cost: seen.value, paths: [seen.tour] }]);
  });

  test("is refused for a space that is too small or too large", async () => {
    for (const n of [1, 501]) {
      await expect(inspectTables(family("uniform", n))).rejects.toThrow(/2 to 500 points/);
    }
  });
});
