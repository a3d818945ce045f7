// What the cases of many statements share: enumerations, and parts of a user's own instance.
import type { Tour } from "../graph/tour.ts";
import { allPoints, type Metric, nearestPoints, type Point, subspace } from "../metric/metric.ts";
import { type Random, randomIndex, shuffled } from "../metric/random.ts";
import type { Enumeration } from "./evidence.ts";
import { allMetricsUpTo, allTours, type TourFamily } from "./generators/enumerate.ts";
import { tabulate } from "./generators/table.ts";

/** Some inputs on every metric of a few sizes, whose distances are among those given. */
export function onEveryMetric<I>(
  [minSize, maxSize]: readonly [number, number],
  distances: readonly number[],
  what: string,
  inputsOn: (metric: Metric) => Iterable<I>,
): Enumeration<I> {
  const sizes = minSize === maxSize ? maxSize : `${minSize} to ${maxSize}`;
  return {
    covers: `every metric on ${sizes} points with distances in {${distances.join(", ")}}, up to relabelling; ${what}`,
    *inputs() {
      for (const metric of allMetricsUpTo(maxSize, distances, minSize)) yield* inputsOn(metric);
    },
  };
}

/** {@link allTours}, but only one of a tour and its reverse, with the words for what they are. */
export function toursUpToReversal(size: number, family: TourFamily): { what: string; all: Tour[] } {
  const kind = family.closed === undefined ? "" : family.closed ? "closed " : "open ";
  const all = allTours(size, family).filter(({ points, closed }) => {
    const stops = closed ? points.slice(1) : points;
    return stops.join() <= stops.toReversed().join();
  });
  return {
    what: `every ${kind}tour of all the points with up to ${family.longest} visits, up to reversal`,
    all,
  };
}

/** The checkers take quadratic time and memory, so they see this many points at once. */
const MOST_POINTS_CHECKED = 200;

/** The space itself, or if it is large a neighbourhood and a random sample, as spaces of their own. */
export function checkableParts(metric: Metric, random: Random): Metric[] {
  if (metric.size <= MOST_POINTS_CHECKED) return [metric];
  const sample = shuffled(random, allPoints(metric)).slice(0, MOST_POINTS_CHECKED);
  return [neighbourhood(metric, MOST_POINTS_CHECKED, random), sample].map((points) =>
    tabulate(points.length, subspace(metric, points).distance),
  );
}

/** The `count` points nearest to a random one, the nearest first. */
export function neighbourhood(metric: Metric, count: number, random: Random): Point[] {
  return nearestPoints(metric, randomIndex(random, metric.size), count);
}
