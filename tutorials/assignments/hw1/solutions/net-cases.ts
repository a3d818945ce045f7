// Exercise 4: a generator that exposes wrong nets. See handout.md.
import { pointMetric, seededRandom } from "doubling-tsp";
import type { ScaledSpace } from "./types.ts";

/** A space of at most 6 points with whole distances, and a whole scale b. */
export function netCase(seed: number): ScaledSpace {
  const random = seededRandom(seed);
  // BEGIN SOLUTION
  // A few places close together, in any order: ties with b are common, and so are near misses.
  const b = 2 + Math.floor(2 * random());
  const drawn = new Set<number>();
  while (drawn.size < 6) drawn.add(Math.floor(10 * random()));
  const places = [...drawn];
  return { metric: pointMetric(places.map((place) => [place])), b };
  // END SOLUTION
}
