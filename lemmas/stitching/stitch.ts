import { minimumSpanningTree, type Tree } from "../../src/graph/spanning-tree.ts";
import { crossingEnds, walkWithTree } from "../../src/graph/surgery.ts";
import { type Edge, edgesOf, type Tour } from "../../src/graph/tour.ts";
import { tourAlong } from "../../src/graph/walk.ts";
import type { Metric, Point } from "../../src/metric/metric.ts";

/** A tour, and a cluster that it may cross. */
export interface ClusterInput {
  /** The space S. */
  readonly metric: Metric;
  /** The tour T, open or closed. */
  readonly tour: Tour;
  /** The cluster C. */
  readonly cluster: readonly Point[];
}

/** What Lemma 1.10 builds. */
export interface Stitched {
  /** The closed tour T′ of the cluster. */
  readonly tour: Tour;
  /** A minimum spanning tree of the points at which the pieces of T inside the cluster end. */
  readonly tree: Tree;
  /** The edges of the tree that are taken a second time, to make every degree even. */
  readonly join: readonly Edge[];
}

/**
 * Lemma 1.10: stitches the pieces of a tour that lie inside a cluster into one closed tour of it.
 *
 * @param input - The tour T, and the cluster C.
 * @example
 * ```ts
 * import { closedTour, pointMetric } from "doubling-tsp";
 * import { stitch } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [1], [9]]);
 * stitch({ metric, tour: closedTour([0, 2, 1, 2]), cluster: [0, 1] }).tour.points; // => [0, 1]
 * ```
 */
export function stitch({ metric, tour, cluster }: ClusterInput): Stitched {
  const inside = new Set(cluster);
  const pieces = edgesOf(tour).filter(([x, y]) => inside.has(x) && inside.has(y));
  // A piece ends at a cross-point, or where an open tour ends. The paper overlooks the second.
  const tourEnds = tour.closed ? [] : [tour.points[0], tour.points[tour.points.length - 1]];
  const ends = new Set([...crossingEnds(tour, inside), ...tourEnds.filter((x) => inside.has(x))]);
  const tree = minimumSpanningTree(metric, [...ends]);
  const { walk, join } = walkWithTree(pieces, tree, cluster[0], cluster[0]);
  return { tour: tourAlong(walk, true), tree, join };
}
