// Exercise 2: a path with given ends. See handout.md.
import { eulerWalk, minimumSpanningTree, oddPoints, openTour, treeJoin } from "doubling-tsp";
import type { Ends, Route } from "./types.ts";

/** An open tour of every point from `pair[0]` to `pair[1]`, of weight at most 2·MST − d(a, b). */
export function oneWay({ metric, pair }: Ends): Route {
  const [a, b] = pair;
  // BEGIN SOLUTION
  // Only a and b may be odd. The join that sees to it is all of the tree but its path from a to b.
  const tree = minimumSpanningTree(metric);
  const join = treeJoin(tree, oddPoints([...tree, [a, b]]));
  const walk = eulerWalk([...tree, ...join], a);
  // Every point keeps its first visit, except b, which keeps its last.
  const points = [...new Set(walk.filter((x) => x !== b)), b];
  return { tour: openTour(points) };
  // END SOLUTION
}
