import { tourWeight } from "../../src/graph/tour.ts";
import { InputError } from "../../src/metric/input-error.ts";
import { leastBy } from "../../src/metric/least.ts";
import type { Hierarchy } from "../../src/metric/levels.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { type GuessedWalk, guessRadii, lightestOver } from "../guessed-radii/search.ts";
import { buildHierarchy } from "../nets/hierarchy.ts";
import type { NormalisationInput } from "../normalisation/normalise.ts";
import { sweep } from "../sweep/sweep.ts";
import { type Approximation, conquer, divide } from "./divide.ts";

/** The parameters of Theorem 1.3. The proof derives them from n, ε and D: see `dtsp params`. */
export interface SchemeParameters extends NormalisationInput {
  /** The density above which a ball is cut off. */
  readonly q: number;
  /** How many radii a cut of the sweep may choose from. The default is 1. */
  readonly K?: number;
  /** The ratio between the scales of a piece's nets. */
  readonly s: number;
  /** The dimension that shapes the radii's density. The proof takes 2D. */
  readonly ddim: number;
  /** Portals are the net this many levels below a cluster, so that M = s^depth. */
  readonly depth: number;
  /** The most times that a cluster may be crossed, at least 2. */
  readonly r: number;
  /** How many radii each centre tries. */
  readonly guesses: number;
  /** How many times each piece is solved, on fresh guesses. The default is 1. */
  readonly repeats?: number;
  /** The seed of the radii. */
  readonly seed: number;
}

/**
 * Theorem 1.3: normalise, sweep, solve each piece, and splice. It is built from the plain
 * constructions alone, for reading: about 30 points fit with r = 2, depth 1 and one guess, and
 * fewer with more. With ε ≤ 1/100 and the proof's parameters, its tour is within 1 + 50ε of the optimum
 * with probability 1 − 1/(4n). Any parameters that can be run promise no ratio.
 *
 * @throws InputError if ε > 1/8, a parameter is out of range, or a piece's tables would be too large.
 * @example
 * ```ts
 * import { pointMetric, tourWeight } from "doubling-tsp";
 * import { approximationScheme } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0, 0], [40, 30], [40, 0], [0, 30]]);
 * const program = { s: 2, ddim: 2, depth: 3, r: 4, guesses: 2, seed: 1 };
 * const { tour } = approximationScheme({ metric, epsilon: 1 / 8, q: 8, ...program });
 * tourWeight(metric, tour); // => 140
 * ```
 */
export function approximationScheme(input: SchemeParameters): Approximation {
  const { epsilon, q, K = 1 } = input;
  const division = divide({ metric: input.metric, epsilon }, (metric) =>
    sweep({ metric, epsilon, q, K }),
  );
  return solvePieces(division, input);
}

/** Lemma 3.2 on one piece after another, each with fresh nets. One run may fail, so it is repeated. */
export function solvePieces(
  division: Parameters<typeof conquer>[0],
  input: SchemeParameters,
  search = lightestOver,
): Approximation {
  const { s, ddim, depth, r, guesses, repeats = 1, seed } = input;
  if (
    !(
      ddim > 0 &&
      Number.isInteger(depth) &&
      depth >= 0 &&
      Number.isInteger(repeats) &&
      repeats >= 1
    )
  ) {
    throw new InputError(
      `The scheme needs ddim > 0, a whole depth and a repeat, not ddim = ${ddim}, depth = ${depth} and repeats = ${repeats}.`,
    );
  }
  const random = seededRandom(seed);
  const searches: { hierarchy: Hierarchy; runs: GuessedWalk[] }[] = [];
  const joined = conquer(division, (metric) => {
    const hierarchy = buildHierarchy(metric, s);
    const runs = Array.from({ length: repeats }, () => {
      const drawn = guessRadii(hierarchy, ddim, guesses, random);
      return { guesses: drawn, ...search({ metric, hierarchy, depth, r }, drawn) };
    });
    searches.push({ hierarchy, runs });
    return leastBy(runs, ({ tour }) => tourWeight(metric, tour)).tour;
  });
  return { ...joined, searches };
}
