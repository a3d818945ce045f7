// Exercise 6: the worst tour around a tree. See handout.md.
import { type Edge, matrixMetric } from "doubling-tsp";
import type { Search } from "./types.ts";

// Yours, drawn from your student id. Changing them here does not change the grader's.
const parameters = { count: 9, unit: 5 }; // PARAMETERS

/** A space, and a search of one of its minimum spanning trees that gives a heavy tour. */
export function badSearch(): Search {
  const { count, unit } = parameters;
  // BEGIN SOLUTION
  // A fan: point 0 is next to every point, and the others stand in a row. The best tour follows
  // the row. The star is a minimum spanning tree, and its search may skip along the row in twos.
  const space = [...Array(count).keys()];
  const distance = (x: number, y: number): number => {
    if (x === y) return 0;
    return x === 0 || y === 0 || Math.abs(x - y) === 1 ? unit : 2 * unit;
  };
  const leaves = space.slice(1).sort((x, y) => (y % 2) - (x % 2));
  const metric = matrixMetric(space.map((x) => space.map((y) => distance(x, y))));
  return { metric, tree: leaves.map((leaf): Edge => [0, leaf]) };
  // END SOLUTION
}
