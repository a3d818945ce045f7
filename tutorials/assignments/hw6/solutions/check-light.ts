// Exercise 4: the property of being a light tour. See handout.md.
import { allPoints, type Point } from "doubling-tsp";
import type { Choice, Region, Rules } from "./types.ts";

/** Whether the edges are one cycle through every point, and obey the rules of every region. */
export function isLightTour({ metric, regions, r }: Rules, { edges }: Choice): boolean {
  // BEGIN SOLUTION
  const neighbours = (x: Point): Point[] =>
    edges.filter((edge) => edge.includes(x)).map(([u, v]) => (u === x ? v : u));
  const hasDegreeTwo = allPoints(metric).every((x) => neighbours(x).length === 2);
  // A set that grows while it is being read is a breadth-first search.
  const reached = new Set([0]);
  for (const x of reached) for (const y of neighbours(x)) reached.add(y);

  const obeys = ({ members, portals }: Region): boolean => {
    const crossings = members.flatMap((x) =>
      neighbours(x).flatMap((y) => (members.includes(y) ? [] : x)),
    );
    return crossings.length <= r && crossings.every((x) => portals.includes(x));
  };
  return hasDegreeTwo && reached.size === metric.size && regions.every(obeys);
  // END SOLUTION
}
