import { InputError } from "../../src/metric/input-error.ts";
import type { Hierarchy } from "../../src/metric/levels.ts";
import { allPoints, type Metric, type Point } from "../../src/metric/metric.ts";
import { greedyNet, type Net } from "../../src/metric/nets.ts";
import { power } from "../../src/metric/power.ts";

/**
 * Builds the nets from the top down, extending each greedily to the next. If all distances exceed
 * 1, as they do after normalisation, then H_0 is the whole space.
 *
 * @param order - The order in which points are offered to each net. The first is the top point.
 */
export function buildHierarchy(
  metric: Metric,
  s: number,
  order: readonly Point[] = allPoints(metric),
): Hierarchy {
  const nets: Net[] = [[order[0]]];
  for (let level = topLevel(metric, s, order[0]) - 1; level >= 0; level--) {
    // The net above is offered first, and so all of it is taken.
    nets.unshift(greedyNet(metric, power(s, level), [...nets[0], ...order]));
  }
  return { s, nets };
}

/** L: the first level at which `top` alone covers the space. It is at most ⌈log_s diam(S)⌉. */
export function topLevel(metric: Metric, s: number, top: Point): number {
  if (!(s > 1)) throw new InputError(`The scale s must be more than 1, not ${s}.`);
  let level = 0;
  for (const x of allPoints(metric)) {
    const distance = metric.distance(top, x);
    if (!(distance < Infinity))
      throw new InputError(`The distance from point ${top} to point ${x} is ${distance}.`);
    while (distance > power(s, level)) level++;
  }
  return level;
}
