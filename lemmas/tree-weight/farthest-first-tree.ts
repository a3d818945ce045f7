import type { Tree } from "../../src/graph/spanning-tree.ts";
import type { Edge } from "../../src/graph/tour.ts";
import { nearest, type SubsetInput } from "../../src/metric/metric.ts";
import { farthestFirst } from "../../src/metric/nets.ts";

/** What the proof of Lemma 1.8 builds. */
export interface LightTree {
  /** A spanning tree of the subset, whose k-th longest edge is short because of packing. */
  readonly tree: Tree;
}

/**
 * Lemma 1.8, corrected: takes the points farthest-first and links each to its nearest predecessor.
 * The first k points are pairwise as far apart as the last of their links is long, so by Lemma 1.5
 * that link is at most 4Δ/k^(1/D).
 *
 * @param input - The space, and the subset S′.
 * @example
 * ```ts
 * import { pointMetric } from "doubling-tsp";
 * import { farthestFirstTree } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [3], [30]]);
 * farthestFirstTree({ metric, subset: [0, 1, 2] }).tree; // => [[0, 2], [0, 1]]
 * ```
 */
export function farthestFirstTree({ metric, subset }: SubsetInput): LightTree {
  const { order } = farthestFirst(metric, subset);
  const tree = order.slice(1).map((x, k): Edge => [nearest(metric, x, order.slice(0, k + 1)), x]);
  return { tree };
}
