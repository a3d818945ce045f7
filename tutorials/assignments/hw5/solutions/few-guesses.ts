// Exercise 3: a few radii that serve every centre. See handout.md.
import { edgesOf, type Point } from "doubling-tsp";
import type { Guesses, WatchedTour } from "./types.ts";

/** At most 1 + log₂ k radii, among which each of the k centres finds a quiet one. */
export function fewGuesses({ metric, a, centres, tour }: WatchedTour): Guesses {
  // BEGIN SOLUTION
  const all = Array.from({ length: a }, (_, k) => a + k);
  const short = edgesOf(tour).filter(([x, y]) => metric.distance(x, y) <= a);
  const noise = (u: Point, r: number): number =>
    short.filter(([x, y]) => metric.distance(u, x) <= r !== metric.distance(u, y) <= r).length;
  const quietRadii = (u: Point): number[] => {
    const total = all.reduce((sum, r) => sum + noise(u, r), 0);
    return all.filter((r) => a * noise(u, r) <= 2 * total);
  };

  // By Markov's inequality more than half of the radii are quiet for each centre. So some radius
  // is quiet for more than half of the centres that are still waiting.
  const radii: number[] = [];
  let waiting = centres.map(quietRadii);
  while (waiting.length > 0) {
    const votes = all.map((r) => waiting.filter((quiet) => quiet.includes(r)).length);
    const winner = all[votes.indexOf(Math.max(...votes))];
    radii.push(winner);
    waiting = waiting.filter((quiet) => !quiet.includes(winner));
  }
  return { radii };
  // END SOLUTION
}
