import { seededRandom } from "../../src/metric/random.ts";
import type { PortalRule } from "../clustering/portals.ts";
import { type Guesses, guessRadii } from "./guesses.ts";
import { type LightestWalk, lightestWalk } from "./lightest-walk.ts";

/** The input of Lemma 3.2. */
export interface GuessingInput extends PortalRule {
  /** The most times that a cluster may be crossed, at least 2. */
  readonly r: number;
  /** How many radii each centre guesses. The paper takes O(log n). */
  readonly g: number;
  /** The dimension D that shapes the radii's density. */
  readonly ddim: number;
  /** The seed of the radii. */
  readonly seed: number;
}

/** The guesses, and the lightest walk that they allow. */
export interface GuessedWalk extends LightestWalk {
  /** The radii that were drawn. */
  readonly guesses: Guesses;
}

/**
 * Lemma 3.2. Lemma 3.1 needs the unknown tour to tell valid radii from invalid ones. So each centre
 * draws several, one of which is likely to be valid, and the dynamic program tries them all.
 *
 * @throws InputError at once, if the tables would not fit.
 */
export function searchGuessedRadii(input: GuessingInput): GuessedWalk {
  const { hierarchy, ddim, g, seed, r } = input;
  const guesses = guessRadii(hierarchy, ddim, g, seededRandom(seed));
  return { guesses, ...lightestWalk(input, guesses, r) };
}
