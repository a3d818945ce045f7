import type { Tour } from "../../graph/tour.ts";
import type { Metric, Point } from "../../metric/metric.ts";
import { range } from "../../statement/oracles.ts";
import { tabulate } from "./table.ts";
import type { SubsetOptions } from "./tours.ts";

/** Which tours {@link allTours} walks. */
export interface TourFamily {
  /** The most visits, repeats included. */
  readonly longest: number;
  /** Only closed tours, or only open ones. The default is both. */
  readonly closed?: boolean;
}

/**
 * Every metric on exactly `size` points whose distances are among `distances`, once up to
 * relabelling.
 *
 * Each class is represented by the labelling whose table, read row by row below the diagonal,
 * comes first. Without its last point such a table still comes first, so it is enough to extend
 * the representatives of the size below.
 *
 * @example
 * ```ts
 * import { allMetrics } from "doubling-tsp/testing";
 *
 * // With two distances these are the graphs on four vertices.
 * [...allMetrics(4, [1, 2])].length; // => 11
 * ```
 */
export function* allMetrics(size: number, distances: readonly number[]): Generator<Metric> {
  if (size <= 1) {
    if (size === 1) yield tabulate(1, () => 0);
    return;
  }
  for (const smaller of allMetrics(size - 1, distances)) {
    for (const row of lastRows(smaller, [...new Set(distances)], [])) {
      const metric = tabulate(size, (x, y) => (x === size - 1 ? row[y] : smaller.distance(x, y)));
      if (!comesEarlier(metric, [])) yield metric;
    }
  }
}

/** {@link allMetrics} for each size from `minSize` to `maxSize`, the smallest first. */
export function* allMetricsUpTo(
  maxSize: number,
  distances: readonly number[],
  minSize = 1,
): Generator<Metric> {
  for (let size = minSize; size <= maxSize; size++) yield* allMetrics(size, distances);
}

/** Every set of points among the first `size`, by default all but the empty one. */
export function allSubsets(size: number, options: SubsetOptions = {}): Point[][] {
  const { minSize = 1, maxSize = size } = options;
  return range(2 ** size)
    .map((mask) => range(size).filter((x) => (mask >> x) & 1))
    .filter(({ length }) => length >= minSize && length <= maxSize);
}

/**
 * Every tour that visits all of `size` points and never stays in place. Closed tours are listed
 * from point 0, which loses none up to rotation.
 *
 * @param family - How many visits a tour may have, and whether it is closed.
 */
export function allTours(size: number, { longest, closed }: TourFamily): Tour[] {
  const found: Tour[] = [];
  const extend = (points: Point[]): void => {
    const missing = size - new Set(points).size;
    if (points.length + missing > longest) return;
    if (missing === 0) {
      const closes = points[0] === 0 && (points.length === 1 || points.at(-1) !== 0);
      if (closed !== true) found.push({ points, closed: false });
      if (closed !== false && closes) found.push({ points, closed: true });
    }
    for (const x of range(size)) if (x !== points.at(-1)) extend([...points, x]);
  };
  extend([]);
  return found;
}

/** Every way to complete `row`, the distances from a new point, within the triangle inequality. */
function* lastRows(metric: Metric, distances: number[], row: number[]): Generator<number[]> {
  const x = row.length;
  if (x === metric.size) return yield row;
  for (const toX of distances) {
    const fits = row.every((toY, y) => {
      const across = metric.distance(x, y);
      return Math.abs(toX - toY) <= across && across <= toX + toY;
    });
    if (fits) yield* lastRows(metric, distances, [...row, toX]);
  }
}

/** Whether some relabelling that starts with `order`, a tie so far, gives an earlier table. */
function comesEarlier(metric: Metric, order: Point[]): boolean {
  const x = order.length;
  for (let next = 0; next < metric.size; next++) {
    if (order.includes(next)) continue;
    let difference = 0;
    for (let y = 0; y < x && difference === 0; y++) {
      difference = metric.distance(next, order[y]) - metric.distance(x, y);
    }
    if (difference < 0 || (difference === 0 && comesEarlier(metric, [...order, next]))) return true;
  }
  return false;
}
