// The runners are shown to fail when they should, on a toy statement: skipping repeated visits
// makes no tour longer.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readCounterexamples } from "../../src/formats/counterexample.ts";
import { closedTour, shortcut, type Tour } from "../../src/graph/tour.ts";
import type { Metric } from "../../src/metric/metric.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { bound, structure } from "../../src/statement/conclusions.ts";
import { toursTheSpace, triangleInequality } from "../../src/statement/hypotheses.ts";
import { pointsWithin, range, sum, tourLength, unvisited } from "../../src/statement/oracles.ts";
import { assertHolds } from "../../src/testing/assert.ts";
import { check } from "../../src/testing/check.ts";
import type { Counterexample } from "../../src/testing/counterexample.ts";
import { type Definition, defineStatement } from "../../src/testing/define.ts";
import { describeCounterexample, describeInput } from "../../src/testing/describe.ts";
import { falsify } from "../../src/testing/falsify.ts";
import { allMetrics, allTours, metrics, tabulate, tours } from "../../src/testing/generators.ts";
import { checkInstance } from "../../src/testing/instance.ts";
import { replay } from "../../src/testing/replay.ts";
import { judgeObservation } from "../../src/testing/statistics.ts";
import { tighten } from "../../src/testing/tighten.ts";

type Walk = { metric: Metric; tour: Tour };

const atMostTimes = (factor: number, form: "printed" | "erratum" = "printed") =>
  bound<Walk, Tour>(form, `w(T′) ≤ ${factor}·w(T)`, ({ metric, tour }, short) => ({
    lhs: tourLength(metric, short),
    rhs: factor * tourLength(metric, tour),
  }));
const visitsAll = structure<Walk, Tour>("printed", "T′ visits every point", ({ metric }, short) =>
  unvisited(short, range(metric.size)),
);
const toy = (changes: Partial<Definition<Walk, Tour>> = {}) =>
  defineStatement<Walk, Tour>({
    name: "shortcut",
    cases: metrics({ minSize: 3, spread: 500 }).chain((metric) =>
      tours(metric, { closed: true }).map((tour) => ({ metric, tour })),
    ),
    runs: 60,
    beyondCases: true,
    hypotheses: { triangleInequality, toursTheSpace },
    construct: ({ tour }) => shortcut(tour.points),
    conclusions: { visitsAll, noLonger: atMostTimes(1) },
    isExercised: ({ metric, tour }) => tour.points.length > metric.size,
    ...changes,
  });
const losesPoint3 = ({ tour }: Walk) => shortcut(tour.points.filter((x) => x !== 3));
const star: Walk = { metric: tabulate(3, (_, y) => (y ? 2 : 1)), tour: closedTour([0, 1, 0, 2]) };

describe("sampling", () => {
  test("passes a true statement, and counts what it saw", () => {
    const report = check(toy({ nearTheBound: () => [star] }), { runs: 40 });
    expect(report).toMatchObject({ holds: true, cases: 40, tightness: 1, counterexample: null });
    expect(report.nonVacuous).toBeLessThan(40);
    expect(report.conclusions.map(({ tightness }) => tightness)).toEqual([null, 1]);
  });

  test("depends on the seed and on nothing else", () => {
    const halved = toy({ conclusions: { loose: atMostTimes(2) } });
    const tightnessOf = (seed: number) => check(halved, { seed, runs: 1 }).tightness;
    expect(range(8).map(tightnessOf)).toEqual(range(8).map(tightnessOf));
    expect(new Set(range(8).map(tightnessOf)).size).toBeGreaterThan(2);
  });

  test.each([1, 2, 3])("shrinks a failure to the smallest there is, with seed %i", (seed) => {
    const { holds, counterexample } = check(toy(), { seed, construct: losesPoint3 });
    expect(holds).toBe(false);
    expect(counterexample).toMatchObject({ conclusion: "visitsAll", lhs: 1, rhs: 0 });
    expect(counterexample?.distances).toEqual(range(4).map((x) => range(4).map((y) => +(x !== y))));
  });

  test("fails when fewer than half of the cases are exercised", () => {
    const { problems } = check(toy({ isExercised: ({ metric }) => metric.size === 3 }));
    expect(problems).toEqual([expect.stringMatching(/^Only \d+ of 60 sampled cases/)]);
  });

  test("does not fail on a few cases that are vacuous by chance", () => {
    const idle = { ...star, tour: closedTour([0, 1, 2]) };
    const report = check(toy({ nearTheBound: () => [idle] }), { runs: 1 });
    expect(report).toMatchObject({ holds: true, cases: 60 });
  });

  test("fails when no conclusion applies, and refuses to run no cases", () => {
    const never = bound<Walk, Tour>("printed", "nothing", () => undefined);
    expect(check(toy({ conclusions: { never } })).holds).toBe(false);
    expect(() => check(toy(), { runs: 0 })).toThrow(/at least 1/);
  });

  test("fails on a generated case that breaks a hypothesis", () => {
    const few = { says: "n ≤ 4", holds: ({ metric }: Walk) => metric.size <= 4 };
    const { counterexample } = check(toy({ hypotheses: { few } }));
    expect(counterexample).toMatchObject({ kind: "hypothesis", conclusion: "few" });
  });

  test("fails, with the input, on a construction that throws or returns nonsense", () => {
    const construct = ({ metric, tour }: Walk) => {
      if (metric.size > 4) throw new RangeError("too many");
      return tour;
    };
    const { counterexample } = check(toy(), { construct });
    expect(counterexample).toMatchObject({ kind: "exception", where: "RangeError: too many" });
    expect(counterexample?.distances).toHaveLength(5);
    const nonsense = check(toy(), { construct: () => undefined as never });
    expect(nonsense.counterexample).toMatchObject({ kind: "exception", conclusion: "witness" });
  });

  test("fails on a side that is not a number", () => {
    expect(check(toy({ conclusions: { lost: atMostTimes(NaN) } })).holds).toBe(false);
  });

  test("is not fooled by a construction that spoils its input", () => {
    const construct = ({ tour }: Walk) => {
      (tour.points as number[]).push(0, 1, 0, 1);
      return tour;
    };
    expect(check(toy(), { construct }).counterexample?.conclusion).toBe("noLonger");
  });

  test("assertHolds throws a table and the seed", () => {
    expect(assertHolds(toy()).holds).toBe(true);
    expect(() => assertHolds(toy(), { seed: 7, construct: losesPoint3 })).toThrow(
      /seed 7.*visitsAll[\s\S]* 3 │ 1 {2}1 {2}1 {2}·[\s\S]*point 3 is not visited/,
    );
  });
});

describe("enumeration", () => {
  const inputs = () =>
    [...allMetrics(3, [1, 2])].flatMap((metric) =>
      allTours(3, { longest: 4, closed: true }).map((tour) => ({ metric, tour })),
    );
  const enumerate = () => [{ covers: "triangles", inputs }];

  test("reports what it covered, and how much was not vacuous", () => {
    const report = check(toy({ enumerate }), { exhaustive: "full" });
    expect(report.exhaustive).toEqual([
      { covers: "triangles", holds: true, cases: 4 * 6, nonVacuous: 4 * 4, tightness: 1 },
    ]);
    expect(report.cases).toBe(60 + 24);
  });

  test("allows no tolerance", () => {
    const nearly = toy({ enumerate, conclusions: { nearly: atMostTimes(1 - 1e-12) } });
    expect(check(nearly).holds).toBe(true);
    const { counterexample } = check(nearly, { exhaustive: "full" });
    expect(describeCounterexample(counterexample as Counterexample)).toMatch(/but +3 > 2\.99999/);
  });

  test("fails on an empty family", () => {
    const empty = toy({ enumerate: () => [{ covers: "nothing", inputs: () => [] }] });
    expect(check(empty, { exhaustive: "quick" }).problems).toEqual([
      "This family is empty: nothing.",
    ]);
  });
});

describe("statistics", () => {
  test.each([
    [20, 0.5],
    [200, 0.02],
    [1000, 0.9],
  ])("rejects %i tosses of a true %f coin no more often than it says", (draws, p) => {
    let [logChance, rejected] = [draws * Math.log(1 - p), 0];
    for (let k = 0; k <= draws; k++) {
      const observation = { what: "heads", draws, observed: k / draws, expected: p };
      if (!judgeObservation(observation, 1e-4).holds) rejected += Math.exp(logChance);
      logChance += Math.log(((draws - k) / (k + 1)) * (p / (1 - p)));
    }
    expect(rejected).toBeLessThanOrEqual(1e-4);
    expect(rejected).toBeGreaterThan(1e-6);
  });

  test.each([
    { draws: 0, observed: 0.5, expected: 0.5 },
    { draws: 100, observed: NaN, expected: 0.5 },
    { draws: 100, observed: 1, expected: 1.5 },
    { draws: 100, observed: 0.01, expected: 0 },
  ])("rejects %o", (observation) => {
    expect(judgeObservation({ what: "", ...observation }, 1e-6).holds).toBe(false);
  });

  const random = seededRandom(1);
  const coin = defineStatement({
    name: "coin",
    cases: metrics().map((metric) => ({ metric })),
    construct: () => +(random() < 0.5),
    conclusions: { atMostOne: bound("printed", "≤ 1", (_, lhs: number) => ({ lhs, rhs: 1 })) },
    experiments: {
      fair: {
        says: "heads half the time",
        observe: (toss) => {
          const observed = sum(range(4000).map(() => toss(star))) / 4000;
          return [{ what: "heads", draws: 4000, observed, expected: 0.5 }];
        },
      },
    },
    mutants: { bent: { mistake: "It favours heads.", construct: () => +(random() < 0.6) } },
  });

  test("passes a fair coin and rejects a bent one", () => {
    expect(assertHolds(coin, { mutants: true }).mutants).toMatchObject([
      { killed: true, by: "statistical", conclusion: "fair" },
    ]);
    expect(check(coin, { construct: () => 1 }).problems).toEqual(["The experiment fair fails."]);
  });

  test("fails an experiment that observes nothing, or throws", () => {
    const idle = { says: "", observe: () => [] };
    const broken = { says: "", observe: () => JSON.parse("") };
    expect(check({ ...coin, experiments: { idle, broken } }).problems).toHaveLength(2);
  });
});

test("mutants are killed by a conclusion, and neither by being right nor by crashing", () => {
  const eleven = { metric: tabulate(11, () => 1), tour: closedTour(range(11)) };
  const mutants = {
    loses: { mistake: "", construct: losesPoint3 },
    claims: { mistake: "", conclusion: atMostTimes(0.9) },
    rare: { mistake: "", construct: () => closedTour(range(10)), pinned: () => eleven },
    right: { mistake: "", construct: ({ tour }: Walk) => tour },
    crashes: { mistake: "", construct: () => JSON.parse("") },
  };
  const blind = toy({ mutants: { rare: mutants.rare }, conclusions: { visitsAll } });
  expect(check(blind, { mutants: true }).mutants).toMatchObject([{ killed: true, by: "pinned" }]);
  const { rare: _, ...others } = mutants;
  const report = check(toy({ mutants: others }), { mutants: true });
  expect(report.mutants).toMatchObject([
    { killed: true, by: "sampled", conclusion: "visitsAll" },
    { killed: true, by: "sampled", conclusion: "claims" },
    { killed: false },
    { killed: false },
  ]);
  expect(report.holds).toBe(false);
});

test("a mistake that only a mutant's pinned input exposes fails a plain check", () => {
  const eleven = { metric: tabulate(11, () => 1), tour: closedTour(range(11)) };
  const construct = ({ tour }: Walk) => shortcut(tour.points.filter((x) => x < 10));
  expect(check(toy(), { construct }).holds).toBe(true);
  const mutants = { rare: { mistake: "", construct, pinned: () => eleven } };
  expect(check(toy({ mutants }), { construct }).holds).toBe(false);
});

describe("sensitivity", () => {
  const ball = (changes = {}) =>
    defineStatement({
      name: "ball",
      cases: fc.record({
        metric: metrics({ whole: true }),
        radius: fc.integer({ min: 1, max: 9 }),
      }),
      construct: ({ metric, radius }) => pointsWithin(metric, 0, radius),
      bounds: {
        "it is no wider than asked": ({ metric, radius }, points) => ({
          lhs: Math.max(...points.map((x) => metric.distance(0, x))),
          rhs: radius,
        }),
      },
      ...changes,
    });

  test("finds the half of a promise that no conclusion makes", () => {
    expect(check(ball(), { sensitivity: true }).problems).toEqual([
      'Nothing notices the slip "metric longer".',
      'Nothing notices the slip "radius down".',
    ]);
  });

  test("accepts a reason, for a parameter or for one change to it", () => {
    const loose = { metric: "A part will do.", "radius down": "So it will." };
    const { sensitivity } = assertHolds(ball({ loose }), { sensitivity: true });
    expect(sensitivity).toMatchObject([
      { parameter: "metric", caught: false, loose: "A part will do." },
      { change: "up", caught: true, by: "sampled" },
      { change: "down", caught: false, loose: "So it will." },
      { change: "fixed", caught: true },
    ]);
  });

  test("finds a parameter that never leaves one value", () => {
    const cases = fc.record({ metric: metrics({ whole: true }), radius: fc.constant(3) });
    expect(check(ball({ cases }), { sensitivity: true }).problems.join()).toMatch(/radius fixed/);
  });
});

describe("errata", () => {
  const conclusions = { visitsAll, shorter: atMostTimes(0.9, "erratum") };
  const errata = [{ conclusion: "shorter", because: "A star saves nothing.", input: () => star }];

  test("are judged only on request, on the recorded input", () => {
    expect(check(toy({ conclusions, errata })).holds).toBe(true);
    const report = check(toy({ conclusions, errata }), { asPrinted: true });
    expect(report).toMatchObject({ holds: false, counterexample: { lhs: 4, rhs: 3.6 } });
    expect(report.errata?.[0].foundUnaidedAfter).toBeGreaterThan(0);
  });

  test("fall back on a found input, and are not reported where nothing refutes them", () => {
    expect(check(toy({ conclusions }), { asPrinted: true }).counterexample?.distances).toHaveLength(
      3,
    );
    const truthful = toy({
      conclusions: { visitsAll, shorter: atMostTimes(1, "erratum") },
      errata,
    });
    expect(check(truthful, { asPrinted: true })).toMatchObject({ holds: true, errata: [] });
  });
});

describe("exploring", () => {
  test("falsify finds nothing against a true statement", () => {
    expect(falsify(toy(), { runs: 50 })).toMatchObject({ cases: 50, counterexample: null });
  });

  test("falsify finds three points that need the triangle inequality, and they replay", () => {
    const found = falsify(toy(), { drop: "triangle-inequality" }).counterexample as Counterexample;
    expect(found).toMatchObject({ dropped: "triangleInequality", lhs: 5, rhs: 4 });
    const [saved] = readCounterexamples(JSON.stringify(found));
    expect(replay(toy(), saved).counterexample).toEqual(found);
  });

  test("falsify lists the hypotheses when given a wrong one", () => {
    expect(() => falsify(toy(), { drop: "constructor" })).toThrow(
      /no hypothesis[\s\S]*toursTheSpace/,
    );
  });

  test("tighten climbs from a slack input to the bound, and past a false one", () => {
    const cases = fc.constant({ ...star, metric: tabulate(3, () => 4) });
    const conclusions = { noLonger: atMostTimes(1), shorter: atMostTimes(0.9, "erratum") };
    const slack = toy({ cases, conclusions });
    expect(tighten(slack)).toMatchObject([{ start: 0.75, ratio: 1, holds: true }]);
    expect(tighten(slack, { conclusion: "shorter" })).toMatchObject([{ holds: false }]);
    expect(() => tighten(toy({ conclusions: { visitsAll } }))).toThrow(/no inequality/);
  });

  test("an instance is checked, or skipped with the reason", () => {
    const on = (onInstance?: () => Walk[] | string, changes = {}) =>
      checkInstance(toy({ onInstance, ...changes }), star.metric);
    expect(on(() => [star])).toMatchObject({ holds: true, cases: 1, tightness: 1 });
    expect(on(() => [star], { conclusions: { less: atMostTimes(0.5) } }).holds).toBe(false);
    expect(on(() => "it is too large").skipped).toBe("it is too large");
    expect(on(() => [{ ...star, tour: closedTour([0]) }]).skipped).toMatch(/visits every point/);
    expect(on(() => [star], { conclusions: {} }).skipped).toMatch(/none of its conclusions/);
    expect(on().skipped).toBeDefined();
  });

  test("an input prints as a table", () => {
    expect(describeInput(star).split("\n")).toEqual([
      " d │ 0  1  2",
      "───┼────────",
      " 0 │ ·  1  1",
      " 1 │ 1  ·  2",
      " 2 │ 1  2  ·",
      "",
      "tour  0 → 1 → 0 → 2 → 0 (closed)",
    ]);
  });
});

describe("a saved case", () => {
  const saved = {
    ...{ format: 1, statement: "shortcut", kind: "bound", conclusion: "noLonger", says: "" },
    ...{ lhs: 99, rhs: 1, parameters: { tour: star.tour }, derived: [] },
    distances: range(3).map((x) => range(3).map((y) => star.metric.distance(x, y))),
  };
  const replayed = (changes: object) =>
    replay(toy(), readCounterexamples(JSON.stringify({ ...saved, ...changes }))[0]);
  const table = (text: string) => ({ distances: JSON.parse(text) });

  test("is judged afresh, whatever sides it records", () => {
    expect(replayed({})).toMatchObject({ holds: true, instance: { lhs: 4, rhs: 4 } });
  });

  test.each([
    [{ format: 2 }, /has format 2/],
    [{ format: undefined }, /not a saved case/],
    [{ distances: undefined }, /^distances is missing/],
    [table('[[0,"1"],[1,0]]'), /^distances\[0\]\[1\]: .*number/],
    [table("[[0,1],[1]]"), /row 1 has 1 entries/],
    [table("[[0,1],[2,0]]"), /differs/],
    [table("[[1]]"), /is not 0/],
    [table("[[0,1,1],[1,0,3],[1,3,0]]"), /d\(2, 1\) exceeds d\(2, 0\) \+ d\(0, 1\)/],
    [{ parameters: {} }, /parameters.tour is missing/],
    [{ parameters: { tour: { points: ["0"], closed: true } } }, /points\[0\] is a string/],
    [{ parameters: { tour: closedTour([0, 1, 7]) } }, /holds 7, but the points are 0 to 2/],
    [{ parameters: { tour: closedTour([0, 1]) } }, /breaks the hypothesis toursTheSpace/],
    [{ parameters: { tour: star.tour, subset: [1, 1] } }, /subset holds a point twice/],
    [{ conclusion: "other" }, /no conclusion "other"/],
    [{ mutant: "other" }, /no mutant "other"/],
    [{ counterexample: null }, /holds no counterexample/],
  ])("is refused with %j", (changes, message) => {
    expect(() => replayed(changes)).toThrow(message);
  });
});
