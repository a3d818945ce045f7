// Exercise 2: colouring a net. See handout.md.
import type { Colouring, NettedSpace } from "./types.ts";

/** Colours the net with few colours, so that points of one colour are more than 4b apart. */
export function colourNet({ metric, b, net }: NettedSpace): Colouring {
  // BEGIN SOLUTION
  const colours: number[] = [];
  for (const u of net) {
    const taken = colours.filter((_, k) => metric.distance(u, net[k]) <= 4 * b);
    // Each rival of u rules out one colour at most, so this stops by the number of rivals.
    let colour = 0;
    while (taken.includes(colour)) colour++;
    colours.push(colour);
  }
  return { colours };
  // END SOLUTION
}
