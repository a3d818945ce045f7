import { allPoints, type Metric, type Point } from "../../src/metric/metric.ts";
import type { Random } from "../../src/metric/random.ts";
import type { Hierarchy, Reach } from "../nets/hierarchy.ts";
import { type Ball, partition, randomBalls } from "../partition/partition.ts";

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

/** Independent random balls for every level of the hierarchy, indexed by level. */
export function randomCarving({ s, nets }: Hierarchy, ddim: number, random: Random): Ball[][] {
  return nets.map((net, level) => randomBalls(net, s ** level, ddim, random));
}

/**
 * Hierarchical clustering: the balls of each level split the clusters of the level above. A
 * level-0 cluster can still hold several points, so a last level holds one point each.
 *
 * @param carving - `carving[i]` lists the balls of level i, in their order π.
 * @param reaches - Saves time on large spaces: see {@link partition}.
 */
export function clusterHierarchically(
  metric: Metric,
  carving: readonly (readonly Ball[])[],
  reaches?: readonly Reach[],
): Clustering {
  const clusters: Cluster[] = [];
  const centreOf = carving.map((balls, level) => partition(metric, balls, reaches?.[level]));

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
  add(L, carving[L][0].centre, allPoints(metric), -1);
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
