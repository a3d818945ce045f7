import { smallestCover } from "./cover.ts";
import { allPoints, ball, type Metric, type Point } from "./metric.ts";
import { farthestFirst, greedyNet } from "./nets.ts";
import { TOLERANCE } from "./tolerance.ts";

/** The doubling constant λ of a space, or a bound on it. */
export interface Doubling {
  /** Every ball is covered by this many balls of half its radius. */
  readonly constant: number;
  /** log₂ of the constant: the paper's ddim(S). */
  readonly dimension: number;
  /** Whether some ball needs that many. If not, both numbers are only upper bounds. */
  readonly exact: boolean;
}

/** Every ball is searched only if the balls times the pairs of points number at most this. */
const MOST_WORK = 1e8;
const MOST_POINTS = 256;
const ALWAYS_SEARCHED = 48;
/** Larger spaces are searched only if they have so few different distances from each point. */
const FEW_RADII = 16;

/**
 * The doubling constant: the most closed balls of radius R/2, centred anywhere in the space, that
 * a ball of radius R needs to be covered. It is searched for exactly up to 48 points, and up to
 * 256 if there are few different distances. Otherwise it is bounded above, in time n² log n.
 *
 * @example
 * ```ts
 * import { doublingConstant, pointMetric } from "doubling-tsp";
 *
 * doublingConstant(pointMetric([[0], [1], [2]])).constant; // => 3
 * ```
 */
export function doublingConstant(metric: Metric): Doubling {
  const { constant, exact } = isSearchable(metric) ? searchEveryBall(metric) : boundByNets(metric);
  return { constant, dimension: Math.log2(constant), exact };
}

/** Between two distances from x the ball stays the same while the half balls grow. */
function radiiAt(metric: Metric, x: Point): Set<number> {
  return new Set(allPoints(metric).map((y) => metric.distance(x, y)));
}

function isSearchable(metric: Metric): boolean {
  if (metric.size > MOST_POINTS) return false;
  if (metric.size <= ALWAYS_SEARCHED) return true;
  const most = Math.min(FEW_RADII, MOST_WORK / metric.size ** 3);
  return allPoints(metric).every((x) => radiiAt(metric, x).size <= most + 1);
}

function searchEveryBall(metric: Metric): Omit<Doubling, "dimension"> {
  let [needed, enough] = [1, 1];
  const seen = new Set<string>();
  for (const x of allPoints(metric)) {
    for (const R of radiiAt(metric, x)) {
      const points = ball(metric, x, R);
      // A net is a cover, and mostly shows at once that this ball sets no record.
      if (greedyNet(metric, R / 2, points).length <= needed) continue;
      if (seen.has(`${R} ${points}`)) continue;
      seen.add(`${R} ${points}`);
      const { centres, smallest } = smallestCover(metric, points, R / 2);
      enough = Math.max(enough, centres.length);
      if (smallest) needed = Math.max(needed, centres.length);
    }
  }
  return { constant: enough, exact: enough === needed };
}

/**
 * The points whose farthest-first gap exceeds R/2 are a net, and those of them within 3R/2 of x
 * cover B(x, R). So each point serves x for one interval of radii: count the deepest overlap.
 */
function boundByNets(metric: Metric): Omit<Doubling, "dimension"> {
  const { order, gaps } = farthestFirst(metric);
  let constant = 1;
  for (const x of order) {
    const [starts, ends]: number[][] = [[], []];
    order.forEach((u, k) => {
      const start = metric.distance(x, u) / (1.5 + TOLERANCE);
      if (start >= 2 * gaps[k]) return;
      starts.push(start);
      ends.push(2 * gaps[k]);
    });
    starts.sort((a, b) => a - b);
    // The gaps only fall, so the intervals end in reverse order.
    let ended = 0;
    starts.forEach((start, k) => {
      while (ends[ends.length - 1 - ended] <= start) ended++;
      constant = Math.max(constant, k + 1 - ended);
    });
  }
  return { constant, exact: false };
}
