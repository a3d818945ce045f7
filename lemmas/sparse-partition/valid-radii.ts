import { type Edge, edgesOf, type Tour } from "../../src/graph/tour.ts";
import type { Hierarchy } from "../../src/metric/levels.ts";
import type { Metric, Point } from "../../src/metric/metric.ts";
import type { Random } from "../../src/metric/random.ts";
import type { Ball } from "../partition/partition.ts";
import { exponentialRadius } from "../radius/radius.ts";

/** The radii from `from` up to, but not including, `to`. */
interface Interval {
  readonly from: number;
  readonly to: number;
}

/**
 * The least q for which the tour is q-sparse: the most weight in any B(u, 3s^i), over s^i.
 *
 * @param hierarchy - The nets, whose points are the centres u.
 * @example
 * ```ts
 * import { closedTour, pointMetric } from "doubling-tsp";
 * import { buildHierarchy, sparsityOf } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [3], [30]]);
 * // The ball of radius 3 around point 0 holds one edge, of length 3.
 * sparsityOf(metric, buildHierarchy(metric, 6), closedTour([0, 1, 2])); // => 3
 * ```
 */
export function sparsityOf(metric: Metric, { s, nets }: Hierarchy, tour: Tour): number {
  let q = 0;
  nets.forEach((net, level) => {
    const radius = 3 * s ** level;
    const fitting = edgesUpTo(metric, tour, 2 * radius);
    for (const u of net) {
      let inside = 0;
      for (const [x, y] of fitting) {
        if (metric.distance(u, x) > radius || metric.distance(u, y) > radius) continue;
        inside += metric.distance(x, y);
      }
      q = Math.max(q, inside / s ** level);
    }
  });
  return q;
}

/**
 * An exponential radius for every net point, conditioned on being valid. At
 * level j a valid radius cuts fewer than `threshold` edges of length at most s^j.
 */
export function validCarving(
  metric: Metric,
  { s, nets }: Hierarchy,
  { tour, threshold, ddim }: { tour: Tour; threshold: number; ddim: number },
  random: Random,
): Ball[][] {
  return nets.map((net, level) => {
    const a = s ** level;
    const short = edgesUpTo(metric, tour, a);
    return net.map((centre) => {
      const valid = validIntervals(metric, centre, a, short, threshold);
      // If the threshold exceeds q, averaging leaves some radius valid.
      const allowed = valid.length > 0 ? valid : [{ from: a, to: 2 * a }];
      return { centre, radius: drawFrom(allowed, ddim / a, random) };
    });
  });
}

function edgesUpTo(metric: Metric, tour: Tour, length: number): Edge[] {
  return edgesOf(tour).filter(([x, y]) => metric.distance(x, y) <= length);
}

/** Sweeps from a to 2a. An edge is cut from its nearer end's distance up to its farther end's. */
function validIntervals(
  metric: Metric,
  centre: Point,
  a: number,
  short: readonly Edge[],
  threshold: number,
): Interval[] {
  const events = [{ at: 2 * a, change: 0 }];
  for (const [x, y] of short) {
    const [dx, dy] = [metric.distance(centre, x), metric.distance(centre, y)];
    if (Math.min(dx, dy) >= 2 * a) continue;
    events.push({ at: Math.min(dx, dy), change: 1 }, { at: Math.max(dx, dy), change: -1 });
  }
  const valid: Interval[] = [];
  let [from, cut] = [a, 0];
  for (const { at, change } of events.sort((one, other) => one.at - other.at)) {
    const to = Math.min(at, 2 * a);
    if (to > from && cut < threshold) valid.push({ from, to });
    from = Math.max(from, to);
    cut += change;
  }
  return valid;
}

/**
 * The same law as drawing again until the radius is valid, in bounded time: choose an interval by
 * its mass, then a radius within it. The density halves 8·`slope` times per unit of length.
 */
function drawFrom(intervals: readonly Interval[], slope: number, random: Random): number {
  // Measured from the first interval, so that far ones do not all round to nothing.
  const tail = (r: number): number => 2 ** (-8 * slope * (r - intervals[0].from));
  const masses = intervals.map(({ from, to }) => tail(from) - tail(to));
  let rest = random() * masses.reduce((total, mass) => total + mass);
  let chosen = 0;
  while (chosen < masses.length - 1 && rest >= masses[chosen]) rest -= masses[chosen++];

  // The exponential law has no memory: within an interval it is the same law at another scale.
  const { from, to } = intervals[chosen];
  const width = to - from;
  const radius = from + (exponentialRadius(width, slope * width, random()) - width);
  return radius < to ? radius : from;
}
