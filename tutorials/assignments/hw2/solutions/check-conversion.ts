// Exercise 4: the property of being a conversion. See handout.md.
import { edgesOf, tourWeight } from "doubling-tsp";
import { isRespectful } from "./respect.ts";
import type { NetTour, Route } from "./types.ts";

/** Whether `converted.tour` is a conversion of `input.tour`, whoever built it and however. */
export function isConversion(input: NetTour, converted: Route): boolean {
  // BEGIN SOLUTION
  const { metric, epsilon, tour } = input;
  const { points } = converted.tour;
  // Matching each stop as early as possible leaves the most room for the rest.
  let matched = 0;
  for (const x of points) if (x === tour.points[matched]) matched++;
  const keepsOrder = matched === tour.points.length;
  const respects = edgesOf(converted.tour).every(([x, y]) => isRespectful(input, x, y));
  const limit = (1 + 16 * epsilon) * tourWeight(metric, tour);
  return keepsOrder && respects && tourWeight(metric, converted.tour) <= limit;
  // END SOLUTION
}
