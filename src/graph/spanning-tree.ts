import { allPoints, type Metric, type Point } from "../metric/metric.ts";
import { type Edge, weight } from "./tour.ts";

/** A tree as `[parent, child]` edges. The edge into a point comes before the edges out of it. */
export type Tree = readonly Edge[];

/** MST(points) by Prim's algorithm, rooted at the first point, in quadratic time. */
export function minimumSpanningTree(
  metric: Metric,
  points: readonly Point[] = allPoints(metric),
): Tree {
  const tree: Edge[] = [];
  const outside = points.slice(1).map((point) => ({ point, parent: points[0], gap: Infinity }));
  let newest = points[0];
  while (outside.length > 0) {
    let closest = 0;
    for (let i = 0; i < outside.length; i++) {
      const entry = outside[i];
      const distance = metric.distance(newest, entry.point);
      if (distance < entry.gap) [entry.parent, entry.gap] = [newest, distance];
      if (entry.gap < outside[closest].gap) closest = i;
    }
    const [{ parent, point }] = outside.splice(closest, 1);
    tree.push([parent, point]);
    newest = point;
  }
  return tree;
}

/** w(MST(points)). */
export function spanningWeight(metric: Metric, points: readonly Point[]): number {
  return weight(metric, minimumSpanningTree(metric, points));
}

/**
 * The edges of `tree` that have an odd number of `marked` points on each side. Adding them to a
 * multigraph flips the parity of exactly the marked points, of which there must be an even number.
 */
export function treeJoin(tree: Tree, marked: Iterable<Point>): Edge[] {
  const odd = new Set(marked);
  const join: Edge[] = [];
  // From the leaves up: an odd child takes the edge to its parent, and so hands the problem on.
  for (const [parent, child] of tree.toReversed()) {
    if (!odd.has(child)) continue;
    join.push([parent, child]);
    if (!odd.delete(parent)) odd.add(parent);
  }
  return join;
}
