import { describe, expect, test } from "vitest";
import { readInstance } from "../../src/formats/read.ts";
import { optimalTour } from "../../src/graph/optimum.ts";
import { tourWeight } from "../../src/graph/tour.ts";
import { families, metricOf } from "../../src/metric/families.ts";
import { instanceOf } from "../../src/metric/instance.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { matrixMetric, pointMetric } from "../../src/metric/spaces.ts";
import { solve } from "../../src/solver/solve.ts";
import { mstWeight, range, tourLength } from "../../src/statement/oracles.ts";

const space = (family, n, seed = 1) => metricOf(families[family](n, seededRandom(seed), {}));
const WAYS = {
  net: { portals: "net", rounds: 2 },
  edge: { portals: "edge", rounds: 2 },
  exact: { exact: true },
};

/** The instance of a symmetric matrix, which need be no metric. */
function withCosts(n, costOf) {
  const lower = range(n).map((x) => range(x).map((y) => costOf(x, y)));
  const matrix = range(n).map((x) => range(n).map((y) => lower[x][y] ?? lower[y][x] ?? 0));
  return readInstance(JSON.stringify({ matrix }));
}

/** What every result promises, recomputed from the metric. */
function expectSound(metric, result) {
  expect(result.tour.toSorted((x, y) => x - y)).toEqual(range(metric.size));
  expect(result.tour[0]).toBe(0);
  expect(result.length).toBe(tourLength(metric, { points: result.tour, closed: true }));
  expect(result.lowerBound).toBeLessThanOrEqual(result.length);
  expect(result.ledger.filter((row) => !row.holds || row.lhs > row.rhs * (1 + 1e-9))).toEqual([]);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
}

describe.each(Object.entries(WAYS))("by %s", (method, options) => {
  test.each(Object.keys(families))(
    "the optimum of a %s lies between bound and tour",
    async (family) => {
      const metric = space(family, 13);
      const result = await solve(metric, options);
      expectSound(metric, result);
      const optimum = tourWeight(metric, optimalTour(metric));
      expect(result.lowerBound).toBeLessThanOrEqual(optimum);
      expect(result.length).toBeGreaterThanOrEqual(optimum * (1 - 1e-12));
      expect(result.method).toBe(method);
      expect(result.relaxations.length === 0).toBe(method === "exact");
      const covered = result.ledger.map((row) => row.statement);
      expect(covered).toEqual(expect.arrayContaining(["1.5", "1.6", "1.7", "1.9", "1.11", "3.1"]));
      const tree = result.ledger.find((row) => row.statement === "1.7");
      expect(tree.lhs / mstWeight(metric, range(13))).toBeCloseTo(1, 12);
      expect(tree.rhs).toBe(result.length);
    },
  );

  test.each([
    ["paper", "3.3"],
    ["sweep", "sweep"],
  ] as const)(
    "with split %s a small density splits clustered input, and every density gives a tour",
    async (split, statement) => {
      const metric = space("clusters", 40);
      for (const density of [1e-9, 0.3, 1, 3, Infinity]) {
        const result = await solve(metric, { ...options, density, split });
        expectSound(metric, result);
        if (density <= 1) expect(result.denseSplits).toBeGreaterThan(0);
        expect(result.ledger.some((row) => row.statement === statement)).toBe(
          result.denseSplits > 0,
        );
      }
    },
  );

  test.each(["paper", "sweep"] as const)(
    "a run that is out of time stops splitting (%s)",
    async (split) => {
      const metric = space("clusters", 40);
      const result = await solve(metric, { ...options, density: 1, timeLimit: 0, split });
      expectSound(metric, result);
      expect(result.denseSplits).toBe(0);
    },
  );

  test("a run that is aborted before it starts still gives a tour and a bound", async () => {
    const metric = space("uniform", 30);
    const result = await solve(metric, { ...options, signal: AbortSignal.abort() });
    expectSound(metric, result);
    expect(result.stoppedBy).toBe("abort");
  });
});

describe.each(["net", "edge"])("with %s portals", (portals) => {
  const metric = space("uniform", 60);

  test("a seed fixes the result, and progress never goes backwards", async () => {
    const lengths = [];
    const options = { portals, rounds: 3, seed: 5 };
    const result = await solve(metric, { ...options, onProgress: (at) => lengths.push(at.length) });
    expectSound(metric, result);
    expect(lengths).toHaveLength(3);
    expect(lengths).toEqual(lengths.toSorted((a, b) => b - a));
    expect(lengths.at(-1) / result.length).toBeCloseTo(1, 12);
    expect(await solve(metric, options)).toEqual(result);
  });

  test("`within` stops as soon as it is certified", async () => {
    const result = await solve(metric, { portals, within: 0.5 });
    expect(result).toMatchObject({ stoppedBy: "within", parameters: { within: 0.5 } });
    expect(result.rounds).toBeLessThanOrEqual(1);
    expect(result.certifiedRatio).toBeLessThanOrEqual(1.5);
  });

  test("a time limit ends the run with a tour", async () => {
    const result = await solve(metric, { portals, timeLimit: 0 });
    expectSound(metric, result);
    expect(result.stoppedBy).toBe("time-limit");
  });
});

test("an exact run that is stopped in its first round does not claim to be exact", async () => {
  const result = await solve(space("uniform", 30), { exact: true, timeLimit: 0 });
  expect(result).toMatchObject({ method: "net", warnings: [expect.stringContaining("hasty")] });
  expect(result.relaxations).toContain("capped-tables");
});

test("net portals weigh a matrix that is no metric in its own costs", async () => {
  const random = seededRandom(1);
  const instance = withCosts(30, () => 1 + Math.floor(1000 * random()));
  const result = await solve(instance, { portals: "net", rounds: 3 });
  expectSound(instance.cost, result);
  const blind = await solve(instance.metric, { portals: "net", rounds: 3 });
  const inCosts = tourLength(instance.cost, { points: blind.tour, closed: true });
  expect(result.length).toBeLessThan(0.9 * inCosts);
});

test("steps that are forbidden by a huge cost leave no rounding error in the ledger", async () => {
  for (const seed of range(12)) {
    const random = seededRandom(seed);
    const instance = withCosts(11, () => [1, 2, 1e12][Math.floor(3 * random())]);
    expectSound(instance.cost, await solve(instance, { portals: "net", rounds: 1, seed }));
  }
});

test("a bound of 0 certifies no ratio, and a warning says so", async () => {
  // Only steps to and from point 0 are free, and there is no time to find penalties.
  const star = withCosts(5, (_, y) => Math.sign(y));
  const result = await solve(star, { portals: "net", timeLimit: 0 });
  expect(result).toMatchObject({ length: 3, lowerBound: 0, certifiedRatio: Infinity });
  expect(result.warnings.at(-1)).toContain("no ratio is certified");
});

test("up to 12 points are solved exactly, and an option that did nothing is named", async () => {
  const metric = space("uniform", 12);
  const result = await solve(metric, { maxCrossings: 4 });
  expect(result).toMatchObject({ method: "optimal", certifiedRatio: 1 });
  expect(result.length).toBeCloseTo(tourWeight(metric, optimalTour(metric)), 6);
  expect(result.warnings).toEqual([expect.stringMatching(/no use for maxCrossings. Add portals/)]);
});

test("the references keep their guarantees", async () => {
  const metric = space("graph", 14);
  const { length: optimum } = await solve(metric, { reference: "optimal" });
  for (const [reference, factor] of Object.entries({ "doubled-tree": 2, christofides: 1.5 })) {
    const result = await solve(metric, { reference });
    expectSound(metric, result);
    expect(result.length).toBeLessThanOrEqual(factor * optimum);
  }
});

test("Talwar's algorithm has one guess and no density, and labels follow the tour", async () => {
  const instance = { ...instanceOf(space("clusters", 20)), labels: range(20).map((x) => `p${x}`) };
  const result = await solve(instance, { talwar: true, rounds: 1 });
  expect(result).toMatchObject({ method: "net", denseSplits: 0, parameters: { guesses: 1 } });
  expect(result.parameters).not.toHaveProperty("density");
  expect(result.labels).toEqual(result.tour.map((x) => `p${x}`));
});

test("spaces that no method can take are refused", async () => {
  await expect(solve(matrixMetric([]))).rejects.toThrow(/no points/);
  await expect(solve(pointMetric([[0], [Infinity]]))).rejects.toThrow(/point 1 is Infinity/);
  const huge = { size: 20_001, distance: (x, y) => Math.abs(x - y) };
  await expect(solve(huge, { reference: "christofides" })).rejects.toThrow(/at most 20000 points/);
});
