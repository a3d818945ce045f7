import fc, { type Arbitrary } from "fast-check";
import type { Tour } from "../../graph/tour.ts";
import { InputError } from "../../metric/input-error.ts";
import { allPoints, type Metric, type Point } from "../../metric/metric.ts";
import { crossingsOf } from "../../statement/oracles.ts";

/** What {@link subsets} accepts. */
export interface SubsetOptions {
  /** The fewest points. The default is 1. */
  readonly minSize?: number;
  /** The most points. The default is all of them. */
  readonly maxSize?: number;
}

/** What {@link tours} accepts. */
export interface TourOptions {
  /** Only closed tours, or only open ones. The default is both. */
  readonly closed?: boolean;
  /** The most visits beyond the first to each point. The default is the number of points. */
  readonly repeats?: number;
}

/** What {@link crossedClusters} accepts. */
export interface CrossingOptions extends TourOptions {
  /** The fewest crossings. The default is 3, the fewest that leave something to patch. */
  readonly crossings?: number;
}

/** A tour, and a cluster that it crosses. */
export interface CrossedCluster {
  /** The space. */
  readonly metric: Metric;
  /** A tour of every point. */
  readonly tour: Tour;
  /** Some of the points, but not all. */
  readonly cluster: readonly Point[];
}

/** The points of a space in any order. */
export function orders(metric: Metric): Arbitrary<Point[]> {
  return fc.shuffledSubarray(allPoints(metric), { minLength: metric.size });
}

/** Sets of points, in increasing order. Half are the points nearest to some centre. */
export function subsets(metric: Metric, options: SubsetOptions = {}): Arbitrary<Point[]> {
  const points = allPoints(metric);
  const max = Math.min(metric.size, options.maxSize ?? Infinity);
  const min = Math.min(max, options.minSize ?? 1);
  const balls = fc.tuple(fc.nat(metric.size - 1), fc.integer({ min, max })).map(([centre, size]) =>
    points
      .toSorted((x, y) => metric.distance(centre, x) - metric.distance(centre, y))
      .slice(0, size)
      .sort((x, y) => x - y),
  );
  return fc.oneof(fc.subarray(points, { minLength: min, maxLength: max }), balls);
}

/** Tours of every point, which may come back to a point but never stay in place. */
export function tours(metric: Metric, options: TourOptions = {}): Arbitrary<Tour> {
  const { closed, repeats = metric.size } = options;
  const revisit = fc.record({ at: fc.nat(), point: fc.nat(metric.size - 1) });
  const revisits = fc.array(revisit, { maxLength: repeats, size: "max" });
  return fc
    .tuple(orders(metric), revisits, closed === undefined ? fc.boolean() : fc.constant(closed))
    .map(([order, extra, isClosed]) => {
      const points = [...order];
      for (const { at, point } of extra) points.splice(at % (points.length + 1), 0, point);
      return withoutPauses({ points, closed: isClosed });
    });
}

/** A tour of a space of two points or more, with a cluster that it really crosses. */
export function crossedClusters(
  metric: Metric,
  options: CrossingOptions = {},
): Arbitrary<CrossedCluster> {
  if (metric.size < 2) throw new InputError("A tour can cross a cluster only among two points.");
  const { crossings = 3 } = options;
  return fc
    .tuple(tours(metric, options), subsets(metric, { maxSize: metric.size - 1 }))
    .map(([{ points: first, closed }, cluster]) => {
      const outside = allPoints(metric).filter((x) => !cluster.includes(x));
      const points = [...first];
      // Too few crossings are made up by a zigzag at the end.
      while (crossingsOf({ points, closed }, cluster).length < crossings) {
        const across = cluster.includes(points[points.length - 1]) ? outside : cluster;
        points.push(across[Math.floor(points.length / 2) % across.length]);
      }
      return { metric, tour: withoutPauses({ points, closed }), cluster };
    });
}

/** The same tour without the steps that stay at one point. */
export function withoutPauses({ points, closed }: Tour): Tour {
  const moving = points.filter((x, i) => x !== points[i - 1]);
  if (closed && moving.length > 1 && moving[0] === moving.at(-1)) moving.pop();
  return { points: moving, closed };
}
