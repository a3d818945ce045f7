// Lemmas 3.3 and 3.4, and the recursion of Theorem 1.3 around them.
import { describe, expect, test } from "vitest";
import {
  annulus,
  candidateRadii,
  chooseAnnulus,
  leastBy,
  signedLevelOf,
} from "../../lemmas/annulus/annulus.ts";
import { annulusCase, aroundAStar, twoAnnuli } from "../../lemmas/annulus/cases-inputs.ts";
import { statement as lemma34 } from "../../lemmas/annulus/statement.ts";
import { splitCase } from "../../lemmas/dense-split/cases-inputs.ts";
import { DenseBalls } from "../../lemmas/dense-split/dense-balls.ts";
import { overlapAt, type Split, splitDense } from "../../lemmas/dense-split/split.ts";
import { statement as lemma33 } from "../../lemmas/dense-split/statement.ts";
import { suspectsIn } from "../../lemmas/dense-split/suspects.ts";
import { hub, line } from "../../lemmas/packing/cases-spaces.ts";
import { approximate } from "../../lemmas/theorem/approximate.ts";
import { schemeCase } from "../../lemmas/theorem/cases-inputs.ts";
import { divide } from "../../lemmas/theorem/divide.ts";
import { joinTours, splitOnTour } from "../../lemmas/theorem/join.ts";
import { runScheme } from "../../lemmas/theorem/scheme.ts";
import { statement as theorem } from "../../lemmas/theorem/statement.ts";
import { doubledTreeTour } from "../../lemmas/tree-tour/double-tree.ts";
import { optimalTour } from "../../src/graph/optimum.ts";
import { closedTour, tourWeight } from "../../src/graph/tour.ts";
import { type FamilyName, families, metricOf } from "../../src/metric/families.ts";
import { InputError } from "../../src/metric/input-error.ts";
import { allPoints, inUnitsOf, type Metric } from "../../src/metric/metric.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { pointMetric } from "../../src/metric/spaces.ts";
import { judge } from "../../src/statement/evaluate.ts";
import { mstWeight, range } from "../../src/statement/oracles.ts";
import { runTrial } from "../../src/testing/trial.ts";

const space = (family: FamilyName, n: number) => metricOf(families[family](n, seededRandom(3), {}));
const inOrder = (metric: Metric) => closedTour(allPoints(metric));
const sorted = (points: readonly number[]) => points.toSorted((x, y) => x - y);

/** How many distances a computation asks for. */
function work(metric: Metric, compute: (counted: Metric) => unknown) {
  let calls = 0;
  compute({
    size: metric.size,
    distance(x, y) {
      calls++;
      return metric.distance(x, y);
    },
  });
  return calls;
}

describe("the annulus", () => {
  test("is one of the disjoint ones between 12a and 13a", () => {
    expect(candidateRadii(12, 1 / 12)).toEqual([150]);
    expect(candidateRadii(12, 1 / 36)).toEqual([146, 150, 154]);
    expect(candidateRadii(1, 1 / (12 * 39))).toHaveLength(39);
  });

  test("holds its outer rim but not its inner one", () => {
    expect(annulus(line(0, 8, 9, 12, 13), 0, 10, 2)).toEqual([2, 3]);
  });

  test("is the one with the least of the tour, or the first of equals", () => {
    expect(chooseAnnulus(twoAnnuli(6, 4))).toEqual({
      centre: 0,
      cover: [0, 4],
      radius: 2754,
      boundary: [6],
    });
    expect(chooseAnnulus(twoAnnuli(4, 4)).radius).toBe(2646);
    expect(leastBy(["aa", "b", "c"], (word) => word.length)).toBe("b");
  });

  test("has a boundary of net points, which may lie s^k outside the ring that they cover", () => {
    // The ring is (2682, 2718], and s^k = 6.
    const metric = aroundAStar([{ at: 2677, clump: line(0, 6, 47, 41, 70) }]);
    expect(chooseAnnulus(annulusCase(metric)).boundary).toEqual([4, 6]);
  });

  test("has levels below the unit", () => {
    expect([1 / 7, 1 / 6, 0.9, 1, 36].map((length) => signedLevelOf(length, 6))).toEqual([
      -2, -1, -1, 0, 2,
    ]);
  });

  test("cannot rest on a subset's tree being lighter: a star's leaves outweigh the star", () => {
    const { metric, subset } = hub(3);
    expect([mstWeight(metric, subset), mstWeight(metric, allPoints(metric))]).toEqual([4, 3]);
  });

  test.each([
    [{ centre: 1 }, "centreIsDensest"],
    [{ cover: [0] }, "coverIsANet"],
    [{ cover: [0, 4, 8] }, "coverIsANet"],
    [{ radius: 2900 }, "radiusInRange"],
    [{ boundary: [] }, "boundaryCoversTheCut"],
  ])("rejects a witness with %j", (lie, conclusion) => {
    const construct = () => ({ ...chooseAnnulus(twoAnnuli(6, 4)), ...lie });
    expect(runTrial({ ...lemma34, construct }, twoAnnuli(6, 4)).failure?.conclusion).toBe(
      conclusion,
    );
  });
});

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
        divide({ metric, s: 2, q, epsilon: 0.05, snap: false }),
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

describe("the recursion", () => {
  const kinds = ["clusters", "tree", "ultrametric", "laakso"] as const;
  const settings = [
    { s: 2, q: 1 },
    { s: 2, q: 3 },
    { s: 6, q: 2 },
  ];

  test.each(kinds)("splits a %s space, each time as Lemma 3.3 says, and tours it", (family) => {
    for (const setting of settings) {
      const metric = space(family, 60);
      const division = divide({ metric, epsilon: 0.05, snap: setting.q > 1, ...setting });
      const tour = joinTours(
        division,
        division.pieces.map((piece) => doubledTreeTour(piece.metric)),
      );
      expect(sorted(tour.points)).toEqual(allPoints(metric));
      if (setting.q < 3) expect(division.splits.length).toBeGreaterThan(0);
      for (const record of division.splits) {
        const { input, witness } = splitOnTour(record, tour);
        const findings = judge(lemma33, input, witness);
        expect(findings.filter(({ holds }) => !holds)).toEqual([]);
        expect(findings.map(({ conclusion }) => conclusion)).toContain("patchedToursAddUp");
      }
    }
  });

  test.each(["uniform", "clusters"] as const)(
    "finds the right ball among large ones in a %s space",
    (family) => {
      const input = splitCase(space(family, 90), { s: 2, q: 5, tour: undefined });
      const { failure, findings, witness } = runTrial(lemma33, input);
      expect(failure).toBeUndefined();
      expect(witness?.dense).not.toBeNull();
      expect(findings.map(({ conclusion }) => conclusion)).toContain("ballIsLowestAndHeaviest");
    },
  );

  test.each(kinds)("runs the paper's whole algorithm on a %s space", (family) => {
    const { failure, exercised } = runTrial(theorem, schemeCase(space(family, 30), { q: 1 }));
    expect({ failure, exercised }).toEqual({ failure: undefined, exercised: true });
  });

  test.each([1e-9, 0.1, 1, 2.5, Infinity])(
    "gives a permutation at q = %d on tiny and repeated input",
    (q) => {
      const spaces = [line(4), line(4, 4), line(0, 7), line(0, 0, 9, 9, 9, 500, 501, 500)];
      for (const metric of spaces.flatMap((one) =>
        [1e-9, 1, 1e9].map((unit) => inUnitsOf(one, unit)),
      )) {
        for (const snap of [true, false]) {
          const { tour } = approximate({ metric, epsilon: 0.05, s: 2, q, snap }, optimalTour);
          expect(sorted(tour.points)).toEqual(allPoints(metric));
        }
      }
    },
  );

  test("reports its net, its splits and its pieces in the points of the whole space", () => {
    const input = { metric: line(0, 0, 3, 100, 103), epsilon: 0.05, s: 2, q: 0.5 };
    const { net, splits, pieceTours } = approximate(input, inOrder);
    expect(net).toEqual([0, 2, 3, 4]);
    expect(splits.map(({ inner }) => inner.length)).toEqual([2, 2, 2]);
    expect(pieceTours.map(({ points }) => points.join()).sort()).toEqual([
      "0,2",
      expect.stringMatching(/^[02],[34]$/),
      "3,4",
    ]);
  });

  test("hands an unsnapped space with no dense ball to the solver as it is", () => {
    const metric = line(0, 0, 1);
    const { pieces, normalisation } = divide({ metric, epsilon: 0.05, s: 2, q: 100, snap: false });
    expect(normalisation).toBeUndefined();
    expect(pieces[0].metric).toBe(metric);
  });

  test("splices in the cheapest direction, on the cheapest side of the cheapest shared point", () => {
    const metric = pointMetric([
      [0, 0],
      [10, 0],
      [10, 10],
      [0, 10],
      [11, 4],
      [11, 6],
    ]);
    const joined = (inner: number[], outer: number[]) => {
      const pieces = [inner, outer].map((points) => ({ points, metric }));
      const division = { metric, pieces, splits: [], last: { dense: null, inner: [], outer: [] } };
      return joinTours(
        division,
        pieces.map(({ points }) => closedTour(range(points.length))),
      );
    };
    for (const inner of [
      [1, 4, 5],
      [5, 4, 1],
      [2, 4, 5],
      [4, 2, 5],
      [0, 1, 4, 5],
      [4, 5, 3, 2],
    ]) {
      expect(joined(inner, [0, 1, 2, 3]).points).toEqual([0, 1, 4, 5, 2, 3]);
    }
    expect(tourWeight(metric, joined([1, 4, 5], [1, 0, 3, 2]))).toBeCloseTo(
      32 + 2 * Math.hypot(1, 4),
      9,
    );
    expect(joined([2, 1], [0, 1, 2, 3]).points).toEqual([0, 1, 2, 3]);
  });

  test("refuses fewer than two crossings", () => {
    expect(() => runScheme(schemeCase(line(0, 1), { r: 1 }))).toThrow("r cannot be 1");
  });

  test("draws its radii from the seed", () => {
    const lengths = range(6).map((seed) => {
      const input = schemeCase(space("uniform", 12), { q: 100, seed });
      expect(runScheme(input)).toEqual(runScheme(input));
      return tourWeight(input.metric, runScheme(input).tour);
    });
    expect(new Set(lengths).size).toBeGreaterThan(1);
  });
});
