// Exercise 5: packing without strict separation. See handout.md.
import { matrixMetric } from "doubling-tsp";
import type { Packing } from "./types.ts";

// Yours, drawn from your student id. Changing them here does not change the grader's.
const parameters = { radius: 10, count: 6 }; // PARAMETERS

/** `count` points in a ball, pairwise at least its radius apart, in a space with λ < `count`. */
export function crowdedBall(): Packing {
  const { radius, count } = parameters;
  // BEGIN SOLUTION
  // The subset is equidistant. One more point lies halfway between the first two, so that one
  // half ball covers both of them, and count − 1 half balls cover everything.
  const subset = [...Array(count).keys()];
  const hub = count;
  const distance = (x: number, y: number): number => {
    if (x === y) return 0;
    return Math.max(x, y) === hub && Math.min(x, y) < 2 ? radius / 2 : radius;
  };
  const space = [...subset, hub];
  const metric = matrixMetric(space.map((x) => space.map((y) => distance(x, y))));
  return { metric, centre: 0, subset };
  // END SOLUTION
}
