import type { Point } from "../metric/metric.ts";
import type { Edge } from "./tour.ts";

/** The points that stand in the list an odd number of times. */
export function unpaired(points: readonly Point[]): Set<Point> {
  const odd = new Set<Point>();
  for (const x of points) if (!odd.delete(x)) odd.add(x);
  return odd;
}

/** The points of odd degree in a multigraph. */
export function oddPoints(edges: readonly Edge[]): Point[] {
  return [...unpaired(edges.flat())];
}

/**
 * A walk from `start` that uses every edge of a connected multigraph once (Hierholzer's algorithm).
 * If all degrees are even, its last point is `start` again. If `start` and one other point are
 * odd, it ends at that other point.
 */
export function eulerWalk(edges: readonly Edge[], start: Point): Point[] {
  const incident = new Map<Point, number[]>();
  edges.forEach((edge, index) => {
    for (const x of edge) {
      if (!incident.has(x)) incident.set(x, []);
      incident.get(x)?.push(index);
    }
  });
  const used = new Uint8Array(edges.length);
  const trail = [start];
  const walk: Point[] = [];
  while (trail.length > 0) {
    const here = trail[trail.length - 1];
    const index = incident.get(here)?.pop();
    if (index === undefined) {
      // Stuck: this point ends what is left of the walk.
      walk.push(here);
      trail.pop();
    } else if (!used[index]) {
      used[index] = 1;
      const [x, y] = edges[index];
      trail.push(x === here ? y : x);
    }
  }
  return walk.reverse();
}
