// Exercise 5: a split whose overlap misses the cross-points. See handout.md.
import { pointMetric } from "doubling-tsp";
import type { Centred } from "./types.ts";

// Yours, drawn from your student id. Changing them here does not change the grader's.
const parameters = { radius: 200, collar: 30, shared: 4 }; // PARAMETERS

/** A ball and the rest, with `shared` points in common, whose two tours cost too much. */
export function leap(): Centred {
  const { radius, shared } = parameters;
  // BEGIN SOLUTION
  // The overlap is a tight clump on the left rim, and the only outside point is beyond the right
  // rim. The best tour leaps the collar there. Both pieces must cross the ball, and both pay.
  const overlap = Array.from({ length: shared }, (_, k) => k - radius);
  const places = [0, ...overlap, radius + 1];
  return { metric: pointMetric(places.map((place) => [place])), centre: 0 };
  // END SOLUTION
}
