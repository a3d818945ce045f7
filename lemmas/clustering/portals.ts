import { type Hierarchy, netAt } from "../../src/metric/levels.ts";
import { type Metric, nearest, type Point } from "../../src/metric/metric.ts";

/** Where portals come from: the net `depth` levels below a cluster. The paper's M is s^depth. */
export interface PortalRule {
  /** The space. */
  readonly metric: Metric;
  /** Its nets. */
  readonly hierarchy: Hierarchy;
  /** How many levels below a cluster its portals lie. */
  readonly depth: number;
}

/** One stop of a {@link LabelledWalk}: a copy of a point that belongs to one cluster. */
export interface Visit {
  /** Where the walk is. */
  readonly point: Point;
  /** The position, in the clustering, of the cluster that it counts as being in. */
  readonly cluster: number;
}

/**
 * A closed walk that makes the paper's copies of portals explicit. A step either moves between
 * points under one label, or stays at a portal of a cluster and switches between that cluster and
 * its parent, which is a crossing. Each point is visited under the label of its own single-point
 * cluster. The walk is (m, r)-light if no cluster has more than m portals or r crossings.
 */
export type LabelledWalk = readonly Visit[];

/**
 * p_level(x): the portal through which x leaves its cluster of that level.
 *
 * @param rule - The nets, and how many levels down the portals lie.
 * @example
 * ```ts
 * import { pointMetric } from "doubling-tsp";
 * import { buildHierarchy, portalFor } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [3], [30]]);
 * const rule = { metric, hierarchy: buildHierarchy(metric, 6), depth: 1 };
 * [1, 2].map((level) => portalFor(rule, 1, level)); // => [1, 0]
 * ```
 */
export function portalFor(
  { metric, hierarchy, depth }: PortalRule,
  x: Point,
  level: number,
): Point {
  return level < depth ? x : nearest(metric, x, netAt(metric, hierarchy, level - depth));
}

/**
 * A cluster's portals are those of its points. They may lie outside it.
 *
 * @example
 * ```ts
 * import { pointMetric } from "doubling-tsp";
 * import { buildHierarchy, portalsOf } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [3], [30]]);
 * const rule = { metric, hierarchy: buildHierarchy(metric, 6), depth: 1 };
 * portalsOf(rule, { level: 2, points: [0, 1, 2] }); // => [0, 2]
 * ```
 */
export function portalsOf(
  rule: PortalRule,
  cluster: { readonly level: number; readonly points: readonly Point[] },
): Point[] {
  return [...new Set(cluster.points.map((x) => portalFor(rule, x, cluster.level)))];
}
