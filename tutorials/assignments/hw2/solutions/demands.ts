// Exercise 1: the levels that a tour demands. See handout.md.
import { allPoints, edgesOf } from "doubling-tsp";
import type { Demands, ScaledTour } from "./types.ts";

/** For each point, the highest level that any step from or to it needs. */
export function demands({ metric, s, epsilon, tour }: ScaledTour): Demands {
  // BEGIN SOLUTION
  const levels = allPoints(metric).map(() => 0);
  for (const [x, y] of edgesOf(tour)) {
    const scale = epsilon * metric.distance(x, y);
    // Powers of a whole number are exact, and quotients of logarithms are not.
    let level = 0;
    while (s ** (level + 1) <= scale) level++;
    for (const end of [x, y]) levels[end] = Math.max(levels[end], level);
  }
  return { levels };
  // END SOLUTION
}
