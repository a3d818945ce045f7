import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allPoints, diameter, distanceMatrix, type Metric } from "../../src/metric/metric.ts";
import { triangleInequality } from "../../src/statement/hypotheses.ts";
import { crossingsOf, pairsOf, range } from "../../src/statement/oracles.ts";
import * as g from "../../src/testing/generators.ts";

const distancesOf = (metric: Metric) =>
  pairsOf(allPoints(metric)).map(([x, y]) => metric.distance(x, y));
const isMetric = (metric: Metric) => triangleInequality.holds({ metric });
const sample = <T>(arbitrary: fc.Arbitrary<T>, numRuns = 60) =>
  fc.sample(arbitrary, { numRuns, unbiased: true, seed: 1 });

const families = {
  integerMetrics: g.integerMetrics,
  lineMetrics: g.lineMetrics,
  euclideanMetrics: g.euclideanMetrics,
  manhattanMetrics: g.manhattanMetrics,
  maximumNormMetrics: g.maximumNormMetrics,
  clusteredMetrics: g.clusteredMetrics,
  treeMetrics: g.treeMetrics,
  graphMetrics: g.graphMetrics,
  ultrametrics: g.ultrametrics,
  snowflakeMetrics: g.snowflakeMetrics,
  laaksoMetrics: g.laaksoMetrics,
  hubMetrics: g.hubMetrics,
  metrics: g.metrics,
};

describe.each(Object.entries(families))("%s", (_, family) => {
  test.each([
    { minSize: 1, maxSize: 4, least: 0, spread: 3 },
    { minSize: 3, maxSize: 14, least: 2, spread: 2000 },
    { minSize: 12, maxSize: 12, least: 5, spread: 5 },
  ])("makes metrics within %o", (options) => {
    const drawn = sample(family(options), 40);
    for (const metric of drawn) {
      expect(metric.size).toBeGreaterThanOrEqual(options.minSize);
      expect(isMetric(metric)).toBe(true);
      expect(distancesOf(metric).every((d) => d >= options.least && d < Infinity)).toBe(true);
    }
    expect(Math.max(...drawn.map(({ size }) => size))).toBe(options.maxSize);
    expect(Math.max(...drawn.map((metric) => diameter(metric)))).toBeGreaterThan(
      options.spread / 4,
    );
  });

  test("shrinks through metrics only, to the fewest points that fail", () => {
    const seen: Metric[] = [];
    const hasFewPoints = (metric: Metric) => seen.push(metric) > 0 && metric.size < 4;
    const run = fc.check(fc.property(family({ maxSize: 8 }), hasFewPoints));
    expect(run.counterexample?.[0].size).toBe(4);
    expect(seen.every(isMetric)).toBe(true);
  });
});

describe("the mixture", () => {
  test("has whole distances on request, with ties and the thresholds of the nets", () => {
    const drawn = sample(g.metrics({ whole: true, least: 2, spread: 2000 }), 300).map(distancesOf);
    expect(drawn.flat().every(Number.isInteger)).toBe(true);
    expect(drawn.filter((all) => new Set(all).size < all.length).length).toBeGreaterThan(150);
    expect(drawn.flat()).toEqual(expect.arrayContaining([6, 23, 24, 36, 37, 48, 216, 288]));
  });

  test("reaches extreme scales", () => {
    const diameters = sample(g.atAnyScale(g.metrics())).map((metric) => diameter(metric));
    expect(Math.min(...diameters)).toBeLessThan(1e-7);
    expect(Math.max(...diameters)).toBeGreaterThan(1e9);
  });

  test("prints as its table", () => {
    expect(fc.stringify(g.tabulate(2, () => 3))).toBe("[[0,3],[3,0]]");
  });

  test.each([{ minSize: 0 }, { minSize: 5, maxSize: 4 }, { least: 0.5 }, { least: 9, spread: 3 }])(
    "refuses %o",
    (options) => expect(() => g.metrics(options)).toThrow(/must be a whole number of at least/),
  );
});

test("ultrametrics have no triangle with one longest side", () => {
  for (const { size, distance } of sample(g.ultrametrics())) {
    const triples = pairsOf(range(size)).flatMap(([x, y]) => range(size).map((z) => [x, y, z]));
    expect(
      triples.every(([x, y, z]) => distance(x, y) <= Math.max(distance(x, z), distance(z, y))),
    ).toBe(true);
  }
});

test("tours visit every point, never pause, and come open, closed and with repeats", () => {
  const drawn = sample(g.tours(g.tabulate(5, () => 1)));
  for (const { points, closed } of drawn) {
    expect(new Set(points).size).toBe(5);
    expect(points.every((x, i) => x !== (closed ? points.at(i - 1) : points[i - 1]))).toBe(true);
  }
  expect(new Set(drawn.map(({ points, closed }) => `${closed} ${points.length > 5}`)).size).toBe(4);
});

test("clusters are crossed as often as asked, even among two points", () => {
  const cases = g.metrics().chain((metric) => g.crossedClusters(metric, { crossings: 5 }));
  for (const { tour, cluster } of sample(cases, 200)) {
    expect(crossingsOf(tour, cluster).length).toBeGreaterThanOrEqual(5);
  }
  expect(() => g.crossedClusters(g.tabulate(1, () => 0))).toThrow(/two points/);
});

describe("the enumerators", () => {
  test("count the graphs on 1 to 6 vertices, which are the metrics with distances 1 and 2", () => {
    const counts = [1, 2, 3, 4, 5, 6].map((size) => [...g.allMetrics(size, [1, 2])].length);
    expect(counts).toEqual([1, 2, 4, 11, 34, 156]);
  });

  test("list each metric on 4 points once, as brute force over all labellings does", () => {
    const words = (length: number) =>
      range(4 ** length).map((code) => range(length).map((i) => (code >> (2 * i)) & 3));
    const labellings = words(4).filter((word) => new Set(word).size === 4);
    const classOf = (metric: Metric) =>
      labellings
        .map((order) =>
          pairsOf(order)
            .map(([x, y]) => metric.distance(x, y))
            .join(),
        )
        .sort()[0];
    const tables = words(6).map((word) => g.tabulate(4, (x, y) => 1 + word[(x * (x - 1)) / 2 + y]));
    const classes = new Set(tables.filter(isMetric).map(classOf));
    expect([...g.allMetrics(4, [1, 2, 3, 4])].map(classOf).sort()).toEqual([...classes].sort());
  });

  test("go through the sizes in order", () => {
    expect([...g.allMetricsUpTo(2, [3, 7])].map(distanceMatrix).map(String)).toEqual([
      "0",
      "0,3,3,0",
      "0,7,7,0",
    ]);
  });

  test("count subsets and tours", () => {
    expect(g.allSubsets(5)).toHaveLength(31);
    expect(g.allSubsets(5, { minSize: 2, maxSize: 3 })).toHaveLength(20);
    expect(g.allTours(5, { longest: 5, closed: true })).toHaveLength(24);
    // 3·2·2·2 walks of four visits, less the 6 that use two points, and the 6 of three visits.
    expect(g.allTours(3, { longest: 4, closed: false })).toHaveLength(24 - 6 + 6);
    expect(g.allTours(1, { longest: 3 })).toHaveLength(2);
  });
});
