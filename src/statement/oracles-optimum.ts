// The checkers' own optima. They share nothing with src/graph/optimum.ts.
import type { Tour } from "../graph/tour.ts";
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
  const length = lengths.get(key) ?? shortestCycle(metric, points).length;
  known.set(metric, lengths.set(key, length));
  return length;
}

/** OPT(points) itself, or `undefined` if there are too many points. */
export function optimalTourOf(
  metric: Metric,
  points: readonly Point[] = range(metric.size),
): Tour | undefined {
  if (points.length > OPTIMUM_REACH) return undefined;
  return { points: shortestCycle(metric, points).order, closed: true };
}

/** Extends paths from home one point at a time, keeping the shortest for each set and last point. */
function shortestCycle(
  metric: Metric,
  points: readonly Point[],
): { length: number; order: Point[] } {
  const [home, ...others] = points;
  const k = others.length;
  if (k === 0) return { length: 0, order: [...points] };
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

  // Backwards from home, the point before is the one by way of which the path is shortest.
  const order = [home];
  let length = 0;
  for (let seen = all; order.length <= k; ) {
    const via = others.map((x, i) => shortest[seen * k + i] + metric.distance(x, order[0]));
    const last = via.indexOf(Math.min(...via));
    if (seen === all) length = via[last];
    order.unshift(others[last]);
    seen &= ~(1 << last);
  }
  return { length, order };
}
