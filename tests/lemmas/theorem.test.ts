import { describe, expect, test } from "vitest";
import { splitCase } from "../../lemmas/dense-split/cases.ts";
import { withTours } from "../../lemmas/dense-split/split.ts";
import { statement as lemma33 } from "../../lemmas/dense-split/statement.ts";
import { ALL_LIGHT, SWEPT, schemeCase } from "../../lemmas/theorem/cases.ts";
import { proofConstants } from "../../lemmas/theorem/constants.ts";
import { type Division, joinTours } from "../../lemmas/theorem/divide.ts";
import { approximate, divideAsPrinted, runScheme } from "../../lemmas/theorem/fast/as-printed.ts";
import { approximationScheme } from "../../lemmas/theorem/scheme.ts";
import { statement as theorem } from "../../lemmas/theorem/statement.ts";
import { doubledTreeTour } from "../../lemmas/tree-tour/double-tree.ts";
import { optimalTour } from "../../src/graph/optimum.ts";
import { closedTour, restricted, tourWeight } from "../../src/graph/tour.ts";
import { InputError } from "../../src/metric/input-error.ts";
import { allPoints, inUnitsOf, type Metric, subspace } from "../../src/metric/metric.ts";
import { pointMetric } from "../../src/metric/spaces.ts";
import { judge } from "../../src/statement/evaluate.ts";
import { range, tourLength } from "../../src/statement/oracles.ts";
import { line } from "../../src/testing/spaces.ts";
import { runTrial } from "../../src/testing/trial.ts";
import { inOrder, scattered, sorted, space } from "./support.ts";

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
      const division = divideAsPrinted({ metric, epsilon: 0.05, snap: setting.q > 1, ...setting });
      const tour = joinTours(
        division,
        division.pieces.map((piece) => doubledTreeTour(piece.metric)),
      );
      expect(sorted(tour.points)).toEqual(allPoints(metric));
      if (setting.q < 3) expect(division.pieces.length).toBeGreaterThan(1);
      for (const { points, split } of division.cut.stages.slice(0, -1)) {
        const left = restricted(
          tour,
          points.map((x) => division.net[x]),
        );
        const input = {
          ...division.cut.input,
          metric: subspace(division.space, points),
          tour: left,
        };
        const findings = judge(lemma33, input, withTours(input, split));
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
    const { pieces, normalisation } = divideAsPrinted({
      metric,
      epsilon: 0.05,
      s: 2,
      q: 100,
      snap: false,
    });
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
      const division = { metric, pieces };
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

test("a division that is out of time leaves the rest in one piece", () => {
  const input = { metric: line(0, 1, 2, 3, 100), s: 2, q: 1, epsilon: 0.05, snap: false };
  expect(divideAsPrinted(input).pieces.length).toBeGreaterThan(1);
  expect(divideAsPrinted(input, () => true).pieces.map(({ points }) => points)).toEqual([range(5)]);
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

describe("the scheme", () => {
  test.each(["clusters", "tree", "ultrametric"] as const)(
    "sweeps and tours a %s space",
    (family) => {
      const input = schemeCase(space(family, 30), { ...SWEPT, q: 1 });
      const { failure, exercised, witness } = runTrial(theorem, input);
      expect({ failure, exercised }).toEqual({ failure: undefined, exercised: true });
      expect(witness).toEqual(approximationScheme(input));
    },
  );

  test("keeps the best of its repeats", () => {
    const input = schemeCase(space("uniform", 12), { q: 100 });
    const [once, often] = [1, 8].map((repeats) =>
      tourWeight(input.metric, approximationScheme({ ...input, repeats }).tour),
    );
    expect(often).toBeLessThan(once);
  });

  test.each([
    { ddim: 0 },
    { depth: -1 },
    { repeats: 0 },
    { guesses: 0 },
    { s: 1 },
    { epsilon: 0.2 },
  ])("refuses %j", (bad) =>
    expect(() => approximationScheme(schemeCase(line(0, 5, 9), bad))).toThrow(InputError),
  );
});

describe("the proof's constants", () => {
  test("are those worked out by hand for a thousand points, 5% and D = 2", () => {
    const q = 8000 * 16 ** 33;
    const t = 9 * (12 * 512 * q) * 8 ** 4 * 4;
    const wanted = { K: 1_024_000, c: 31, q, s: 6, L: 8, t, k: 2, M: 6 ** 9, r: 4 * 20 ** 4 * t };
    const found = proofConstants(1000, 0.05, 2);
    for (const [name, value] of Object.entries({ ...wanted, guesses: 15, repeats: 33 })) {
      expect(found[name].log10, name).toBeCloseTo(Math.log10(value), 9);
    }
  });

  test.each([1e-9, 0.01, 0.5, 1])("give a ratio within 1 + %d, in any dimension", (accuracy) => {
    const found = proofConstants(1e6, accuracy, 1000);
    expect(10 ** found.ratio.log10).toBeLessThanOrEqual(1 + accuracy);
    expect(Object.values(found).every(({ log10 }) => Number.isFinite(log10))).toBe(true);
  });
});

test("the scheme takes any number of crossings", () => {
  const input = schemeCase(line(0, 20, 10, 30), { ...ALL_LIGHT, q: 1e6, r: Infinity });
  expect(tourWeight(input.metric, approximationScheme(input).tour)).toBe(60);
});
