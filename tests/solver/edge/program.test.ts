import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { families, metricOf } from "../../../src/metric/families.ts";
import { allPoints } from "../../../src/metric/metric.ts";
import { randomIndex, seededRandom, shuffled } from "../../../src/metric/random.ts";
import { matrixMetric } from "../../../src/metric/spaces.ts";
import { startControl } from "../../../src/solver/control.ts";
import { Cycle } from "../../../src/solver/edge/cycle.ts";
import { Graph } from "../../../src/solver/edge/graph.ts";
import { mergeTree } from "../../../src/solver/edge/merge-tree.ts";
import type { Caps, Piece } from "../../../src/solver/edge/piece.ts";
import { admittedEdges } from "../../../src/solver/edge/portal-cap.ts";
import { solvePiece } from "../../../src/solver/edge/program.ts";
import { runRound } from "../../../src/solver/edge/round.ts";
import { THIS_THREAD } from "../../../src/solver/edge/workers.ts";
import { layOut } from "../../../src/solver/layout.ts";

const NO_CAP = {
  states: Infinity,
  slack: Infinity,
  crossings: Infinity,
  portals: Infinity,
  work: Infinity,
};
const seeds = fc.integer({ min: 0, max: 1e9 });
const densities = fc.constantFrom(0.2, 0.5, 1);

/** The cheapest of all Hamiltonian cycles. A missing edge costs Infinity. */
function bruteForce(n: number, cost: (x: number, y: number) => number): number {
  const extend = (last: number, rest: number[]): number => {
    if (rest.length === 0) return cost(last, 0);
    const usable = rest.filter((x) => cost(last, x) < Infinity);
    const without = (x: number) => rest.filter((y) => y !== x);
    return Math.min(...usable.map((x) => cost(last, x) + extend(x, without(x))));
  };
  return extend(0, [...Array(n).keys()].slice(1));
}

/** Any costs, prices and levels at all: none of them need make sense. */
function randomPiece(size: number, density: number, seed: number, caps: Caps): Piece {
  const random = seededRandom(seed);
  const edges = Array.from({ length: size }, (_, x) => [x, (x + 1) % size]);
  for (let x = 0; x < size; x++) {
    for (let y = x + 2; y < size - Number(x === 0); y++) if (random() < density) edges.push([x, y]);
  }
  const pointAt = Int32Array.from(edges.flat());
  const range = [3, 100][seed % 2];
  return {
    size,
    pointAt,
    fixed: Uint8Array.from(edges, (_, edge) => Number(edge < size && random() < 0.15)),
    level: Int32Array.from(edges, () => randomIndex(random, 3)),
    cost: Float64Array.from(edges, () => randomIndex(random, range)),
    price: Float64Array.from(pointAt, () => randomIndex(random, 100) - 50),
    tag: pointAt.map(() => random() * 2 ** 32),
    caps,
  };
}

/** The cost of the answer, once it is seen to be one cycle with every point and every fixed edge. */
function checkedCost(piece: Piece): number {
  const edges = [...solvePiece(piece).edges];
  const pointsOf = (edge: number) => [...piece.pointAt.slice(2 * edge, 2 * edge + 2)];
  const corners = edges.map((edge, i) =>
    pointsOf(edge).find((x) => pointsOf(edges[(i + 1) % edges.length]).includes(x)),
  );
  expect(new Set(corners)).toEqual(new Set(Array(piece.size).keys()));
  expect(edges.filter((edge) => piece.fixed[edge]).length).toBe(sum(piece.fixed));
  return sum(edges.map((edge) => piece.cost[edge]));
}

function optimumOf({ size, pointAt, cost, fixed }: Piece): number {
  const reward = 1e6;
  const table = Array.from({ length: size }, () => Array(size).fill(Infinity));
  cost.forEach((c, edge) => {
    const [x, y] = pointAt.slice(2 * edge);
    table[x][y] = table[y][x] = c - reward * fixed[edge];
  });
  return bruteForce(size, (x, y) => table[x][y]) + reward * sum(fixed);
}

function sum(values: Iterable<number>): number {
  return [...values].reduce((a, b) => a + b, 0);
}

describe("the dynamic program on one piece", () => {
  const sizes = fc.integer({ min: 4, max: 8 });

  test("with no cap, equals brute force over the piece's edges", () => {
    const property = fc.property(sizes, densities, seeds, (size, density, seed) => {
      const piece = randomPiece(size, density, seed, NO_CAP);
      expect(checkedCost(piece)).toBe(optimumOf(piece));
    });
    fc.assert(property, { numRuns: 200 });
  });

  test("is still exact when all hashes collide", () => {
    const property = fc.property(sizes, seeds, (size, seed) => {
      const piece = randomPiece(size, 0.5, seed, NO_CAP);
      piece.tag.fill(0);
      expect(checkedCost(piece)).toBe(optimumOf(piece));
    });
    fc.assert(property, { numRuns: 60 });
  });

  test("under any caps, returns a tour that is no longer", () => {
    const caps = fc.record({
      states: fc.constantFrom(1, 5, 200),
      slack: fc.constantFrom(0, 50, Infinity),
      crossings: fc.constantFrom(2, 6, Infinity),
      work: fc.constantFrom(0, 500, Infinity),
      portals: fc.constantFrom(1, 8, Infinity),
    });
    const property = fc.property(
      fc.integer({ min: 4, max: 60 }),
      seeds,
      caps,
      (size, seed, caps) => {
        const piece = randomPiece(size, 4 / size, seed, caps);
        expect(checkedCost(piece)).toBeLessThanOrEqual(sum(piece.cost.slice(0, size)));
      },
    );
    fc.assert(property, { numRuns: 150 });
  });

  test.each([{ states: 5 }, { slack: 0 }, { crossings: 2 }, { portals: 4 }, { work: 50 }])(
    "%o saves work",
    (cap) => {
      const workWith = (caps: Caps) => solvePiece(randomPiece(12, 0.4, 1, caps)).work;
      expect(workWith({ ...NO_CAP, ...cap })).toBeLessThan(workWith(NO_CAP) / 2);
    },
  );

  test("admits no edge that gives a cluster more than m portals", () => {
    const piece = randomPiece(30, 0.3, 1, { ...NO_CAP, portals: 9 });
    const merges = mergeTree(piece);
    const admitted = admittedEdges(piece, merges);
    const clusters = Array.from({ length: piece.size }, (_, x) => [x]);
    for (const { left, right } of merges) clusters.push([...clusters[left], ...clusters[right]]);
    for (const cluster of clusters) {
      const inside = (end: number) => cluster.includes(piece.pointAt[end]);
      const crossing = [...admitted.keys()].filter(
        (e) => admitted[e] && inside(2 * e) !== inside(2 * e + 1),
      );
      const ofTour = crossing.filter((edge) => edge < piece.size);
      expect(crossing.length).toBeLessThanOrEqual(Math.max(9, ofTour.length));
    }
    expect(sum(admitted)).toBeGreaterThan(piece.size);
  });
});

describe("a round", () => {
  /** A shuffled tour and a random graph, on costs that have nothing to do with the metric. */
  function randomRound(
    n: number,
    density: number,
    seed: number,
    regionSize: number,
    states: number,
  ) {
    const random = seededRandom(seed);
    const metric = metricOf(families.uniform(n, random));
    const table = Array.from({ length: n }, () => Array(n).fill(0));
    const graph = new Graph(n);
    for (let x = 0; x < n; x++) {
      for (let y = 0; y < x; y++) {
        table[x][y] = table[y][x] = 1 + randomIndex(random, 1000);
        if (random() < density) graph.add(x, y, 0.5);
      }
    }
    const ranking = { slack: Infinity, loyalty: 0.4, trust: 0.3, ceiling: 3 };
    return {
      tour: new Cycle(shuffled(random, allPoints(metric))),
      graph,
      cost: matrixMetric(table),
      penalties: new Float64Array(n).map(() => randomIndex(random, 200) - 100),
      layout: layOut(metric, 2, random),
      guesses: 1 + (seed % 3),
      passes: [{ share: 1, regionSize, newCandidates: 0, width: 1, ...ranking }],
      caps: { ...NO_CAP, states },
      random,
      workers: THIS_THREAD,
      control: startControl(),
    };
  }

  test("with no cap, equals brute force over the candidate graph", async () => {
    const sizes = fc.integer({ min: 3, max: 8 });
    const property = fc.asyncProperty(sizes, densities, seeds, async (n, density, seed) => {
      const round = randomRound(n, density, seed, Infinity, Infinity);
      const { tour, graph, cost } = round;
      const optimum = bruteForce(n, (x, y) =>
        tour.joins(x, y) || graph.beliefIn(x, y) > 0 ? cost.distance(x, y) : Infinity,
      );
      await runRound(round);
      expect(tour.length(cost)).toBe(optimum);
    });
    await fc.assert(property, { numRuns: 150 });
  });

  test("on many regions at once, whose answers clash, still leaves one tour, no longer", async () => {
    let clashes = 0;
    for (let seed = 0; seed < 10; seed++) {
      const round = randomRound(90, 0.15, seed, 45, 600);
      const { tour, cost } = round;
      const exchange = tour.exchange.bind(tour);
      tour.exchange = (removed, added) => exchange(removed, added) || clashes++ < 0;
      const before = tour.length(cost);
      await runRound(round);
      expect(tour.length(cost)).toBeLessThanOrEqual(before);
      expect(new Set(tour.order).size).toBe(90);
    }
    expect(clashes).toBeGreaterThan(0);
  });
});
