// Exercise 5: carving without a bound on the dimension. See handout.md.
import { graphMetric, type WeightedEdge } from "doubling-tsp";
import type { Example } from "./types.ts";

// Yours, drawn from your student id. Changing them here does not change the grader's.
const parameters = { a: 80, factor: 6 }; // PARAMETERS

/** A net, in order, and a pair that is cut with a chance above factor · d(x, y)/a. */
export function gauntlet(): Example {
  const { a, factor } = parameters;
  // BEGIN SOLUTION
  // A star around x, with y just behind it. Each far centre cuts the pair if it draws its largest
  // radius, and otherwise misses both, so the pair runs the same risk again and again.
  const [x, y] = [0, 1];
  const far = Array.from({ length: factor + 3 }, (_, k) => k + 2);
  const spokes = far.map((u): WeightedEdge => [x, u, 2 * a - 1]);
  const metric = graphMetric(far.length + 2, [[x, y, 1], ...spokes]);
  return { metric, net: [...far, x], pair: [x, y] };
  // END SOLUTION
}
