import { optimalTour } from "../../src/graph/optimum.ts";
import { edgesOf, type Tour } from "../../src/graph/tour.ts";
import { tourAlong } from "../../src/graph/walk.ts";
import { levelOf, type NetSpace } from "../../src/metric/levels.ts";
import { allPoints, type Metric, type Point } from "../../src/metric/metric.ts";

/** d_NR: the metric of shortest paths over net-respecting edges. */
export interface NetRespectingMetric extends Metric {
  /** A shortest such path, from x to y inclusive. */
  path(x: Point, y: Point): Point[];
}

/** Tells whether an edge has both its ends in the net at ε times its length. */
export function respectsNets(space: NetSpace): (x: Point, y: Point) => boolean {
  const { metric, hierarchy, epsilon } = space;
  const highest = new Int32Array(metric.size);
  hierarchy.nets.forEach((net, level) => {
    for (const u of net) highest[u] = level;
  });
  return (x, y) =>
    levelOf(epsilon * metric.distance(x, y), hierarchy.s) <= Math.min(highest[x], highest[y]);
}

/** d_NR. The paths from a point are found when first asked for, in quadratic time. */
export function netRespectingMetric(space: NetSpace): NetRespectingMetric {
  const { metric } = space;
  const isAllowed = respectsNets(space);
  const found: PathsTo[] = [];
  const pathsTo = (target: Point): PathsTo => {
    found[target] ??= dijkstra(metric, isAllowed, target);
    return found[target];
  };
  return {
    size: metric.size,
    // Always from the same end, so that rounding cannot break the symmetry.
    distance: (x, y) => pathsTo(Math.min(x, y)).length[Math.max(x, y)],
    path(x, y) {
      const path = [x];
      for (let here = x; here !== y; path.push(here)) here = pathsTo(y).next[here];
      return path;
    },
  };
}

/**
 * OPT^NR(points): an optimal tour under d_NR, with each step written out as its path. It may pass
 * through other points of the space, and through a point more than once.
 *
 * @throws InputError above 22 points.
 * @example
 * ```ts
 * import { pointMetric, tourWeight } from "doubling-tsp";
 * import { buildHierarchy, optimalNetRespectingTour } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [3], [100]]);
 * const space = { metric, hierarchy: buildHierarchy(metric, 6), epsilon: 1 / 8 };
 * // Point 1 is in no net above H_0, so the long edges must end at point 0.
 * tourWeight(metric, optimalNetRespectingTour(space)); // => 206
 * ```
 */
export function optimalNetRespectingTour(
  space: NetSpace,
  points: readonly Point[] = allPoints(space.metric),
): Tour {
  const dNR = netRespectingMetric(space);
  const best = optimalTour(dNR, points);
  const onward = edgesOf(best).flatMap(([x, y]) => dNR.path(x, y));
  return tourAlong([...best.points.slice(0, 1), ...onward], true);
}

/** For each point, how far it is from one target and which way to go. */
interface PathsTo {
  readonly length: number[];
  readonly next: Point[];
}

function dijkstra(
  metric: Metric,
  isAllowed: (x: Point, y: Point) => boolean,
  target: Point,
): PathsTo {
  const waiting = allPoints(metric);
  const length = waiting.map((x) => (x === target ? 0 : Infinity));
  const next = waiting.map(() => target);
  while (waiting.length > 0) {
    const u = waiting.reduce((best, x) => (length[x] < length[best] ? x : best));
    waiting.splice(waiting.indexOf(u), 1);
    for (const x of waiting) {
      const viaU = length[u] + metric.distance(u, x);
      if (viaU < length[x] && isAllowed(u, x)) [length[x], next[x]] = [viaU, u];
    }
  }
  return { length, next };
}
