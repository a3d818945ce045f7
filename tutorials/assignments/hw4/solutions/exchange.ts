// Exercise 2: rewiring a tour inside a region. See handout.md.
import {
  closedTour,
  type Edge,
  eulerWalk,
  minimumSpanningTree,
  oddPoints,
  type Point,
  tourWeight,
  treeJoin,
} from "doubling-tsp";
import type { Region, Route } from "./types.ts";

/** The same tour outside the region, and at most two trees inside. Each point is visited once. */
export function exchange({ metric, tour, subset }: Region): Route {
  // BEGIN SOLUTION
  const fragments = fragmentsOf(tour.points, subset);
  if (fragments.length === 0) return { tour };

  // Each fragment stands in the multigraph as one edge, so that the walk cannot break it up. A
  // fragment of one point is a loop. The tree spans the whole region, hidden points and all.
  const standIns = fragments.map((path): Edge => [path[0], path[path.length - 1]]);
  const tree = minimumSpanningTree(metric, subset);
  const join = treeJoin(tree, oddPoints([...standIns, ...tree]));
  const walk = eulerWalk([...standIns, ...tree, ...join], standIns[0][0]);

  // Write down each fragment as the walk takes it. Between them, skip along the tree.
  const waiting = new Set(fragments);
  const points = walk.slice(1).flatMap((to, i) => {
    for (const path of waiting) {
      const way = [path, path.toReversed()].find((p) => p[0] === walk[i] && p.at(-1) === to);
      if (way && waiting.delete(path)) return way;
    }
    return [];
  });
  const rewired = closedTour(points);
  return { tour: tourWeight(metric, rewired) < tourWeight(metric, tour) ? rewired : tour };
  // END SOLUTION
}

// BEGIN SOLUTION
/** The paths that are left when the steps inside the region are cut. None, if there is no such step. */
function fragmentsOf(points: readonly Point[], region: readonly Point[]): Point[][] {
  const n = points.length;
  const starts = [...points.keys()].filter(
    (i) => region.includes(points[i]) && region.includes(points[(i + n - 1) % n]),
  );
  const twice = [...points, ...points];
  return starts.map((start, k) => twice.slice(start, starts[k + 1] ?? starts[0] + n));
}
// END SOLUTION
