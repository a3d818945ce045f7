// Exercise 5: the lower bound with too few gates. See handout.md.
import { closedTour, graphMetric, type WeightedEdge } from "doubling-tsp";
import type { Example } from "./types.ts";

// Yours, drawn from your student id. Changing them here does not change the grader's.
const parameters = { radius: 60, reach: 75, count: 4 }; // PARAMETERS

/** A ball of `count` points whose tree outweighs T[B(u, 3R)] + 2·MST(G). */
export function nearGates(): Example {
  const { radius, reach, count } = parameters;
  // BEGIN SOLUTION
  // A spider. On each leg there is a point of the ball, and a porch just too far out to be a gate.
  // The tour comes from afar to the porch, steps in and out, and leaves. It never walks the leg.
  const [centre, afar] = [0, 1];
  const edges: WeightedEdge[] = [[centre, afar, 4 * radius]];
  const points = [centre, afar];
  for (let leg = 1; leg < count; leg++) {
    const [inner, porch] = [2 * leg, 2 * leg + 1];
    edges.push([centre, inner, radius], [inner, porch, reach + 1 - radius]);
    points.push(porch, inner, porch, afar);
  }
  return { metric: graphMetric(2 * count, edges), tour: closedTour(points), centre };
  // END SOLUTION
}
