// The paper's recursion, with fresh nets at each cut. It runs beside the scheme that we prove, which
// needs none of it.

import type { Tour } from "../../../src/graph/tour.ts";
import type { Metric } from "../../../src/metric/metric.ts";
import { splitRepeatedly } from "../../dense-split/fast/split.ts";
import type { Recursion } from "../../dense-split/recursion.ts";
import type { SplitInput } from "../../dense-split/split.ts";
import { lightestWalk } from "../../guessed-radii/fast/lightest-walk.ts";
import { type Approximation, conquer, type Division, divide } from "../divide.ts";
import { approximationScheme, type SchemeParameters, solvePieces } from "../scheme.ts";

/** What it takes to divide a space into sparse pieces. */
export interface DivisionInput {
  /** The space S. It may hold repeated points. */
  readonly metric: Metric;
  /** ε. */
  readonly epsilon: number;
  /** The ratio between successive scales, at least 2. */
  readonly s: number;
  /** A ball of radius 3s^i is split off if its spanning tree outweighs 2q·s^i. */
  readonly q: number;
  /** Lemma 3.3's δ. By default there are three annuli to choose from. */
  readonly delta?: number;
  /** With `false` the space is divided as it is: it is neither scaled nor snapped. */
  readonly snap?: boolean;
}

/** The paper's recursion on a normalised space. */
export function divideAsPrinted(
  input: DivisionInput,
  isOutOfTime?: () => boolean,
): Division<Recursion & { readonly input: SplitInput }> {
  const { epsilon, s, q, delta = 1 / 36 } = input;
  return divide(input, (metric) => {
    const lemma = { metric, epsilon, s, q, delta };
    return { ...splitRepeatedly(lemma, isOutOfTime), input: lemma };
  });
}

/**
 * The paper's own recursion for Theorem 1.3: split off dense balls by Lemma 3.3, solve each piece,
 * and join their tours.
 *
 * @param solveSparse - Gives a closed tour of one piece. The paper's is Lemma 3.2's program.
 * @example
 * ```ts
 * import { optimalTour, pointMetric, tourWeight } from "doubling-tsp";
 * import { approximate } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [3], [6], [1000], [1003], [1006]]);
 * const { tour } = approximate({ metric, epsilon: 1 / 1000, s: 2, q: 1 }, (piece) => optimalTour(piece));
 * tourWeight(metric, tour); // => 2012
 * ```
 */
export function approximate(
  input: DivisionInput,
  solveSparse: (piece: Metric) => Tour,
): Approximation {
  return conquer(divideAsPrinted(input), solveSparse);
}

/** The input of the statement of Theorem 1.3, which speaks of both loops. */
export interface SchemeInput extends SchemeParameters {
  /** Which loop cuts the pieces: the sweep or, by default, the paper's recursion. */
  readonly split?: "paper" | "sweep";
  /** Lemma 3.3's δ, for the paper's recursion. */
  readonly delta: number;
}

/** The scheme, or the same with the paper's recursion and the tuned program. */
export function runScheme(input: SchemeInput): Approximation {
  if (input.split === "sweep") return approximationScheme(input);
  return solvePieces(divideAsPrinted(input), input, (rule, guesses) =>
    lightestWalk(rule, guesses, rule.r),
  );
}
