// Exercise 6: the worst case of the lottery. See handout.md.
import { graphMetric, type WeightedEdge } from "doubling-tsp";
import type { Example } from "./types.ts";

// Yours, drawn from your student id. Changing them here does not change the grader's.
const parameters = { a: 20, k: 6 }; // PARAMETERS

/** A net of k points, and a pair that the lottery cuts with chance (h(k) − 1/2) · d(x, y)/a. */
export function harmonic(): Example {
  const { a, k } = parameters;
  // BEGIN SOLUTION
  // Two centres cover x and y, one each, so radius a always cuts. Each further centre stands 1
  // further off, and has a radius of its own at which it cuts if it comes before all nearer ones.
  const [x, y] = [0, 1];
  const net = Array.from({ length: k }, (_, j) => j + 2);
  const spokes = net.map((u, j): WeightedEdge => (j === 0 ? [y, u, a] : [x, u, a + j - 1]));
  return { metric: graphMetric(k + 2, [[x, y, 1], ...spokes]), net, pair: [x, y] };
  // END SOLUTION
}
