// Exercise 1: the chance that the lottery cuts a pair. See handout.md.
import type { CentresAndPair, Chances } from "./types.ts";

/** For each radius a, …, 2a − 1, the chance over a random order that the pair is cut. */
export function cutChances({ metric, a, net, pair }: CentresAndPair): Chances {
  // BEGIN SOLUTION
  const chances = Array.from({ length: a }, (_, k) => {
    const held = net.map((u) => pair.filter((x) => metric.distance(u, x) <= a + k).length);
    // The first ball to hold either point decides, and each such ball is first equally often.
    const deciding = held.filter((count) => count > 0);
    return deciding.filter((count) => count === 1).length / deciding.length;
  });
  return { chances };
  // END SOLUTION
}
