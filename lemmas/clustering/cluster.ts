import type { Hierarchy } from "../../src/metric/levels.ts";
import type { Metric, Point } from "../../src/metric/metric.ts";
import { power } from "../../src/metric/power.ts";
import { type Random, seededRandom } from "../../src/metric/random.ts";
import { type Ball, partition, randomBalls } from "../partition/partition.ts";
import { type PortalRule, portalsOf } from "./portals.ts";

/** One cluster of a {@link Clustering}. */
export interface Cluster {
  /** From L at the top down to 0, and then −1 for single points. */
  readonly level: number;
  /** The centre of the ball that carved it, which may lie outside it. */
  readonly centre: Point;
  /** Its members, in increasing order. */
  readonly points: readonly Point[];
  /** The position of its parent in the clustering, or −1 at the top. */
  readonly parent: number;
  /** The positions of its children. */
  readonly children: readonly number[];
}

/** A tree of clusters. The first holds the whole space, and parents come before their children. */
export type Clustering = readonly Cluster[];

/** The balls of each level, in their order π. */
export type Carving = readonly (readonly Ball[])[];

/**
 * Independent random balls for every level of the hierarchy, indexed by level.
 *
 * @param hierarchy - The nets, whose points are the centres.
 * @example
 * ```ts
 * import { pointMetric, seededRandom } from "doubling-tsp";
 * import { buildHierarchy, randomCarving } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [3], [30]]);
 * const carving = randomCarving(buildHierarchy(metric, 6), 2, seededRandom(1));
 * carving.map((balls) => balls.length); // => [3, 2, 1]
 * ```
 */
export function randomCarving({ s, nets }: Hierarchy, ddim: number, random: Random): Ball[][] {
  return nets.map((net, level) => randomBalls(net, power(s, level), ddim, random));
}

/** Hierarchical clustering: the balls of each level, `carving[i]`, split the clusters above. */
export function clusterHierarchically(metric: Metric, carving: Carving): Clustering {
  return refine(
    carving,
    carving.map((balls) => partition(metric, balls)),
  );
}

/**
 * The tree of clusters, if `centreOf[i]` is the partition of level i. A level-0 cluster can still
 * hold several points, so a last level holds one point each.
 */
export function refine(carving: Carving, centreOf: readonly Point[][]): Clustering {
  const clusters: Cluster[] = [];
  const add = (level: number, centre: Point, points: Point[], parent: number): number => {
    const children: number[] = [];
    const position = clusters.push({ level, centre, points, parent, children }) - 1;
    if (level < 0) return position;
    for (const [childCentre, part] of groupByCentre(points, centreOf[level - 1])) {
      children.push(add(level - 1, childCentre, part, position));
    }
    return position;
  };

  const L = carving.length - 1;
  add(L, carving[L][0].centre, [...centreOf[L].keys()], -1);
  return clusters;
}

/** Below level 0 there is no partition, and each point is its own centre. */
function groupByCentre(points: Point[], centreOf: Point[] | undefined): Map<Point, Point[]> {
  const parts = new Map<Point, Point[]>();
  for (const x of points) {
    const centre = centreOf?.[x] ?? x;
    const part = parts.get(centre);
    if (part) part.push(x);
    else parts.set(centre, [x]);
  }
  return parts;
}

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
