// Exercise 3: one tour from the tours of the pieces. See handout.md.
import { closedTour, edgesOf, eulerWalk, minimumSpanningTree, type Point } from "doubling-tsp";
import type { Pieces, Route } from "./types.ts";

/** A tour of the space that weighs at most the pieces' tours, and twice their bridges. */
export function assemble({ metric, pieces }: Pieces): Route {
  // BEGIN SOLUTION
  // With travel inside a piece free, a minimum spanning tree pays for exactly the bridges.
  const together = (x: Point, y: Point): boolean =>
    pieces.some((piece) => piece.includes(x) && piece.includes(y));
  const distance = (x: Point, y: Point): number => (together(x, y) ? 0 : metric.distance(x, y));
  const tree = minimumSpanningTree({ size: metric.size, distance });
  const bridges = tree.filter(([x, y]) => !together(x, y));

  // Closed tours and doubled bridges leave every degree even.
  const steps = pieces.flatMap((piece) => edgesOf(closedTour(piece)));
  const walk = eulerWalk([...steps, ...bridges, ...bridges], 0);
  return { tour: closedTour([...new Set(walk)]) };
  // END SOLUTION
}
