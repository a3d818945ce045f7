import type { Metric } from "../../../src/metric/metric.ts";
import type { Reach } from "../../nets/fast/hierarchy.ts";
import { partition } from "../../partition/fast/partition.ts";
import type { Ball } from "../../partition/partition.ts";
import { type Clustering, refine } from "../cluster.ts";

/**
 * Hierarchical clustering: the balls of each level split the clusters of the level above. A
 * level-0 cluster can still hold several points, so a last level holds one point each.
 *
 * @param carving - `carving[i]` lists the balls of level i, in their order π.
 * @param reaches - Saves time on large spaces: see {@link partition}.
 * @example
 * ```ts
 * import { pointMetric, seededRandom } from "doubling-tsp";
 * import { buildHierarchy, clusterHierarchically, randomCarving } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [3], [30]]);
 * const carving = randomCarving(buildHierarchy(metric, 6), 2, seededRandom(1));
 * const clusters = clusterHierarchically(metric, carving).filter(({ level }) => level === 1);
 * clusters.map(({ points }) => points); // => [[0, 1], [2]]
 * ```
 */
export function clusterHierarchically(
  metric: Metric,
  carving: readonly (readonly Ball[])[],
  reaches?: readonly Reach[],
): Clustering {
  return refine(
    carving,
    carving.map((balls, level) => partition(metric, balls, reaches?.[level])),
  );
}
