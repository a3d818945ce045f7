// Exercise 6: an optimal tour that needs two trees. See handout.md.
import { allPoints, closedTour, pointMetric } from "doubling-tsp";
import type { Example } from "./types.ts";

// Yours, drawn from your student id. Changing them here does not change the grader's.
const parameters = { radius: 150, count: 6 }; // PARAMETERS

/** An optimal tour that crosses a ball four times, and still spends nearly 2·MST(B) in it. */
export function twoTrees(): Example {
  const { radius, count } = parameters;
  // BEGIN SOLUTION
  // On a line, any tour that goes out and back is optimal. Put a point just beyond each end of the
  // ball, and let the tour stop just inside each end, on both ways.
  const middle = [...Array(count - 4).keys()];
  const out = [-radius - 1, -radius, ...middle, radius, radius + 1];
  const back = [radius - 1, 1 - radius];
  const metric = pointMetric([...out, ...back].map((place) => [place]));
  return { metric, tour: closedTour(allPoints(metric)), centre: 2 };
  // END SOLUTION
}
