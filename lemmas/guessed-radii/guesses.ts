import type { Point } from "../../src/metric/metric.ts";
import type { Random } from "../../src/metric/random.ts";
import type { Hierarchy } from "../nets/hierarchy.ts";
import { exponentialRadius } from "../radius/radius.ts";

/** A net point with all the radii that it may use. */
export interface GuessedBall {
  /** The net point u. */
  readonly centre: Point;
  /** Its guesses for h_u. */
  readonly radii: readonly number[];
}

/** For each level, its centres in the order π, with their guesses. */
export type Guesses = readonly (readonly GuessedBall[])[];

/** Draws `count` independent exponential radii for each centre of each level. */
export function guessRadii(
  { s, nets }: Hierarchy,
  ddim: number,
  count: number,
  random: Random,
): Guesses {
  return nets.map((net, level) =>
    net.map((centre) => ({
      centre,
      radii: Array.from({ length: count }, () => exponentialRadius(s ** level, ddim, random())),
    })),
  );
}
