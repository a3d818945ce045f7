// Exercise 3: patching through two given doors. See handout.md.
import {
  closedTour,
  type Edge,
  edgesOf,
  eulerWalk,
  minimumSpanningTree,
  oddPoints,
  type Point,
  treeJoin,
} from "doubling-tsp";
import type { Doors, Route } from "./types.ts";

/** A closed tour that crosses the cluster once at each door, for at most 4·MST(K) more. */
export function throughDoors({ metric, tour, cluster, pair }: Doors): Route {
  const [a, b] = pair;
  // BEGIN SOLUTION
  const isInside = (x: Point): boolean => cluster.includes(x);
  const pieces = edgesOf(tour).filter((step) => step.every(isInside));
  const excursions = edgesOf(tour).filter((step) => !step.every(isInside));
  const keyPoints = new Set([...excursions.flat().filter(isInside), a, b]);
  const tree = minimumSpanningTree(metric, [...keyPoints]);

  // On each side the tree connects everything, and its join leaves only the doors odd.
  const walk = (steps: readonly Edge[], from: Point): Point[] => {
    const join = treeJoin(tree, oddPoints([...steps, ...tree, [a, b]]));
    return eulerWalk([...steps, ...tree, ...join], from);
  };
  const inner = walk(pieces, a);
  const outer = walk(excursions, b).filter((x) => !isInside(x));
  return { tour: closedTour([...inner, ...outer]) };
  // END SOLUTION
}
