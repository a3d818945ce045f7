import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { christofidesTour } from "../../src/graph/christofides.ts";
import { eulerWalk, oddPoints } from "../../src/graph/euler.ts";
import { minimumMatching } from "../../src/graph/matching.ts";
import { optimalTour } from "../../src/graph/optimum.ts";
import { minimumSpanningTree, treeJoin } from "../../src/graph/spanning-tree.ts";
import { closedTour, edgesOf, openTour, tourWeight, weight } from "../../src/graph/tour.ts";
import { Heap } from "../../src/metric/heap.ts";
import { allPoints } from "../../src/metric/metric.ts";
import { seededRandom, shuffled } from "../../src/metric/random.ts";
import { matrixMetric, pointMetric } from "../../src/metric/spaces.ts";
import { mstWeight, range } from "../../src/statement/oracles.ts";

const sorted = (points) => points.toSorted((x, y) => x - y);

/** Symmetric costs that need not be a metric: few values give ties, points give nested blossoms. */
const costs = (sizes) =>
  fc.tuple(sizes, fc.nat(), fc.constantFrom(3, 20, 1000, "plane")).map(([n, seed, kind]) => {
    const random = seededRandom(seed);
    if (kind === "plane") return pointMetric(range(n).map(() => [random() ** 3, random()]));
    const table = range(n).map(() => range(n).map(() => Math.floor(random() * kind)));
    return matrixMetric(
      table.map((row, x) =>
        row.map((_, y) => (x === y ? 0 : table[Math.min(x, y)][Math.max(x, y)])),
      ),
    );
  });

test("the edges of a tour leave out steps that stay in place", () => {
  expect(edgesOf(openTour([0, 0, 1, 2])).join(" ")).toBe("0,1 1,2");
  expect(edgesOf(closedTour([0, 1, 2, 0])).join(" ")).toBe("0,1 1,2 2,0");
  expect(edgesOf(closedTour([4]))).toEqual([]);
});

test("Prim's tree weighs what Kruskal's does, and its join flips just the marked points", () => {
  fc.assert(
    fc.property(costs(fc.integer({ min: 1, max: 12 })), fc.nat(), (metric, seed) => {
      const tree = minimumSpanningTree(metric);
      expect(weight(metric, tree)).toBeCloseTo(mstWeight(metric, allPoints(metric)), 9);
      const marked = shuffled(seededRandom(seed), allPoints(metric));
      marked.length = 2 * (seed % Math.ceil((metric.size + 1) / 2));
      expect(sorted(oddPoints(treeJoin(tree, marked)))).toEqual(sorted(marked));
    }),
  );
});

test("an Euler walk uses the edges of any walk once each, between the same ends", () => {
  const bag = (edges) => edges.map((edge) => sorted(edge).join()).sort();
  fc.assert(
    fc.property(fc.array(fc.nat(5), { minLength: 1, maxLength: 30, size: "max" }), (points) => {
      const edges = edgesOf(openTour(points));
      const walk = eulerWalk(edges, points[0]);
      expect(bag(edgesOf(openTour(walk)))).toEqual(bag(edges));
      expect([walk[0], walk.at(-1)]).toEqual([points[0], points.at(-1)]);
    }),
  );
});

describe("the exact optimum", () => {
  const shortest = (metric, last, rest) =>
    rest.length === 0
      ? metric.distance(last, 0)
      : Math.min(
          ...rest.map(
            (x, i) => metric.distance(last, x) + shortest(metric, x, rest.toSpliced(i, 1)),
          ),
        );

  test("equals the best of all permutations", () => {
    fc.assert(
      fc.property(costs(fc.integer({ min: 1, max: 8 })), (metric) => {
        const tour = optimalTour(metric);
        expect(sorted(tour.points)).toEqual(allPoints(metric));
        const best = shortest(metric, 0, allPoints(metric).slice(1));
        expect(tourWeight(metric, tour)).toBeCloseTo(best, 9);
      }),
    );
  });

  test("finds the perimeter of 18 shuffled points on a circle", () => {
    const turns = shuffled(seededRandom(1), range(18)).map((k) => (k * Math.PI) / 9);
    const metric = pointMetric(turns.map((turn) => [Math.cos(turn), Math.sin(turn)]));
    expect(tourWeight(metric, optimalTour(metric))).toBeCloseTo(36 * Math.sin(Math.PI / 18), 9);
  });

  test("refuses a table that would not fit", () => {
    expect(() => optimalTour(pointMetric(range(23).map((x) => [x])))).toThrow(/22 points.*has 23/);
  });
});

test("the blossom matching is perfect, and as light as a search over subsets finds", () => {
  const lightest = (metric, set, known = new Map([[0, 0]])) => {
    if (!known.has(set)) {
      const [x, ...others] = allPoints(metric).filter((y) => set & (1 << y));
      const rest = (y) => lightest(metric, set ^ (1 << x) ^ (1 << y), known);
      known.set(set, Math.min(...others.map((y) => metric.distance(x, y) + rest(y))));
    }
    return known.get(set);
  };
  fc.assert(
    fc.property(costs(fc.constantFrom(0, 2, 6, 10, 14, 16)), (metric) => {
      const matching = minimumMatching(metric, allPoints(metric));
      expect(sorted(matching.flat())).toEqual(allPoints(metric));
      expect(weight(metric, matching)).toBeCloseTo(lightest(metric, 2 ** metric.size - 1), 9);
    }),
    { numRuns: 600 },
  );
});

test("the weight of a large matching does not depend on the order of its points", () => {
  fc.assert(
    fc.property(costs(fc.constant(120)), fc.nat(), (metric, seed) => {
      const orders = [allPoints(metric), shuffled(seededRandom(seed), allPoints(metric))];
      const [first, second] = orders.map((order) => weight(metric, minimumMatching(metric, order)));
      expect(first).toBeCloseTo(second, 9);
    }),
    { numRuns: 20 },
  );
});

test("Christofides's tour is within 3/2 of the optimum", () => {
  const points = fc.array(fc.tuple(fc.nat(50), fc.nat(50)), { minLength: 1, maxLength: 10 });
  fc.assert(
    fc.property(points, (coordinates) => {
      const metric = pointMetric(coordinates, "manhattan");
      const tour = christofidesTour(metric);
      expect(sorted(tour.points)).toEqual(allPoints(metric));
      const optimum = tourWeight(metric, optimalTour(metric));
      expect(tourWeight(metric, tour)).toBeLessThanOrEqual(1.5 * optimum);
    }),
  );
});

test("a heap gives its items back in order of key", () => {
  fc.assert(
    fc.property(fc.array(fc.integer(), { maxLength: 80, size: "max" }), (keys) => {
      const heap = new Heap();
      for (const [item, key] of keys.entries()) heap.push(key, item);
      expect(keys.map(() => keys[heap.pop()])).toEqual(sorted(keys));
    }),
  );
});
