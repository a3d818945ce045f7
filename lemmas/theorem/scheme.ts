import type { Tour } from "../../src/graph/tour.ts";
import type { Metric } from "../../src/metric/metric.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { guessRadii, lightestOver } from "../guessed-radii/search.ts";
import { buildHierarchy } from "../nets/hierarchy.ts";
import { type Approximation, conquer, type DivisionInput, divideAsPrinted } from "./approximate.ts";

/** The input of Theorem 1.3. The paper derives all its parameters from n, ε and the dimension. */
export interface SchemeInput extends Required<Omit<DivisionInput, "snap">> {
  /** The dimension D that shapes the radii's density. */
  readonly ddim: number;
  /** Portals are the net this many levels below a cluster, so that M = s^depth. */
  readonly depth: number;
  /** The most times that a cluster may be crossed, at least 2. */
  readonly r: number;
  /** How many radii each centre tries. */
  readonly guesses: number;
  /** The seed of the radii. */
  readonly seed: number;
}

/**
 * The paper's algorithm to the letter: its recursion, with Lemma 3.2's exact program.
 *
 * @throws InputError if r < 2, or if a piece's tables would not fit.
 */
export function runScheme(input: SchemeInput): Approximation {
  return conquer(divideAsPrinted(input), exactSolver(input));
}

/** Lemma 3.2 on one piece after another, each with nets of its own. */
function exactSolver({ s, ddim, depth, r, guesses, seed }: SchemeInput): (piece: Metric) => Tour {
  const random = seededRandom(seed);
  return (metric) => {
    const hierarchy = buildHierarchy(metric, s);
    return lightestOver(
      { metric, hierarchy, depth, r },
      guessRadii(hierarchy, ddim, guesses, random),
    ).tour;
  };
}
