// Exercise 6: how far nets drift when they are built from the bottom up. See handout.md.
import { allPoints, pointMetric } from "doubling-tsp";
import type { Tower } from "./types.ts";

// Yours, drawn from your student id. Changing them here does not change the grader's.
const parameters = { b: 3, s: 2, k: 3 }; // PARAMETERS

/** Nets N_0 ⊇ … ⊇ N_k that leave some point as far from N_k as they can. */
export function driftingTower(): Tower {
  const { b, s, k } = parameters;
  // BEGIN SOLUTION
  // Points on a line, with gaps bs, bs², …. Each level loses its first point, which the next
  // point only just covers, so all the steps lead the same way.
  const places = [0];
  for (let i = 1; i <= k; i++) places.push(places[i - 1] + b * s ** i);
  const metric = pointMetric(places.map((place) => [place]));
  return { metric, nets: places.map((_, i) => allPoints(metric).slice(i)) };
  // END SOLUTION
}
