import fc, { type Arbitrary } from "fast-check";
import { allPoints, type Metric, subspace } from "../../src/metric/metric.ts";
import type { Random } from "../../src/metric/random.ts";
import { crowdedPairs } from "../../src/statement/oracles-nets.ts";
import type { Evidence } from "../../src/testing/evidence.ts";
import { checkableParts, onEveryMetric } from "../../src/testing/families.ts";
import { metrics, tabulate } from "../../src/testing/generators.ts";
import { normalise, normalisedMetric } from "../normalisation/normalise.ts";
import { line } from "../packing/cases-spaces.ts";
import type { Hierarchy } from "./hierarchy.ts";
import { mutants } from "./mutants.ts";
import { type NetsInput, statement } from "./statement.ts";

/** With s = 6 and ε = 1/8 these reach three levels of nets, and edges that must respect two. */
export const ACROSS_SCALES = [2, 7, 50, 52, 300];

/** Parts of a user's space, normalised unless their distances exceed 1 as they are. */
export function normalisedParts(space: Metric, random: Random): Metric[] {
  return checkableParts(space, random).map((metric) =>
    crowdedPairs(metric, allPoints(metric), 1).length === 0
      ? metric
      : normalisedMetric(metric, normalise({ metric, epsilon: 1 / 8 })),
  );
}

/** The nets depend on the order of the points, so each point comes first in turn. */
export function rotations(metric: Metric): Metric[] {
  return allPoints(metric).map((first) => {
    const order = allPoints(metric).map((x) => (x + first) % metric.size);
    return tabulate(metric.size, subspace(metric, order).distance);
  });
}

function withScales(spaces: Arbitrary<Metric>, ...scales: number[]): Arbitrary<NetsInput> {
  return fc.tuple(spaces, fc.constantFrom(...scales)).map(([metric, s]) => ({ metric, s }));
}

const spaces = fc.oneof(
  metrics({ minSize: 4, maxSize: 16, spread: 40 }),
  metrics({ minSize: 4, maxSize: 16, least: 2, spread: 2000 }),
  metrics({ minSize: 1, maxSize: 12, least: 2, spread: 1e9 }),
);

function everyScale(metric: Metric): NetsInput[] {
  return rotations(metric).flatMap((rotated) => [2, 6].map((s) => ({ metric: rotated, s })));
}

/** The evidence for the hierarchy of nets. */
export const evidence: Evidence<NetsInput, Hierarchy> = {
  statement,
  standing: "proved",
  cases: withScales(spaces, 1.5, 2, 2.5, 3, 4, 6, 6),
  nearTheBound: () => [{ metric: line(0, 6, 12, 36, 72, 216), s: 6 }],
  enumerate: (depth) =>
    [[1, 2, 3, 4], ACROSS_SCALES].map((distances) =>
      onEveryMetric(
        [1, depth === "full" ? 5 : 4],
        distances,
        "each point on top; s = 2 and 6",
        everyScale,
      ),
    ),
  without: {
    scalesGrow: withScales(spaces, 1),
    distancesAtLeastOne: withScales(
      metrics({ minSize: 3 }).map((m) => tabulate(m.size, (x, y) => m.distance(x, y) / 4)),
      6,
    ),
  },
  neighbours: (input) => [2, 4, 6].map((s) => ({ ...input, s })),
  onInstance: (space, random) =>
    normalisedParts(space, random).flatMap((metric) => [2, 6].map((s) => ({ metric, s }))),
  errata: [
    {
      conclusion: "wholeSpaceIsANet",
      because:
        "The points of a 1-net are more than 1 apart, and the closest pair is exactly 1 apart.",
      input: () => ({ metric: line(0, 1, 7), s: 6 }),
    },
  ],
  mutants,
};
