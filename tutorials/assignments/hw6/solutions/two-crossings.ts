// Exercise 6: the price of crossing only twice. See handout.md.
import { graphMetric, type WeightedEdge } from "doubling-tsp";
import type { Split } from "./types.ts";

// Yours, drawn from your student id. Changing them here does not change the grader's.
const parameters = { count: 10, unit: 7 }; // PARAMETERS

/** A cluster such that the best tour which crosses it only twice weighs 2·OPT − 2·unit. */
export function twoCrossings(): Split {
  const { count, unit } = parameters;
  // BEGIN SOLUTION
  // Every other point of a ring. The tour must go nearly all the way round for the cluster, and
  // nearly all the way round again for the rest.
  const ring = [...Array(count).keys()];
  const edges = ring.map((x): WeightedEdge => [x, (x + 1) % count, unit]);
  return { metric: graphMetric(count, edges), cluster: ring.filter((x) => x % 2 === 0) };
  // END SOLUTION
}
