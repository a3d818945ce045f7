// Exercise 5: stitching an open tour. See handout.md.
import { allPoints, openTour, pointMetric } from "doubling-tsp";
import type { Crossed } from "./types.ts";

// Yours, drawn from your student id. Changing them here does not change the grader's.
const parameters = { count: 6, gap: 40 }; // PARAMETERS

/** An open tour whose ends are 1 apart, and a cluster for which the bound of stitching fails. */
export function looseEnd(): Crossed {
  const { count, gap } = parameters;
  // BEGIN SOLUTION
  // On a line, the tour starts deep inside the cluster and walks a long way before it first
  // crosses. A closed tour of the cluster must come all that way back, and nothing pays for it.
  const first = Array.from({ length: count - 1 }, (_, i) => 100 * i);
  const door = first[count - 2];
  const places = [...first, door + 1, door + gap, -1];
  const metric = pointMetric(places.map((place) => [place]));
  return { metric, tour: openTour(allPoints(metric)), cluster: [...first.keys(), count] };
  // END SOLUTION
}
