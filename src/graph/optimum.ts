import { InputError } from "../metric/input-error.ts";
import { allPoints, distanceMatrix, type Metric, type Point, subspace } from "../metric/metric.ts";
import { closedTour, type Tour } from "./tour.ts";

/** The table has n·2^(n−1) entries: 370 MB at this size. */
export const MAX_EXACT_POINTS = 22;

/**
 * OPT(points): a shortest closed tour, by the dynamic program of Bellman, Held and Karp. It visits
 * each point once, and needs no triangle inequality.
 *
 * @throws {@link InputError} above 22 points.
 * @example
 * ```ts
 * import { optimalTour, pointMetric, tourWeight } from "doubling-tsp";
 *
 * const square = pointMetric([[0, 0], [1, 1], [1, 0], [0, 1]]);
 * tourWeight(square, optimalTour(square)); // => 4
 * ```
 */
export function optimalTour(metric: Metric, points: readonly Point[] = allPoints(metric)): Tour {
  if (points.length > MAX_EXACT_POINTS) {
    throw new InputError(
      `The exact optimum is limited to ${MAX_EXACT_POINTS} points, and this input has ${points.length}.`,
    );
  }
  if (points.length <= 3) return closedTour([...points]);
  const d = distanceMatrix(subspace(metric, points));
  const home = points.length - 1;
  // path[set * home + x]: the shortest path from home through exactly `set`, ending at its member x.
  const path = new Float64Array(home << home);

  /** The member of `set` at which a path from home should end if its next stop is `to`. */
  const bestLast = (set: number, to: number): number => {
    let best = home;
    let least = Infinity;
    for (let rest = set; rest !== 0; rest &= rest - 1) {
      const x = 31 - Math.clz32(rest & -rest);
      const length = path[set * home + x] + d[to][x];
      if (length < least) {
        best = x;
        least = length;
      }
    }
    return best;
  };

  for (let set = 1; set < 1 << home; set++) {
    for (let x = 0; x < home; x++) {
      if ((set & (1 << x)) === 0) continue;
      const before = set ^ (1 << x);
      const last = bestLast(before, x);
      path[set * home + x] = (before === 0 ? 0 : path[before * home + last]) + d[x][last];
    }
  }

  const order: number[] = [];
  for (let set = (1 << home) - 1, x = home; set !== 0; set ^= 1 << x) {
    x = bestLast(set, x);
    order.push(x);
  }
  return closedTour([...order, home].map((i) => points[i]));
}
