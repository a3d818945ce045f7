import type { Point } from "../../src/metric/metric.ts";
import { seededRandom } from "../../src/metric/random.ts";
import type { Ball } from "../partition/partition.ts";
import { type Clustering, clusterHierarchically, randomCarving } from "./cluster.ts";
import { type PortalRule, portalsOf } from "./portals.ts";

/** The input of the hierarchical clustering. */
export interface ClusteringInput extends PortalRule {
  /** The dimension D that shapes the radii's density. */
  readonly ddim: number;
  /** The seed of the radii. */
  readonly seed: number;
}

/** One outcome of the hierarchical clustering. */
export interface RandomClustering {
  /** The balls of each level. */
  readonly carving: readonly (readonly Ball[])[];
  /** The clusters that they carve. */
  readonly clustering: Clustering;
  /** The portals of each cluster. */
  readonly portals: readonly (readonly Point[])[];
}

/** Section 2: draws a partition at every level, refines each by the next, and places portals. */
export function clusterRandomly(input: ClusteringInput): RandomClustering {
  const carving = randomCarving(input.hierarchy, input.ddim, seededRandom(input.seed));
  const clustering = clusterHierarchically(input.metric, carving);
  return { carving, clustering, portals: clustering.map((cluster) => portalsOf(input, cluster)) };
}
