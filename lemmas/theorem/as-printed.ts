// The paper's own way to cut the pieces, beside the scheme that we prove.

import type { Metric } from "../../src/metric/metric.ts";
import { type Recursion, splitRepeatedly } from "../dense-split/recursion.ts";
import type { SplitInput } from "../dense-split/split.ts";
import { type Approximation, type Division, divide } from "./divide.ts";
import { approximationScheme, type SchemeParameters, solvePieces } from "./scheme.ts";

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
  split: (input: SplitInput) => Recursion = splitRepeatedly,
): Division<Recursion & { readonly input: SplitInput }> {
  const { epsilon, s, q, delta = 1 / 36 } = input;
  return divide(input, (metric) => {
    const lemma = { metric, epsilon, s, q, delta };
    return { ...split(lemma), input: lemma };
  });
}

/** The input of the statement of Theorem 1.3, which speaks of both loops. */
export interface SchemeInput extends SchemeParameters {
  /** Which loop cuts the pieces: the sweep or, by default, the paper's recursion. */
  readonly split?: "paper" | "sweep";
  /** Lemma 3.3's δ, for the paper's recursion. */
  readonly delta: number;
}

/** The scheme, or the paper's algorithm to the letter. */
export function runScheme(input: SchemeInput): Approximation {
  if (input.split === "sweep") return approximationScheme(input);
  return solvePieces(divideAsPrinted(input), input);
}
