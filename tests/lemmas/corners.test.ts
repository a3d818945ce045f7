// Ties, limits and shortcuts of the constructions, which ordinary inputs pass by.
import { describe, expect, test } from "vitest";
import { chooseAnnulus } from "../../lemmas/annulus/annulus.ts";
import { annulusCase, heavyFirstAnnulus } from "../../lemmas/annulus/cases-inputs.ts";
import { statement as annulus } from "../../lemmas/annulus/statement.ts";
import { portalFor } from "../../lemmas/clustering/portals.ts";
import { clusterRandomly } from "../../lemmas/clustering/random-clustering.ts";
import { statement as clustering } from "../../lemmas/clustering/statement.ts";
import { DenseBalls } from "../../lemmas/dense-split/dense-balls.ts";
import { divideTour } from "../../lemmas/dense-split/split.ts";
import { spanBall } from "../../lemmas/local-mst/span-ball.ts";
import { buildHierarchy, levelsFromTheTop } from "../../lemmas/nets/hierarchy.ts";
import { line } from "../../lemmas/packing/cases-spaces.ts";
import { partitionRandomly } from "../../lemmas/partition/partition.ts";
import { statement as partition } from "../../lemmas/partition/statement.ts";
import { patch } from "../../lemmas/patching/patch.ts";
import { statement as radius } from "../../lemmas/radius/statement.ts";
import { validCarving } from "../../lemmas/sparse-partition/valid-radii.ts";
import { type Division, divide } from "../../lemmas/theorem/divide.ts";
import { joinTours } from "../../lemmas/theorem/join.ts";
import { closedTour, openTour } from "../../src/graph/tour.ts";
import { distanceMatrix, type Metric, subspace } from "../../src/metric/metric.ts";
import { randomIndex, seededRandom } from "../../src/metric/random.ts";
import { matrixMetric, pointMetric } from "../../src/metric/spaces.ts";
import { unmetHypotheses } from "../../src/statement/evaluate.ts";
import { mstWeight, pointsWithin, range, tourLength } from "../../src/statement/oracles.ts";
import { greedyLevels } from "../../src/statement/oracles-nets.ts";
import { broken } from "./verdicts.ts";

/** Random points of a square, at whole distances. */
function scattered(count: number, side: number, seed: number): Metric {
  const random = seededRandom(seed);
  const place = () => [randomIndex(random, side), randomIndex(random, side)];
  return matrixMetric(distanceMatrix(pointMetric(range(count).map(place), "manhattan")));
}

describe("nets", () => {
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

test("patching takes the end of an open tour once, if both its ends are inside", () => {
  const metric = line(0, 1, 50, -1);
  const { tour } = patch({ metric, tour: openTour([0, 3, 0, 3, 0, 1, 2]), cluster: [0, 1, 2] });
  expect(tour).toEqual(openTour([0, 3, 0, 1, 2]));
});

test("a tour that starts far from the ball is cut into pieces like any other", () => {
  const metric = line(0, 1, -1, 100);
  const { links } = spanBall({
    metric,
    tour: closedTour([3, 1, 3, 2, 3, 0]),
    centre: 0,
    radius: 1,
  });
  expect(links.map((link) => link.toSorted().join()).sort()).toEqual(["0,1", "0,2"]);
});

describe("random clusters", () => {
  const metric = line(0, 2, 5, 9, 30);
  const input = { metric, hierarchy: buildHierarchy(metric, 3), depth: 1, ddim: 1, seed: 1 };

  test("meet their statements", () => {
    const scale = { ...input, net: input.hierarchy.nets[1], a: 3 };
    expect(broken(partition, scale, partitionRandomly(scale))).toEqual([]);
    expect(broken(clustering, input, clusterRandomly(input))).toEqual([]);
  });

  test("raise no alarm over a pair that only rounding sets apart", () => {
    const rounded = matrixMetric([
      [0, 1.5, 1.5 + 1e-12],
      [1.5, 0, 1e-15],
      [1.5 + 1e-12, 1e-15, 0],
    ]);
    const scale = { metric: rounded, net: [0, 1], a: 1.25, ddim: 1, seed: 1 };
    expect(broken(partition, scale, partitionRandomly(scale))).toEqual([]);
  });

  test("let a point be its own portal below level 0, even if it has a twin", () => {
    const twins = { metric: line(0, 0), hierarchy: { s: 2, nets: [[0]] }, depth: 1 };
    expect([0, 1].map((level) => portalFor(twins, 1, level))).toEqual([1, 0]);
  });

  test("need a whole depth, but any large dimension will do", () => {
    expect(unmetHypotheses(clustering, { ...input, depth: 0.5 })).toEqual(["portalsFromANet"]);
    const draw = { metric, a: 6, ddim: 200, uniform: 0.5 };
    expect(broken(radius, draw, radius.construct(draw))).toEqual([]);
  });

  test("favour the first valid interval, however fast the density falls", () => {
    const cutting = { tour: closedTour([1, 2]), threshold: 2, ddim: 100 };
    const hierarchy = { s: 10, nets: [[0], [0]] };
    const [, [ball]] = validCarving(line(0, 12, 13), hierarchy, cutting, () => 0.5);
    expect(ball.radius).toBeCloseTo(10 + 10 / 800, 6);
  });
});

test("a draw that rounds up to all the mass falls in the last valid interval", () => {
  const cutting = { tour: closedTour([1, 2]), threshold: 2, ddim: 1 };
  const hierarchy = { s: 10, nets: [[0], [0]] };
  const draws = [0, 0, 1, 0];
  const [, [ball]] = validCarving(line(0, 12, 13), hierarchy, cutting, () => draws.shift() ?? NaN);
  expect(ball.radius).toBe(13);
});

describe("the annulus", () => {
  test("lies around the heaviest ball, wherever that is listed", () => {
    expect(chooseAnnulus(annulusCase(line(0, 50, 2000, 2600, 3200))).centre).toBe(3);
  });

  test("can break even the printed (ii) if it is badly chosen", () => {
    const input = heavyFirstAnnulus();
    const first = { ...chooseAnnulus(input), radius: 12 * 216 + 1.5, boundary: [] };
    expect(broken(annulus, input, first)).toContain("annulusIsLight");
  });
});

describe("dense balls", () => {
  /** The lowest dense level and its heaviest tree, from all the balls of the points that are left. */
  function byDefinition(metric: Metric, left: number[], s: number, q: number) {
    const space = subspace(metric, left);
    for (const level of range(3)) {
      const trees = left.map((_, u) => mstWeight(space, pointsWithin(space, u, 3 * s ** level)));
      const most = Math.max(...trees);
      if (most > 2 * q * s ** level)
        return { level, heaviest: left.filter((_, u) => trees[u] === most) };
    }
  }

  test.each([1, 2, 3])("that are large are found as points go, on seed %i", (seed) => {
    const metric = scattered(36, 26, seed);
    const balls = new DenseBalls(metric, 6, 7);
    let left = range(36);
    for (const _ of range(3)) {
      const [found, wanted] = [balls.lowest(), byDefinition(metric, left, 6, 7)];
      expect(found?.level).toBe(1);
      expect(wanted?.level).toBe(1);
      expect(wanted?.heaviest).toContain(found?.centre);
      const gone = [found?.centre ?? 0, left.findLast((x) => x !== found?.centre) ?? 0];
      balls.remove(gone);
      left = left.filter((x) => !gone.includes(x));
    }
  });

  test.each([0, 1, 6])("must outweigh 2q·s^i, whatever a quick bound says (%i)", (seed) => {
    const metric = scattered(48, 42, seed);
    const most = Math.max(...range(48).map((u) => mstWeight(metric, pointsWithin(metric, u, 24))));
    const lowest = (threshold: number) => new DenseBalls(metric, 8, threshold / 16).lowest();
    expect([lowest(most - 1)?.level, lowest(most)]).toEqual([1, undefined]);
  });

  test("are weighed again if they lose a point on their rim, and not if the loss is far away", () => {
    const space = line(0, -3, 3, 1000, 2000);
    let calls = 0;
    const distance = (x: number, y: number) => {
      calls++;
      return space.distance(x, y);
    };
    const balls = new DenseBalls({ size: 5, distance }, 6, 2);
    expect(balls.lowest()).toEqual({ level: 0, centre: 0 });
    balls.remove([3]);
    calls = 0;
    expect([balls.lowest()?.level, calls]).toEqual([0, 0]);
    balls.remove([1]);
    expect(balls.lowest()?.level).not.toBe(0);
  });
});

test("neither side of a split inherits the zigzags that the tour makes by way of the other", () => {
  const metric = line(0, 2, 4, 6, 8, 10, 13, 15, 17, 19);
  const dense = { level: 0, centre: 0, radius: 12 };
  const lengths = (...points: number[]) =>
    divideTour(metric, { dense, inner: range(6), outer: [5, 6, 7, 8, 9] }, closedTour(points)).map(
      (tour) => tourLength(metric, tour),
    );
  // The optima are 20 and 18.
  expect(lengths(8, 0, 3, 9, 5, 4, 1, 2, 6, 7)[0]).toBe(20);
  expect(lengths(8, 4, 6, 9, 1, 3, 5, 2, 0, 7)).toEqual([20, 18]);
});

test("a division that is out of time leaves the rest in one piece", () => {
  const input = { metric: line(0, 1, 2, 3, 100), s: 2, q: 1, epsilon: 0.05, snap: false };
  expect(divide(input).pieces.length).toBeGreaterThan(1);
  expect(divide(input, () => true).pieces.map(({ points }) => points)).toEqual([range(5)]);
});

describe("splicing", () => {
  const spliced = (metric: Metric, ...cycles: number[][]) =>
    joinTours(
      { metric, pieces: cycles.map((points) => ({ points })) } as unknown as Division,
      cycles.map((points) => closedTour(range(points.length))),
    );

  test("is as cheap as the best of all the ways", () => {
    for (const seed of range(12)) {
      const metric = scattered(8, 50, seed);
      const outer = range(4);
      const ways = [
        [[4, 5, 6, 7], 0],
        [[6, 7, 4, 5], 2],
      ] as const;
      const all = ways.flatMap(([path, v]) =>
        [path, path.toReversed()].flatMap((way) =>
          [v, v + 1].map((gap) => tourLength(metric, closedTour(outer.toSpliced(gap, 0, ...way)))),
        ),
      );
      expect(tourLength(metric, spliced(metric, [0, 4, 5, 2, 6, 7], outer))).toBe(Math.min(...all));
    }
  });

  test("adds nothing for a piece that the rest holds already", () => {
    expect(spliced(scattered(4, 50, 1), [2, 0], range(4)).points).toEqual(range(4));
  });
});
