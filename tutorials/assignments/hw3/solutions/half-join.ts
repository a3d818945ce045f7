// Exercise 1: mending parities with half a tour. See handout.md.
import { type Edge, edgesOf, weight } from "doubling-tsp";
import type { Join, MarkedTour } from "./types.ts";

/** Steps of the tour, of at most half its weight, whose odd points are exactly `subset`. */
export function halfJoin({ metric, tour, subset }: MarkedTour): Join {
  // BEGIN SOLUTION
  // The marked points cut the tour into an even number of arcs. Every other arc makes a join, and
  // so do the rest.
  const halves: Edge[][] = [[], []];
  let side = 0;
  for (const [x, y] of edgesOf(tour)) {
    halves[side].push([x, y]);
    if (subset.includes(y)) side = 1 - side;
  }
  const [first, second] = halves;
  return { edges: weight(metric, first) <= weight(metric, second) ? first : second };
  // END SOLUTION
}
