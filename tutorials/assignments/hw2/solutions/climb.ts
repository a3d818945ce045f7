// Exercise 2: a net-respecting path along two ladders. See handout.md.
import { nearest, openTour } from "doubling-tsp";
import { isRespectful } from "./respect.ts";
import type { NetPair, Route } from "./types.ts";

/** Up the ladder of `pair[0]`, across one bridge, and down the ladder of `pair[1]`. */
export function climb(input: NetPair): Route {
  const { metric, nets, pair } = input;
  // BEGIN SOLUTION
  const [up, down] = [[pair[0]], [pair[1]]];
  // Cross as soon as the bridge allows. At the top the ladders meet, so this ends.
  for (let i = 0; !isRespectful(input, up[i], down[i]); i++) {
    up.push(nearest(metric, up[i], nets[i + 1]));
    down.push(nearest(metric, down[i], nets[i + 1]));
  }
  return { tour: openTour([...up, ...down.reverse()]) };
  // END SOLUTION
}
