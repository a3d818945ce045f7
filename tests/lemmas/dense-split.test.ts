import { describe, expect, test } from "vitest";
import { netsThatDiffer, splitCase } from "../../lemmas/dense-split/cases.ts";
import { DenseBalls } from "../../lemmas/dense-split/fast/dense-balls.ts";
import { suspectsIn } from "../../lemmas/dense-split/fast/suspects.ts";
import {
  divideTour,
  overlapAt,
  type Split,
  splitAround,
  splitDense,
} from "../../lemmas/dense-split/split.ts";
import { statement as lemma33 } from "../../lemmas/dense-split/statement.ts";
import { buildHierarchy } from "../../lemmas/nets/hierarchy.ts";
import { divideAsPrinted } from "../../lemmas/theorem/fast/as-printed.ts";
import { closedTour, tourWeight } from "../../src/graph/tour.ts";
import { InputError } from "../../src/metric/input-error.ts";
import { inUnitsOf, type Metric, subspace } from "../../src/metric/metric.ts";
import { mstWeight, pointsWithin, range, tourLength } from "../../src/statement/oracles.ts";
import { hub, line } from "../../src/testing/spaces.ts";
import { runTrial } from "../../src/testing/trial.ts";
import { scattered, sorted, space, work } from "./support.ts";

describe("finding dense balls", () => {
  const lowest = (metric: Metric, s: number, q: number) => new DenseBalls(metric, s, q).lowest();

  test("takes the lowest level first, and there the heaviest ball", () => {
    const metric = line(0, 18, 36, 1000, 1003, 2000, 2002, 2004);
    expect(lowest(metric, 6, 1)).toEqual({ level: 0, centre: 6 });
    expect(lowest(metric, 6, 2)).toEqual({ level: 1, centre: 1 });
    expect(lowest(metric, 6, 3)).toBeUndefined();
    expect(lowest(inUnitsOf(metric, 36), 6, 1.1)).toEqual({ level: -2, centre: 6 });
  });

  test("notices a ball that becomes dense by losing its hub", () => {
    const balls = new DenseBalls(hub(4).metric, 6, 2.5);
    expect(balls.lowest()).toBeUndefined();
    balls.remove([0]);
    expect(balls.lowest()?.level).toBe(0);
  });

  test("suspects nothing where points coincide, are too few, or lie along a line", () => {
    expect(suspectsIn(line(5, 5, 5), 2, 0.1)).toEqual([]);
    expect(work(line(0, 3, 6), (metric) => suspectsIn(metric, 2, 3))).toBe(0);
    expect(suspectsIn(line(...range(100)), 2, 8)).toEqual([]);
  });

  test("asks for few distances: a few per point at a large q, a few per pair at a small one", () => {
    const large = space("uniform", 20_000);
    expect(work(large, (metric) => lowest(metric, 2, 2000))).toBeLessThan(150 * 20_000);
    for (const q of [2, 20]) {
      const calls = work(space("uniform", 400), (metric) =>
        divideAsPrinted({ metric, s: 2, q, epsilon: 0.05, snap: false }),
      );
      expect(calls).toBeLessThan(12 * 400 ** 2);
    }
  });

  test.each([
    [1, 1],
    [2, 0],
    [2, NaN],
  ])("refuses s = %d with q = %d", (s, q) => {
    expect(() => lowest(line(0, 1), s, q)).toThrow(InputError);
    expect(() => lowest(line(0, 1), s, q)).toThrow(`not s = ${s} and q = ${q}`);
  });
});

describe("the split", () => {
  const row = splitCase(line(0, 2, 4, 100));

  test("shares only the centre where the paper's overlap would leave S₂ = S", () => {
    expect(sorted([...overlapAt(row, { level: 0, centre: 1 }, 12.5)])).toEqual([0, 1, 2]);
    const { dense, inner, outer, tours = [] } = splitDense(row);
    expect({ dense, inner, outer }).toEqual({
      dense: { level: 0, centre: 1, radius: 12.5 },
      inner: [0, 1, 2],
      outer: [1, 3],
    });
    expect(tours.map((tour) => sorted(tour.points))).toEqual([inner, outer]);
  });

  // At level 4, a = 1296: the ring is (16092, 16308], s^k = 36 and s^j = 1.
  const wide = (...more: number[]) =>
    splitCase(line(0, 3000, -3000, 1, ...more), { q: 2, tour: undefined });

  test("shares the paper's overlap where that makes progress: a net, and balls along the cut", () => {
    expect(splitDense(wide(2, 16300, 16336, 16400))).toEqual({
      dense: { level: 4, centre: 0, radius: 16200 },
      inner: [0, 1, 2, 3, 4, 5, 6],
      outer: [0, 1, 2, 4, 5, 6, 7],
    });
  });

  test("shares only the centre where the paper's overlap would leave S₁ = S", () => {
    expect(splitDense(wide(16300))).toMatchObject({ inner: [0, 1, 2, 3], outer: [0, 4] });
  });

  test("cuts where the collar is lightest, but never around the whole space", () => {
    const radius = (...more: number[]) =>
      splitDense({ ...wide(...more), delta: 1 / 24 }).dense?.radius;
    expect(radius(15900, 15910, 1e5)).toBe(16524);
    expect(radius(15900, 15910, 16500, 16520, 1e5)).toBe(15876);
    expect(radius(15900, 15910)).toBe(15876);
  });

  test("mends the inner tour with a tree, not with the order of the excursions", () => {
    const metric = line(0, 2, 4, 6, 8, 100);
    const tour = closedTour([0, 5, 3, 5, 1, 5, 4, 5, 2, 5]);
    const { tours = [] } = splitDense(splitCase(metric, { tour }));
    expect(tourWeight(metric, tours[0])).toBe(16);
  });

  test("keeps a sparse space whole, with one point for S₂", () => {
    expect(splitDense({ ...row, q: 10 })).toMatchObject({
      dense: null,
      inner: [0, 1, 2, 3],
      outer: [0],
    });
  });

  test.each<[Partial<Split>, string]>([
    [{ inner: [0, 1, 1, 2] }, "coverAndOverlap"],
    [{ outer: [1] }, "coverAndOverlap"],
    [{ dense: { level: 1, centre: 1, radius: 75 } }, "ballIsDense"],
    [{ dense: { level: 0, centre: 0, radius: 12.5 } }, "ballIsDense"],
    [{ dense: { level: 0.2, centre: 1, radius: 18 } }, "ballIsDense"],
    [{ dense: { level: 0, centre: 1, radius: 2 } }, "cutsAtTheAnnulus"],
    [{ inner: [0, 1, 2, 3] }, "cutsAtTheAnnulus"],
    [{ inner: [0, 1], outer: [1, 2, 3] }, "cutsAtTheAnnulus"],
    [{ tours: [closedTour([0, 1]), closedTour([1, 3])] }, "toursVisitTheirSets"],
    [{ tours: [closedTour([0, 1, 2, 3]), closedTour([1, 3])] }, "patchedToursAddUp"],
  ])("rejects a witness with %j", (lie, conclusion) => {
    const construct = () => ({ ...splitDense(row), ...lie });
    expect(runTrial({ ...lemma33, construct }, row).failure?.conclusion).toBe(conclusion);
  });

  test("accepts another radius and another overlap, without tours", () => {
    const other = { dense: { level: 0, centre: 1, radius: 12 }, inner: [2, 1, 0], outer: [3, 2] };
    expect(runTrial({ ...lemma33, construct: () => other }, row).failure).toBeUndefined();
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

test("given the nets, the lightest collar wins even where its ball holds every point", () => {
  const metric = line(0, 10, 20, 437.5, 439, 445);
  const input = splitCase(metric, { delta: 1 / 36, hierarchy: buildHierarchy(metric, 6) });
  expect(splitAround(input, { level: 2, centre: 0 }).dense?.radius).toBe(450);
});

test("a split that builds nets of its own is not held to the given ones", () => {
  const construct = (input) => splitDense({ ...input, hierarchy: undefined });
  expect(runTrial({ ...lemma33, construct }, netsThatDiffer()).failure).toBeUndefined();
});
