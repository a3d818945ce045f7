import { describe, expect, test } from "vitest";
import { lift, normalise, normalisedMetric } from "../../lemmas/normalisation/normalise.ts";
import { statement as normalisation } from "../../lemmas/normalisation/statement.ts";
import { closedTour } from "../../src/graph/tour.ts";
import { distanceMatrix } from "../../src/metric/metric.ts";
import { range } from "../../src/statement/oracles.ts";
import { line } from "../../src/testing/spaces.ts";
import { broken } from "./support.ts";

describe("normalisation", () => {
  // ρ = 200/8/5 = 5.
  const input = { metric: line(0, 5, 4, 6, 200), epsilon: 1 / 8 };

  test("snaps each point to the nearest that is kept, and measures in units of ρ", () => {
    const snapped = normalise(input);
    expect(snapped).toEqual({ unit: 5, net: [0, 3, 4], snappedTo: [0, 3, 3, 3, 4] });
    expect(distanceMatrix(normalisedMetric(input.metric, snapped))[0]).toEqual([0, 1.2, 40]);
  });

  test("puts the snapped points back once, after the first visit to their net point", () => {
    expect(lift(normalise(input), closedTour([4, 3, 0, 3]))).toEqual(
      closedTour([4, 3, 1, 2, 0, 3]),
    );
  });

  test("keeps one point if all coincide", () => {
    expect(normalise({ metric: line(7, 7), epsilon: 0.1 })).toEqual({
      unit: 1,
      net: [0],
      snappedTo: [0, 0],
    });
  });

  test.each([
    ["distancesExceedOne", { unit: 6 }],
    ["distancesExceedOne", { unit: Infinity }],
    ["smallDiameter", { unit: 4 }],
    ["snapsToTheNet", { snappedTo: [0, 1, 3, 3, 4] }],
    ["shortMoves", { snappedTo: [0, 4, 3, 3, 4] }],
  ])("%s does not take the witness's word", (conclusion, lie) => {
    const toured = { ...input, tour: closedTour(range(5)) };
    expect(broken(normalisation, toured, { ...normalisation.construct(toured), ...lie })).toEqual([
      conclusion,
    ]);
  });
});
