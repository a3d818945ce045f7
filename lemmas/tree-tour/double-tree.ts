import { eulerWalk } from "../../src/graph/euler.ts";
import { minimumSpanningTree, type Tree } from "../../src/graph/spanning-tree.ts";
import { shortcut, type Tour } from "../../src/graph/tour.ts";
import { allPoints, type Metric, type Point, type SubsetInput } from "../../src/metric/metric.ts";

/** What the proof of Lemma 1.7 builds. */
export interface TreeAndTour {
  /** A minimum spanning tree of the subset. */
  readonly tree: Tree;
  /** A closed tour of the subset, at most twice as heavy as the tree. */
  readonly tour: Tour;
}

/**
 * Lemma 1.7: walks round a minimum spanning tree, taking each edge twice, and skips the repeats.
 *
 * @param input - The space, and the subset S′.
 * @example
 * ```ts
 * import { pointMetric, tourWeight } from "doubling-tsp";
 * import { tourAroundTree } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [3], [30]]);
 * const { tree, tour } = tourAroundTree({ metric, subset: [0, 1, 2] });
 * [tree, tourWeight(metric, tour)]; // => [[[0, 1], [1, 2]], 60]
 * ```
 */
export function tourAroundTree({ metric, subset }: SubsetInput): TreeAndTour {
  const tree = minimumSpanningTree(metric, subset);
  const walk = tree.length > 0 ? eulerWalk([...tree, ...tree], subset[0]) : subset;
  return { tree, tour: shortcut(walk) };
}

/**
 * The doubled-tree tour, which is at most twice the optimum.
 *
 * @example
 * ```ts
 * import { pointMetric, tourWeight } from "doubling-tsp";
 * import { doubledTreeTour } from "doubling-tsp/lemmas";
 *
 * const line = pointMetric([[0], [5], [2], [9]]);
 * tourWeight(line, doubledTreeTour(line)); // => 18
 * ```
 */
export function doubledTreeTour(
  metric: Metric,
  points: readonly Point[] = allPoints(metric),
): Tour {
  return tourAroundTree({ metric, subset: points }).tour;
}
