// The two halves of being a net, for the conclusions and hypotheses of all the exercises.
import type { Metric, Point } from "doubling-tsp";
import { oracles } from "doubling-tsp/testing";

/** A fault for each pair of `net` that is not more than b apart. */
export function crowded(metric: Metric, net: readonly Point[], b: number): string[] {
  return oracles
    .pairsOf(net)
    .filter(([u, v]) => metric.distance(u, v) <= b)
    .map(
      ([u, v]) => `net points ${u} and ${v} are ${metric.distance(u, v)} apart, not more than ${b}`,
    );
}

/** A fault for each of `points` that is not within b of `net`. */
export function uncovered(
  metric: Metric,
  net: readonly Point[],
  b: number,
  points: readonly Point[] = oracles.range(metric.size),
): string[] {
  return points
    .filter((x) => net.every((u) => metric.distance(u, x) > b))
    .map((x) => `point ${x} has no net point within ${b}`);
}
