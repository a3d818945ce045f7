// Exercise 5: Lemma 1.6 on nets that are not nested. See handout.md.
import { pointMetric } from "doubling-tsp";
import type { Example } from "./types.ts";

// Yours, drawn from your student id. Changing them here does not change the grader's.
const parameters = { s: 12, length: 800 }; // PARAMETERS

/** Nets, and a pair `length` apart whose path by Lemma 1.6 is not net-respecting. */
export function looseNets(): Example {
  const { length } = parameters;
  // BEGIN SOLUTION
  // 4s² ≤ length < 8s², so the lemma climbs to level 2, although the step needs level 1. Points 0
  // and 1 are in H_2 already and the step is kept. But in H_1, point 2 stands in for point 0.
  const metric = pointMetric([[0], [length], [2]]);
  return { metric, nets: [[0, 1, 2], [2, 1], [0, 1], [0]], pair: [0, 1] };
  // END SOLUTION
}
