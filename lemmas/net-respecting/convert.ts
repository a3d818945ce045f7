import { type Edge, edgesOf, openTour, type Tour } from "../../src/graph/tour.ts";
import { tourAlong } from "../../src/graph/walk.ts";
import { levelOf, type NetSpace, netAt } from "../../src/metric/levels.ts";
import { nearest, type Point } from "../../src/metric/metric.ts";

/** A tour of a space with nets. */
export interface NetRespectingInput extends NetSpace {
  /** The tour T, open or closed. */
  readonly tour: Tour;
}

/** What Lemma 1.6 builds. */
export interface Converted {
  /** The net-respecting tour T′. */
  readonly tour: Tour;
}

/**
 * Lemma 1.6: reroutes every edge through net points, at a cost of at most 16ε times its length.
 *
 * @example
 * ```ts
 * import { openTour, pointMetric } from "doubling-tsp";
 * import { buildHierarchy, makeNetRespecting } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [3], [100]]);
 * const space = { metric, hierarchy: buildHierarchy(metric, 6), epsilon: 1 / 8 };
 * makeNetRespecting({ ...space, tour: openTour([1, 2]) }).tour.points; // => [1, 0, 2]
 * ```
 */
export function makeNetRespecting(input: NetRespectingInput): Converted {
  const { points, closed } = input.tour;
  const onward = edgesOf(input.tour).flatMap(([x, y]) => netRespectingPath(input, x, y));
  return { tour: tourAlong([...points.slice(0, 1), ...onward], closed) };
}

/** The same for loose edges. Every degree keeps its parity. */
export function netRespectingEdges(space: NetSpace, edges: readonly Edge[]): Edge[] {
  return edges.flatMap(([x, y]) => edgesOf(openTour(netRespectingPath(space, x, y))));
}

/**
 * The path that replaces the edge (x, y): up to the net at scale 2ε·d(x, y), across, and down. The
 * factor 2 leaves room for the middle edge to be longer than the edge that it replaces.
 *
 * @param highest - The highest level to use. For ε < 1/2 the legs fall below it of themselves.
 */
export function netRespectingPath(
  space: NetSpace,
  x: Point,
  y: Point,
  highest = Infinity,
): Point[] {
  const { metric, hierarchy, epsilon } = space;
  if (x === y) return [x];
  const level = Math.min(highest, levelOf(2 * epsilon * metric.distance(x, y), hierarchy.s));
  if (level <= 0) return [x, y];
  const net = netAt(metric, hierarchy, level);
  const up = netRespectingPath(space, x, nearest(metric, x, net), level - 1);
  const down = netRespectingPath(space, nearest(metric, y, net), y, level - 1);
  return [...up, ...down];
}
