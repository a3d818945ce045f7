import { bound, structure } from "../../src/statement/conclusions.ts";
import { toursTheSpace, triangleInequality } from "../../src/statement/hypotheses.ts";
import { mstWeight, sum, tourLength } from "../../src/statement/oracles.ts";
import { optimumOf } from "../../src/statement/oracles-optimum.ts";
import { circuitFaults } from "../../src/statement/oracles-tours.ts";
import type { Hypothesis, Sides, Statement } from "../../src/statement/statement.ts";
import { type Split, type SplitInput, splitDense } from "./split.ts";
import {
  choiceFaults,
  coverFaults,
  cutFaults,
  densityFaults,
  innerTreeAllowance,
  seamWeight,
} from "./statement-checks.ts";
import { aboutOptimalTours } from "./statement-optimal-tours.ts";

/** OPT(S₁) + OPT(S₂) against w(T) + `copies`·MST(Y). */
export function optimaAgainstTour(
  copies: number,
): (input: SplitInput, split: Split) => Sides | undefined {
  return (input, split) => {
    const { metric, tour } = input;
    const [first, second] = [optimumOf(metric, split.inner), optimumOf(metric, split.outer)];
    if (!tour || first === undefined || second === undefined) return undefined;
    return {
      lhs: first + second,
      rhs: tourLength(metric, tour) + copies * seamWeight(input, split, tour),
    };
  };
}

/** The range of the parameters, which is far wider than the paper's. */
export const splitParameters: Hypothesis<SplitInput> = {
  says: "s ≥ 2, q > 0, ε > 0 and 0 < δ ≤ 1/12",
  holds: ({ s, q, epsilon, delta }) =>
    s >= 2 && q > 0 && epsilon > 0 && delta > 0 && delta <= 1 / 12,
};

/** Lemma 3.3, for every q > 0. */
export const statement: Statement<SplitInput, Split> = {
  id: "3.3",
  name: "dense-split",
  says: "The space splits into a sparse set and a smaller rest that overlap, and whose tours cost little more than one of the whole.",
  restsOn: ["3.4", "1.11", "1.10", "1.8", "1.6", "1.5"],
  hypotheses: {
    triangleInequality,
    twoPoints: { says: "S has at least two points", holds: ({ metric }) => metric.size >= 2 },
    parameters: splitParameters,
    toursTheSpace: {
      says: "T, if it is given, is a closed tour of every point",
      holds: ({ metric, tour }) => !tour || toursTheSpace.holds({ metric, tour }),
    },
  },
  construct: splitDense,
  conclusions: {
    coverAndOverlap: structure("printed", "S₁ ∪ S₂ = S, and S₁ ∩ S₂ is not empty", coverFaults),
    makesProgress: structure("printed", "S₂ is smaller than S", ({ metric }, { outer }) =>
      outer.length < metric.size ? [] : ["S₂ is all of S"],
    ),
    ballIsDense: structure("printed", "MST(B(v, 3s^i)) > 2q·s^i", densityFaults),
    ballIsLowestAndHeaviest: structure(
      "printed",
      "no lower level has a dense ball, and no ball of level i is heavier",
      choiceFaults,
    ),
    cutsAtTheAnnulus: structure(
      "printed",
      "S₁ holds I = B(v, h) and little more, and S₂ holds the rest, for an h in [12s^i, 13s^i]",
      cutFaults,
    ),
    toursVisitTheirSets: structure(
      "sharper",
      "(b) T₁ and T₂ are closed tours of S₁ and S₂",
      ({ metric }, { inner, outer, tours }) =>
        tours && [inner, outer].flatMap((points, i) => circuitFaults(metric, tours[i], points)),
    ),
    patchedToursAddUp: bound(
      "sharper",
      "(b) w(T₁) + w(T₂) ≤ w(T) + 4·MST(Y), where Y is the overlap with T's cross-points of I",
      (input, split) => {
        const { metric, tour } = input;
        if (!tour || !split.tours) return undefined;
        const lhs = sum(split.tours.map((part) => tourLength(metric, part)));
        return { lhs, rhs: tourLength(metric, tour) + 4 * seamWeight(input, split, tour) };
      },
    ),
    optimaAddUp: bound("sharper", "(b) OPT(S₁) + OPT(S₂) ≤ w(T) + 4·MST(Y)", optimaAgainstTour(4)),
    innerHasALightTree: bound(
      "sharper",
      "(a) MST(S₁) ≤ 4q·s^(i−1)·|Z| + MST(Z), for a 3s^(i−1)-net Z of S₁",
      (input, split) =>
        split.dense
          ? {
              lhs: mstWeight(input.metric, split.inner),
              rhs: innerTreeAllowance(input, split, split.dense.level),
            }
          : undefined,
      { inexact: true },
    ),
    ...aboutOptimalTours,
  },
  vacuousWhen: "no ball is dense, or the cut around the lowest one takes in the whole space",
  isExercised: ({ metric }, { inner }) => inner.length < metric.size,
};
