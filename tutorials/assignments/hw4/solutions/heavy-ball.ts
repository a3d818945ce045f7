// Exercise 1: a ball that shows a tour to be wasteful. See handout.md.
import { allPoints, ball, edgesOf, minimumSpanningTree, weight } from "doubling-tsp";
import type { Ball, Toured } from "./types.ts";

/** A ball B with the greatest waste, T[B] − 2·MST(B). */
export function heavyBall({ metric, tour }: Toured): Ball {
  // BEGIN SOLUTION
  let best = { centre: 0, radius: 0, waste: 0 };
  for (const centre of allPoints(metric)) {
    // A ball changes only when its radius reaches another point.
    for (const radius of allPoints(metric).map((x) => metric.distance(centre, x))) {
      const points = ball(metric, centre, radius);
      const inside = edgesOf(tour).filter((step) => step.every((x) => points.includes(x)));
      const waste =
        weight(metric, inside) - 2 * weight(metric, minimumSpanningTree(metric, points));
      if (waste > best.waste) best = { centre, radius, waste };
    }
  }
  return { centre: best.centre, radius: best.radius };
  // END SOLUTION
}
