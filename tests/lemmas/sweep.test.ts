import { describe, expect, test } from "vitest";
import { normalise, normalisedMetric } from "../../lemmas/normalisation/normalise.ts";
import { rectangle, sweepCase } from "../../lemmas/sweep/cases.ts";
import { sweep as tuned } from "../../lemmas/sweep/fast/sweep.ts";
import { mutants } from "../../lemmas/sweep/mutants.ts";
import { statement } from "../../lemmas/sweep/statement.ts";
import { shareOut, sweep, sweepLevel } from "../../lemmas/sweep/sweep.ts";
import { doubledTreeTour } from "../../lemmas/tree-tour/double-tree.ts";
import { closedTour, openTour } from "../../src/graph/tour.ts";
import { range, tourLength } from "../../src/statement/oracles.ts";
import { line } from "../../src/testing/spaces.ts";
import { runTrial } from "../../src/testing/trial.ts";
import { broken, inOrder, space } from "./support.ts";

describe("the rectangle", () => {
  const input = rectangle();
  const { hierarchy, cuts, pieces } = sweep(input);

  test("is cut at level 5 around point 0, and once more around point 8", () => {
    expect(cuts[0]).toEqual({
      level: 5,
      centre: 0,
      radius: 32,
      piece: [0, 1, 2, 3, 8, 9, 10],
      kept: [0, 2, 3, 8, 9],
      seam: [0, 2, 3, 6, 7, 8, 9],
    });
    expect(cuts.map(({ centre }) => centre)).toEqual([0, 8]);
    expect(pieces[2]).toEqual([0, 2, 3, 4, 5, 6, 8, 9]);
  });

  test("shares its tour of 208 into walks of 184 and 212", () => {
    const stage = sweepLevel(input, hierarchy, 5);
    const walks = shareOut({ ...stage, k: Infinity }, hierarchy, cuts[0], inOrder(input.metric));
    expect(walks.map((walk) => tourLength(input.metric, walk))).toEqual([184, 212]);
  });

  test("is dense only below q = 80/32", () => {
    const firstCentre = (q: number) => sweep({ ...input, q }).cuts[0];
    expect([2.49, 2.5].map((q) => firstCentre(q)?.centre === 0)).toEqual([true, false]);
  });

  test.each([
    [{ hierarchy: { ...hierarchy, s: 3 } }, "oneHierarchy"],
    [{ cuts: cuts.toReversed() }, "cutsTheDenseBalls"],
    [{ cuts: [{ ...cuts[0], radius: 33 }, cuts[1]] }, "pieceIsABall"],
    [{ cuts: [cuts[0], { ...cuts[1], kept: cuts[1].kept.slice(1) }] }, "keepsTheNet"],
    [{ pieces: pieces.slice(1) }, "piecesAreLinked"],
    [{ rests: undefined }, "startsNetRespecting"],
    [{ shares: [closedTour([0]), closedTour([0])] }, "walksVisitTheirSets"],
  ])("rejects witness %#", (lie, conclusion) => {
    const construct = () => ({ ...sweep(input), ...lie });
    expect(runTrial({ ...statement, construct }, input).failure?.conclusion).toBe(conclusion);
  });
});

test("a short edge into a collar point needs that point in the seam", () => {
  const input = sweepCase(line(0, 64, 2, 31, 33, 36), {
    q: 1 / 2,
    tour: closedTour([0, 2, 3, 4, 5, 1]),
  });
  const { construct } = mutants["no-collar"];
  expect(broken(statement, input, construct(input))).toContain("coloursMeetInTheSeam");
});

test("no set on a line is cut at q = 2", () => {
  expect(sweep(sweepCase(line(...range(80).map((x) => 2 * x)))).cuts).toEqual([]);
});

test.each(["uniform", "clusters", "tree", "laakso"] as const)(
  "a %s space of 60 points is cut alike by both twins, and meets the statement",
  (family) => {
    const whole = space(family, 60);
    const metric = normalisedMetric(whole, normalise({ metric: whole, epsilon: 1 / 64 }));
    const input = sweepCase(metric, { q: 1, K: 2, tour: doubledTreeTour(metric) });
    const { failure, witness } = runTrial(statement, input);
    expect(failure).toBeUndefined();
    expect(witness?.cuts.length).toBeGreaterThan(0);
    expect(tuned(input)).toEqual(witness);
  },
);

test.each([
  { epsilon: 0 },
  { epsilon: 0.2 },
  { q: NaN },
  { K: 0 },
  { K: 1.5 },
  { metric: line(0, 1) },
  { tour: openTour(range(11)) },
])("refuses %j", (bad) => {
  for (const run of [sweep, tuned]) {
    expect(() => run({ ...rectangle(), ...bad })).toThrow("The sweep needs");
  }
});

test("refuses an infinite distance", () => {
  const metric = { size: 2, distance: (x, y) => (x === y ? 0 : Infinity) };
  expect(() => tuned(sweepCase(metric))).toThrow("from point 0 to point 1 is Infinity");
});
