import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lightestOrder } from "../../../lemmas/dynamic-program/oracle.ts";
import { closedTour } from "../../../src/graph/tour.ts";
import { InputError } from "../../../src/metric/input-error.ts";
import { instanceOf } from "../../../src/metric/instance.ts";
import { inUnitsOf, type Metric, subspace } from "../../../src/metric/metric.ts";
import { pointMetric } from "../../../src/metric/spaces.ts";
import { aboutEqual, atMost } from "../../../src/metric/tolerance.ts";
import { startControl } from "../../../src/solver/control.ts";
import { inspectTables } from "../../../src/solver/net/inspect.ts";
import { solvePiece } from "../../../src/solver/net/piece.ts";
import { RELAXATIONS } from "../../../src/solver/net/relaxations.ts";
import { type SolveOptions, settingsOf } from "../../../src/solver/options.ts";
import { mstWeight, range, tourLength } from "../../../src/statement/oracles.ts";
import { optimumOf } from "../../../src/statement/oracles-optimum.ts";
import { atAnyScale, metrics, tabulate } from "../../../src/testing/generators.ts";
import { family, stoppingAfter } from "../fixtures.ts";

const NAMES = Object.keys(RELAXATIONS);
const netSettings = (options: SolveOptions) => settingsOf({ portals: "net", ...options }, 1);
const lengthOf = (metric: Metric, tour: readonly number[]) => tourLength(metric, closedTour(tour));

/** Solves, and checks what every run promises: a permutation that is no longer than the value. */
async function solved(metric: Metric, options: SolveOptions = {}, control = startControl()) {
  const run = await solvePiece(instanceOf(metric), netSettings(options), control);
  expect(run.tour.toSorted((x, y) => x - y)).toEqual(range(metric.size));
  const length = lengthOf(metric, run.tour);
  expect(atMost(length, run.value)).toBe(true);
  if (run.relaxations.includes("true-ends")) expect(aboutEqual(length, run.value)).toBe(true);
  return { ...run, length };
}

describe("tours", () => {
  test("are valid under any relaxations, at any scale, with duplicates", async () => {
    const options = fc.record({
      without: fc.subarray(NAMES),
      maxCrossings: fc.constantFrom(2, 3, 4),
      maxPortals: fc.constantFrom(1, 2, 12),
      maxStates: fc.constantFrom(1, 8),
      guesses: fc.constantFrom(1, 2),
      scale: fc.constantFrom(2, 2.5, 6),
      portalDepth: fc.nat(2),
      rounds: fc.constant(2),
      seed: fc.nat(),
    });
    const spaces = atAnyScale(metrics({ minSize: 1, maxSize: 8, least: 0 }));
    const property = fc.asyncProperty(spaces, options, async (metric, chosen) => {
      const { relaxations } = await solved(metric, chosen);
      expect(relaxations.filter((name) => chosen.without.includes(name))).toEqual([]);
    });
    await fc.assert(property, { numRuns: 120 });
  });

  test("are within 2% of the optimum on small metrics of every kind", async () => {
    for (const metric of fc.sample(metrics({ minSize: 8, maxSize: 11, spread: 100 }), 15)) {
      expect((await solved(metric)).length).toBeLessThanOrEqual(1.02 * (optimumOf(metric) ?? 0));
    }
  });

  test("are optimal on a tree, where the optimum is twice the tree", async () => {
    const metric = family("tree", 120);
    expect((await solved(metric)).length).toBe(2 * mstWeight(metric, range(120)));
  });

  test("are optimal on an ultrametric, where the optimum is the tree and one diameter", async () => {
    const metric = family("ultrametric", 120);
    const diameter = Math.max(...range(120).map((x) => metric.distance(0, x)));
    expect((await solved(metric)).length).toBe(mstWeight(metric, range(120)) + diameter);
  });

  test("are within 2% of the optimum on a grid, where every step has length 1", async () => {
    const grid = pointMetric(range(144).map((i) => [i % 12, Math.floor(i / 12)]));
    expect((await solved(grid)).length).toBeLessThan(1.02 * 144);
  });

  test.each(["laakso", "graph", "snowflake", "roads", "clusters"] as const)(
    "get shorter from round to round on %s, and beat the doubled tree's bound",
    async (name) => {
      const metric = family(name, 100);
      const lengths: number[] = [];
      const onRound = (tour: readonly number[]) => lengths.push(lengthOf(metric, tour));
      const run = await solvePiece(
        instanceOf(metric),
        netSettings({ rounds: 4 }),
        startControl(),
        onRound,
      );
      expect(lengths).toHaveLength(4);
      expect(lengths).toEqual(lengths.toSorted((a, b) => b - a));
      expect(lengthOf(metric, run.tour)).toBe(lengths[3]);
      expect(lengths[3]).toBeLessThan(1.7 * mstWeight(metric, range(100)));
    },
  );

  test("depend on the seed and on nothing else", async () => {
    const metric = family("uniform", 60);
    const tourOf = async (space: Metric, seed: number) =>
      (await solved(space, { rounds: 1, seed })).tour;
    expect(await tourOf(inUnitsOf(metric, 2 ** 30), 1)).toEqual(await tourOf(metric, 1));
    expect(await tourOf(metric, 2)).not.toEqual(await tourOf(metric, 1));
  });

  test.each([false, true])("pay nothing for duplicates (exact: %s)", async (exact) => {
    const metric = family("uniform", 20);
    const copies = subspace(
      metric,
      range(600).map((x) => x % 20),
    );
    const options = { exact, rounds: 1 };
    expect((await solved(copies, options)).value).toBe((await solved(metric, options)).value);
    expect(
      (
        await solved(
          tabulate(50, () => 0),
          options,
        )
      ).value,
    ).toBe(0);
  });
});

describe("relaxations", () => {
  test("all switched off, give the exact program", async () => {
    const metric = family("uniform", 40);
    const exact = await solved(metric, { exact: true, guesses: 2 });
    const bare = await solved(metric, {
      without: NAMES,
      scale: 2,
      maxCrossings: 2,
      rounds: 1,
      guesses: 2,
    });
    expect(exact.relaxations).toEqual([]);
    expect(bare).toEqual(exact);
  });

  test("none: the value is the brute force's on the run's own clustering", async () => {
    const spaces = metrics({ minSize: 2, maxSize: 7, spread: 40 });
    const property = fc.asyncProperty(spaces, fc.nat(2), fc.nat(), async (metric, depth, seed) => {
      const r = 2 + 2 * (seed % 2);
      const { nets, parts, value } = await inspectTables(metric, {
        exact: true,
        portalDepth: depth,
        maxCrossings: r,
        seed,
      });
      const hierarchy = { s: 2, nets };
      const clusters = parts.filter(({ centre }) => centre !== null).toReversed();
      return aboutEqual(value, lightestOrder({ metric, hierarchy, depth }, clusters, r));
    });
    await fc.assert(property, { numRuns: 60 });
  });

  test.each(["true-ends", "paired-siblings", "kept-tour"])("%s shortens the tour", async (name) => {
    const metric = family("uniform", 150);
    const { length } = await solved(metric, { rounds: 3 });
    expect((await solved(metric, { rounds: 3, without: [name] })).length).toBeGreaterThan(length);
  });

  test("more guesses shorten the tour", async () => {
    const metric = family("uniform", 150);
    const { length } = await solved(metric, { rounds: 1 });
    expect((await solved(metric, { rounds: 1, guesses: 4 })).length).toBeLessThan(length);
  });
});

describe("a run that is stopped", () => {
  test("before its first tour returns a hasty one, and admits the relaxations", async () => {
    for (const exact of [false, true]) {
      const run = await solved(family("uniform", 80), { exact }, stoppingAfter(0));
      expect(run.rounds).toBe(0);
      expect(run.relaxations).toContain("capped-tables");
    }
  });

  test("within a later round keeps what that round has gained", async () => {
    const metric = family("uniform", 100);
    const one = await solved(metric, { rounds: 1 });
    const run = await solved(metric, { rounds: 1e9 }, stoppingAfter(1000));
    expect(run.rounds).toBeGreaterThan(0);
    expect(run.length).toBeLessThanOrEqual(one.length);
  });
});

test.each([
  [{ maxCrossings: 100 }, /at most 24 ends. Lower the crossings r\./],
  [{ without: ["capped-unions"], maxCrossings: 20 }, /keep capped-unions on/],
  [{ without: ["capped-tables"] }, /Lower the crossings r, the portals m/],
  [{ exact: true, maxCrossings: 8 }, /Lower the crossings r, the portal depth/],
])("refuses %j", async (options, message) => {
  const run = solvePiece(instanceOf(family("uniform", 150)), netSettings(options), startControl());
  await expect(run).rejects.toThrow(message);
  await expect(run).rejects.toBeInstanceOf(InputError);
});
