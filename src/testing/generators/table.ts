import type { Metric, Point } from "../../metric/metric.ts";
import { type Coordinates, matrixMetric, type Norm, pointMetric } from "../../metric/spaces.ts";
import { range } from "../../statement/oracles.ts";

/**
 * The space in which x > y lie `distance(x, y)` apart. It prints as its table, so that a failure
 * reported by fast-check can be read.
 */
export function tabulate(size: number, distance: (x: Point, y: Point) => number): Metric {
  const rows = range(size).map(() => Array<number>(size).fill(0));
  for (let x = 0; x < size; x++) {
    for (let y = 0; y < x; y++) rows[x][y] = rows[y][x] = distance(x, y);
  }
  return Object.assign(matrixMetric(rows), { toString: () => JSON.stringify(rows) });
}

/** Shortest paths over steps of the given lengths: the largest metric that exceeds none of them. */
export function withShortcuts(size: number, length: (x: Point, y: Point) => number): Metric {
  const steps = tabulate(size, length);
  const rows = range(size).map((x) => range(size).map((y) => steps.distance(x, y)));
  for (let via = 0; via < size; via++) {
    for (const row of rows) {
      for (let y = 0; y < size; y++) row[y] = Math.min(row[y], row[via] + rows[via][y]);
    }
  }
  return tabulate(size, (x, y) => rows[x][y]);
}

/** What a generator knows of a metric, beyond its distances. */
interface Provenance {
  readonly family?: string;
  readonly coordinates?: Coordinates;
}

/** The metric, with a note of where it came from. */
export function withProvenance(metric: Metric, notes: Provenance): Metric {
  return Object.assign(metric, notes);
}

/** For the end of a generator: names its family, for the reports. */
export function ofFamily(family: string): (metric: Metric) => Metric {
  return (metric) => withProvenance(metric, { family });
}

/** The name of the generator that made a metric, if one of ours did. */
export function familyOf(metric: Metric & Provenance): string | undefined {
  return metric.family;
}

/**
 * Where the points of a metric lie, if a generator of points or {@link pointsAt} made it.
 *
 * @example
 * ```ts
 * import fc from "fast-check";
 * import { coordinatesOf, euclideanMetrics } from "doubling-tsp/testing";
 *
 * const [metric] = fc.sample(euclideanMetrics({ dimension: 2, minSize: 5, maxSize: 5 }), 1);
 * coordinatesOf(metric)?.map((point) => point.length); // => [2, 2, 2, 2, 2]
 * ```
 */
export function coordinatesOf(metric: Metric): Coordinates | undefined {
  return (metric as Provenance).coordinates;
}

/** Points under a norm that remember their coordinates, for a generator of your own. */
export function pointsAt(coordinates: Coordinates, norm: Norm = "euclidean"): Metric {
  const metric = tabulate(coordinates.length, pointMetric(coordinates, norm).distance);
  return withProvenance(metric, { coordinates });
}
