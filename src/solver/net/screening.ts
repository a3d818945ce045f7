import type { GuessedBall } from "../../../lemmas/guessed-radii/search.ts";
import type { Metric, Point } from "../../metric/metric.ts";
import type { Guide } from "./guides.ts";

/**
 * Step 1 of Lemma 3.1, with a guide in place of the tour: the radius that cuts the fewest of its
 * edges among the points `left`. A large ball has a long boundary, so cuts are counted per square
 * root of the number of points taken.
 */
export function leastCutting(
  metric: Metric,
  guide: Guide,
  { centre, radii }: GuessedBall,
  left: readonly Point[],
): number {
  const largest = Math.max(...radii);
  if (left.length === 1) return largest;
  const sizes = radii.map(() => 0);
  const cuts = radii.map(() => 0);
  for (const x of left) {
    const from = metric.distance(centre, x);
    if (from > largest) continue;
    for (let i = 0; i < radii.length; i++) if (from <= radii[i]) sizes[i]++;
    for (const y of guide[x]) {
      const to = metric.distance(centre, y);
      if (to <= from || !holds(left, y)) continue;
      for (let i = 0; i < radii.length; i++) if (from <= radii[i] && radii[i] < to) cuts[i]++;
    }
  }
  const badness = cuts.map((count, i) => count / Math.sqrt(sizes[i] || 1));
  return radii[badness.indexOf(Math.min(...badness))];
}

/** Binary search among points in increasing order. */
function holds(points: readonly Point[], y: Point): boolean {
  let [low, high] = [0, points.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (points[middle] < y) low = middle + 1;
    else high = middle;
  }
  return points[low] === y;
}
