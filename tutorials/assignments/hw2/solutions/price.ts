// Exercise 6: the price of respecting the nets. See handout.md.
import { pointMetric } from "doubling-tsp";
import type { Example } from "./types.ts";

// Yours, drawn from your student id. Changing them here does not change the grader's.
const parameters = { s: 12 }; // PARAMETERS

/** A hierarchy, and a pair whose shortest net-respecting path makes a long detour. */
export function dearPair(): Example {
  const { s } = parameters;
  // BEGIN SOLUTION
  // The pair is too close to need level 2. But its way into H_1 leads outwards, and from there the
  // step across is just long enough to need it. The way into H_2 leads outwards again.
  const length = 8 * s * s - 2 * s;
  const places = [0, s, s * s].flatMap((out) => [[-out], [length + out]]);
  const nets = [[0, 1, 2, 3, 4, 5], [2, 3, 4, 5], [4, 5], [4]];
  return { metric: pointMetric(places), nets, pair: [0, 1] };
  // END SOLUTION
}
