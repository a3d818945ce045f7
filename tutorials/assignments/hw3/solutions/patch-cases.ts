// Exercise 4: a generator that exposes wrong patchers. See handout.md.
import { closedTour, openTour, pointMetric } from "doubling-tsp";
import type { Crossed } from "./types.ts";

/** A space of at most 10 points, a tour of all of them with at most 40 visits, and a cluster. */
export function patchCase(seed: number): Crossed {
  // BEGIN SOLUTION
  // A long, thin rectangle, whose lower side is the cluster. Each lap walks each long side once,
  // and crosses twice at the same two points. Sorting makes it walk each long side there and back.
  const corners = [
    [0, 0],
    [50, 0],
    [50, 1],
    [0, 1],
  ];
  const metric = pointMetric(corners, "manhattan");
  const laps = 1 + (seed % 5);
  const points = Array.from({ length: 4 * laps }, (_, i) => i % 4);
  // An open tour that ends where it has been before.
  const tour = seed % 2 === 0 ? closedTour(points) : openTour([...points, 1]);
  return { metric, tour, cluster: [0, 1] };
  // END SOLUTION
}
