import { bound, structure } from "../../src/statement/conclusions.ts";
import { portalsFromANet, triangleInequality } from "../../src/statement/hypotheses.ts";
import { range, tourLength } from "../../src/statement/oracles.ts";
import { crowdedPairs, uncoveredPoints } from "../../src/statement/oracles-nets.ts";
import { optimumOf } from "../../src/statement/oracles-optimum.ts";
import { circuitFaults, strangers } from "../../src/statement/oracles-tours.ts";
import type { Statement } from "../../src/statement/statement.ts";
import { splitParameters } from "../dense-split/statement.ts";
import type { Approximation } from "./approximate.ts";
import { runScheme, type SchemeInput } from "./scheme.ts";
import {
  allToursAreLight,
  liftAllowance,
  piecesLength,
  piecesOptimum,
  recursionFaults,
  seamsWeight,
  stagesOf,
  unitOf,
} from "./statement-checks.ts";

/** Theorem 1.3. With parameters below the paper's, only its measured forms apply. */
export const statement: Statement<SchemeInput, Approximation> = {
  id: "1.3",
  name: "theorem",
  says: "In a doubling metric, a tour within 1 + ε of the optimum can be found in randomised polynomial time.",
  restsOn: ["normalisation", "3.2", "3.3", "1.6"],
  hypotheses: {
    triangleInequality,
    parameters: splitParameters,
    portalsFromANet,
    program: {
      says: "r ≥ 2, D > 0, and each centre has a guess",
      holds: ({ r, ddim, guesses }) => r >= 2 && ddim > 0 && guesses >= 1,
    },
  },
  construct: runScheme,
  conclusions: {
    isAPermutation: structure(
      "printed",
      "the tour visits each point exactly once",
      ({ metric }, { tour }) => [
        ...circuitFaults(metric, tour, range(metric.size)),
        ...(tour.points.length > metric.size ? ["a point is visited twice"] : []),
      ],
    ),
    worksOnANet: structure("printed", "the recursion starts from an εΔ/n-net", (input, { net }) => {
      const [{ metric }, unit] = [input, unitOf(input)];
      const unknown = strangers(metric, net);
      if (unknown.length > 0) return unknown;
      return [
        ...crowdedPairs(metric, net, unit),
        ...uncoveredPoints(metric, range(metric.size), net, unit),
      ];
    }),
    splitsByLemma33: structure(
      "printed",
      "each piece is the S₁ of Lemma 3.3, and the recursion goes on with its S₂",
      recursionFaults,
    ),
    toursEachPiece: structure("printed", "each piece has a closed tour", (input, witness) => {
      const stages = stagesOf(input, witness);
      if (witness.pieceTours.length !== stages.length)
        return ["there is not one tour for each piece"];
      return stages.flatMap(({ piece }, i) =>
        circuitFaults(input.metric, witness.pieceTours[i], piece),
      );
    }),
    joiningIsFree: bound(
      "sharper",
      "w(tour) ≤ Σ w(tour of a piece) + 2ρ for each snapped point",
      (input, witness) => ({
        lhs: tourLength(input.metric, witness.tour),
        rhs: piecesLength(input, witness) + liftAllowance(input, witness),
      }),
      { inexact: true },
    ),
    lossesTelescope: bound(
      "sharper",
      "w(tour) ≤ OPT(net) + 4·Σ MST(Y) + Σ (w(tour of a piece) − OPT(piece)) + 2ρ for each snapped point",
      (input, witness) => {
        const [optimum, seams] = [
          optimumOf(input.metric, witness.net),
          seamsWeight(input, witness),
        ];
        const best = optimum === undefined ? undefined : piecesOptimum(input, witness);
        if (optimum === undefined || seams === undefined || best === undefined) return undefined;
        const excess = piecesLength(input, witness) - best;
        return {
          lhs: tourLength(input.metric, witness.tour),
          rhs: optimum + 4 * seams + excess + liftAllowance(input, witness),
        };
      },
      { inexact: true },
    ),
    piecesAreOptimal: bound(
      "sharper",
      "Σ w(tour of a piece) ≤ Σ OPT(piece), if M ≥ n/ε and r ≥ n, so that every tour is light",
      (input, witness) => {
        const rhs = allToursAreLight(input) ? piecesOptimum(input, witness) : undefined;
        return rhs === undefined ? undefined : { lhs: piecesLength(input, witness), rhs };
      },
    ),
    withinOnePlusEpsilon: bound(
      "printed",
      "w(tour) ≤ (1 + ε)·OPT, if M ≥ n/ε, r ≥ n and q ≥ 2n, which stand in for the paper's values",
      (input, { tour }) => {
        const { metric, q, epsilon } = input;
        const optimum =
          allToursAreLight(input) && q >= 2 * metric.size ? optimumOf(metric) : undefined;
        if (optimum === undefined) return undefined;
        return { lhs: tourLength(metric, tour), rhs: (1 + epsilon) * optimum };
      },
      {
        vacuous:
          "At such values nothing is dense and every tour is light, so only snapping loses anything.",
        inexact: true,
      },
    ),
  },
  vacuousWhen: "no ball is split off",
  isExercised: (_, { splits }) => splits.length > 1,
};
