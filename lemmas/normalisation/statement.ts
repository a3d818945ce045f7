import type { Tour } from "../../src/graph/tour.ts";
import { bound, structure, tightest } from "../../src/statement/conclusions.ts";
import { toursTheSpace, triangleInequality } from "../../src/statement/hypotheses.ts";
import { diameterOf, range, tourLength } from "../../src/statement/oracles.ts";
import { crowdedPairs } from "../../src/statement/oracles-nets.ts";
import { optimumOf } from "../../src/statement/oracles-optimum.ts";
import { circuitFaults, growth, unknownPoints } from "../../src/statement/oracles-tours.ts";
import type { Sides, Statement } from "../../src/statement/statement.ts";
import { lift, type Normalisation, type NormalisationInput, normalise } from "./normalise.ts";

/** A space to normalise, and a tour to lift back to it. */
export interface LiftInput extends NormalisationInput {
  /** A closed tour of the space. Its visits to the net are the tour that is lifted. */
  readonly tour: Tour;
}

/** A normalisation, and a tour lifted through it. */
export interface Lifted extends Normalisation {
  /** The tour of the net, with every snapped point put back. */
  readonly lifted: Tour;
}

/** The visits of a tour to the net. */
function tourOfNet({ points }: Tour, { net }: Normalisation): Tour {
  const kept = new Set(net);
  return { points: points.filter((x) => kept.has(x)), closed: true };
}

const spaceDiameter = ({ metric }: LiftInput): number => diameterOf(metric, range(metric.size));
const rho = (input: LiftInput): number =>
  (input.epsilon * spaceDiameter(input)) / input.metric.size;

function liftingCost({ metric, tour }: LiftInput, witness: Lifted, allowed: number): Sides {
  const before = tourLength(metric, tourOfNet(tour, witness));
  return growth(before, tourLength(metric, witness.lifted), allowed);
}

/** Scaling and snapping, from the paper's preliminaries. */
export const statement: Statement<LiftInput, Lifted> = {
  id: "normalisation",
  name: "normalisation",
  says: "At a cost of ε·OPT, distances may be taken to lie between 1 and n/ε.",
  restsOn: [],
  hypotheses: {
    triangleInequality,
    positiveEpsilon: { says: "ε > 0", holds: ({ epsilon }) => epsilon > 0 },
    toursTheSpace,
  },
  construct(input) {
    const normalisation = normalise(input);
    return { ...normalisation, lifted: lift(normalisation, tourOfNet(input.tour, normalisation)) };
  },
  conclusions: {
    snapsToTheNet: structure("printed", "every point is snapped to a kept point", (input, w) => {
      const kept = new Set(w.net);
      const lost = range(input.metric.size).filter((x) => !kept.has(w.snappedTo[x]));
      return [...unknownPoints(input.metric, w.net), ...lost.map((x) => `point ${x} is not`)];
    }),
    distancesExceedOne: structure("printed", "kept points are over one unit apart", (input, w) =>
      w.unit > 0 && w.unit < Infinity
        ? crowdedPairs(input.metric, w.net, w.unit)
        : [`the unit is ${w.unit}`],
    ),
    liftVisitsAll: structure("printed", "the lifted tour visits every point", ({ metric }, w) =>
      circuitFaults(metric, w.lifted, range(metric.size)),
    ),
    smallDiameter: bound(
      "printed",
      "diam(net) ≤ n/ε units",
      ({ metric, epsilon }, { net, unit }) => ({
        lhs: diameterOf(metric, net) / unit,
        rhs: metric.size / epsilon,
      }),
      { inexact: true },
    ),
    netIsNoHarder: bound("printed", "OPT(net) ≤ OPT(S)", ({ metric }, { net }) => {
      const rhs = optimumOf(metric);
      return rhs === undefined ? undefined : { lhs: optimumOf(metric, net) ?? NaN, rhs };
    }),
    losesLittle: bound(
      "printed",
      "lifting a tour of the net adds at most ε·OPT(S)",
      // Out of the optimum's reach, 2Δ ≤ OPT stands in for it.
      (input, w) =>
        liftingCost(
          input,
          w,
          input.epsilon * (optimumOf(input.metric) ?? 2 * spaceDiameter(input)),
        ),
      { inexact: true },
    ),
    shortMoves: bound("sharper", "no point moves by more than ρ = εΔ/n", (input, { snappedTo }) => {
      const rhs = rho(input);
      return tightest(
        range(input.metric.size).map((x) => ({
          lhs: input.metric.distance(x, snappedTo[x]),
          rhs,
          where: `point ${x} moves to ${snappedTo[x]}`,
        })),
      );
    }),
    cheapLift: bound(
      "sharper",
      "lifting adds at most 2ρ for each point that was snapped",
      (input, w) => liftingCost(input, w, 2 * rho(input) * (input.metric.size - w.net.length)),
      { inexact: true },
    ),
  },
  vacuousWhen: "no point is snapped",
  isExercised: ({ metric }, { net }) => net.length < metric.size,
};
