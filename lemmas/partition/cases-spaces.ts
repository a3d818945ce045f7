// Spaces that the cases of sections 2 and 3 are built from.
import fc, { type Arbitrary } from "fast-check";
import type { Metric } from "../../src/metric/metric.ts";
import type { Random } from "../../src/metric/random.ts";
import { range } from "../../src/statement/oracles.ts";
import { checkableParts } from "../../src/testing/families.ts";
import { metrics, tabulate } from "../../src/testing/generators.ts";
import { normalise, normalisedMetric } from "../normalisation/normalise.ts";
import { centresNear, type Scale } from "./statement-checks.ts";

/**
 * Clumps that hang by their first points from the points of `frame`, whose distances are multiplied
 * by `factor`. Clump k hangs from point k, and the points are numbered clump by clump.
 */
export function hung(frame: Metric, factor: number, clumps: readonly Metric[]): Metric {
  const points = clumps.flatMap((clump, k) => range(clump.size).map((x) => ({ k, x })));
  return tabulate(points.length, (first, second) => {
    const [u, v] = [points[first], points[second]];
    if (u.k === v.k) return clumps[u.k].distance(u.x, v.x);
    return (
      clumps[u.k].distance(u.x, 0) +
      factor * frame.distance(u.k, v.k) +
      clumps[v.k].distance(0, v.x)
    );
  });
}

/** Two or three clumps of any family, `factor` times as far apart as the points of a small space. */
export function clumpsApart(clumps: Arbitrary<Metric>, factor: number): Arbitrary<Metric> {
  return fc
    .tuple(
      metrics({ minSize: 3, maxSize: 3, spread: 3 }),
      fc.array(clumps, { minLength: 2, maxLength: 3 }),
    )
    .map(([frame, some]) => hung(frame, factor, some));
}

/** A user's space, or parts of it if it is large, scaled and snapped so that nets can be built. */
export function normalisedParts(space: Metric, random: Random): Metric[] {
  return checkableParts(space, random).map((metric) =>
    normalisedMetric(metric, normalise({ metric, epsilon: 1 / 8 })),
  );
}

/** The least D that meets the hypothesis of Claim 2.1. It is at most the true dimension. */
export function leastDimension(scale: Omit<Scale, "ddim">): number {
  const counts = range(scale.metric.size).map((x) => centresNear(scale, [x]));
  return Math.max(1, Math.log2(Math.max(...counts)) / 2);
}
