// What the cases of many statements share: enumerations, and parts of a user's own instance.

import type { Tour } from "../graph/tour.ts";
import {
  allPoints,
  diameter,
  type Metric,
  nearestPoints,
  type Point,
  type SubsetInput,
  subspace,
} from "../metric/metric.ts";
import { greedyNet } from "../metric/nets.ts";
import { type Random, randomIndex, shuffled } from "../metric/random.ts";
import type { Enumeration } from "./evidence.ts";
import { allMetricsUpTo, allSubsets, allTours, type TourFamily } from "./generators/enumerate.ts";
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

/** With s = 6 and ε = 1/8 these reach three levels of nets, and edges that must respect two. */
export const ACROSS_SCALES = [2, 7, 50, 52, 300];

/** Every subset of every small metric. */
export function everySubset(depth: "quick" | "full", minSize: number): Enumeration<SubsetInput>[] {
  const inputsOn = (metric: Metric): SubsetInput[] =>
    allSubsets(metric.size, { minSize }).map((subset) => ({ metric, subset }));
  const what = minSize > 1 ? `every subset of at least ${minSize} points` : "every subset";
  const most = depth === "full" ? 5 : 4;
  return [
    onEveryMetric([minSize, most], [1, 2, 3, 4], what, inputsOn),
    // Only distances that double leave room for many points at λ = 2.
    onEveryMetric([most + 1, most + 1], [1, 2, 4], what, inputsOn),
  ];
}

/** Nets at several scales and neighbourhoods of several sizes in a user's space. */
export function subsetsOfInstance(space: Metric, random: Random): SubsetInput[] {
  return checkableParts(space, random).flatMap((metric) => {
    const nets = [0, 1 / 16, 1 / 4].map((share) => greedyNet(metric, share * diameter(metric)));
    const near = [6, 10, 30].map((count) => neighbourhood(metric, count, random));
    return [...nets, ...near].map((subset) => ({ metric, subset }));
  });
}

/** Why many constructions may be handed distances that are all a hair too long. */
export const EITHER_WILL_DO = "Distances are compared only with each other, never with a radius.";
