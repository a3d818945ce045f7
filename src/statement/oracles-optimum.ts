// The checkers' own optima. They give only lengths, and share nothing with src/graph/optimum.ts.
import type { Metric, Point } from "../metric/metric.ts";
import { range } from "./oracles.ts";

/** Beyond this many points a checker does without the optimum. */
export const OPTIMUM_REACH = 13;

const known = new WeakMap<Metric, Map<string, number>>();

/** w(OPT(points)), or `undefined` if there are too many points. */
export function optimumOf(
  metric: Metric,
  points: readonly Point[] = range(metric.size),
): number | undefined {
  if (points.length > OPTIMUM_REACH) return undefined;
  const lengths = known.get(metric) ?? new Map<string, number>();
  const key = points.toSorted((x, y) => x - y).join();
  const length = lengths.get(key) ?? shortestCycle(metric, points);
  known.set(metric, lengths.set(key, length));
  return length;
}

/** Extends paths from home one point at a time, keeping the shortest for each set and last point. */
function shortestCycle(metric: Metric, [home, ...others]: readonly Point[]): number {
  const k = others.length;
  if (k === 0) return 0;
  const d = others.map((x) => others.map((y) => metric.distance(x, y)));
  const shortest = new Float64Array(k << k).fill(Infinity);
  others.forEach((x, i) => {
    shortest[(k << i) + i] = metric.distance(home, x);
  });
  const all = (1 << k) - 1;
  for (let seen = 1; seen < all; seen++) {
    for (let last = 0; last < k; last++) {
      const sofar = shortest[seen * k + last];
      if (sofar === Infinity) continue;
      for (let next = 0; next < k; next++) {
        if ((seen >> next) & 1) continue;
        const at = (seen | (1 << next)) * k + next;
        shortest[at] = Math.min(shortest[at], sofar + d[last][next]);
      }
    }
  }
  return Math.min(...others.map((x, i) => shortest[all * k + i] + metric.distance(x, home)));
}
