import type { Edge } from "../../src/graph/tour.ts";
import type { Point } from "../../src/metric/metric.ts";
import { atMost } from "../../src/metric/tolerance.ts";
import { bound, structure } from "../../src/statement/conclusions.ts";
import {
  nestedNets,
  smallEpsilon,
  toursTheSpace,
  triangleInequality,
} from "../../src/statement/hypotheses.ts";
import {
  crossingsOf,
  lengthInside,
  lengthOf,
  mstWeight,
  pointsWithin,
  range,
  stepsOf,
  tourLength,
} from "../../src/statement/oracles.ts";
import { doublingOf } from "../../src/statement/oracles-doubling.ts";
import {
  disrespectfulSteps,
  netRespectingDistances,
  netRespectingOptimumOf,
} from "../../src/statement/oracles-nets.ts";
import {
  circuitFaults,
  connectionFaults,
  edgeName,
  edgesBeyond,
  growth,
  setFaults,
} from "../../src/statement/oracles-tours.ts";
import type { Sides, Statement } from "../../src/statement/statement.ts";
import { type LocalBounds, type LocalMstInput, localBounds } from "./local-bounds.ts";

/** The checker finds the gates for itself, and compares them with any that are given. */
export type LocalWitness = Omit<LocalBounds, "gates"> & Partial<LocalBounds>;

/** B(u, times·R). */
export function ballOf({ metric, centre, radius }: LocalMstInput, times = 1): Point[] {
  return pointsWithin(metric, centre, times * radius);
}

/** MST(B(u, R)). */
export function ballTreeWeight(input: LocalMstInput): number {
  return mstWeight(input.metric, ballOf(input));
}

/** T[B(u, times·R)]. */
export function spentWithin(input: LocalMstInput, times: number): number {
  return lengthInside(input.metric, input.tour, ballOf(input, times));
}

/** G: the points of B(u, times·R) at which T crosses B(u, 4R). */
export function gatesOf(input: LocalMstInput, times = 3): Point[] {
  const crossPoints = new Set(crossingsOf(input.tour, ballOf(input, 4)));
  return ballOf(input, times).filter((x) => crossPoints.has(x));
}

function nearbyBudget(input: LocalMstInput): number {
  return spentWithin(input, 4) + 2 * mstWeight(input.metric, gatesOf(input));
}

function stepsOutside(input: LocalMstInput): Edge[] {
  const inside = new Set(ballOf(input));
  return stepsOf(input.tour).filter((step) => !step.every((x) => inside.has(x)));
}

function reroutingCost(input: LocalMstInput, { rerouted }: LocalWitness): Sides {
  const allowed = 2 * (1 + 16 * input.epsilon) * ballTreeWeight(input);
  const kept = lengthOf(input.metric, stepsOutside(input));
  return growth(kept, tourLength(input.metric, rerouted), allowed);
}

/** An edge at a gate is longer than R, so a net-respecting tour has few gates. */
function gatesOffTheNet(input: LocalMstInput): string[] {
  const { s, nets } = input.hierarchy;
  const i = nets.findLastIndex(
    (_, level) => level === 0 || s ** level <= input.epsilon * input.radius,
  );
  return gatesOf(input)
    .filter((x) => !nets[i].includes(x))
    .map((x) => `gate ${x} is not in H_${i}`);
}

/** Lemma 1.11. B is B(u, R), and T[X] is the weight of the tour's edges inside X. */
export const statement: Statement<LocalMstInput, LocalWitness> = {
  id: "1.11",
  name: "local-mst",
  says: "Near any ball, the optimal net-respecting tour weighs about as much as the ball's MST.",
  restsOn: ["1.5", "1.6", "1.7", "1.8", "1.10"],
  hypotheses: {
    triangleInequality,
    smallEpsilon,
    nestedNets,
    scaleAtLeastSix: { says: "s ≥ 6", holds: ({ hierarchy }) => hierarchy.s >= 6 },
    positiveRadius: { says: "R > 0", holds: ({ radius }) => radius > 0 },
    toursTheSpace,
    netRespecting: {
      says: "T is net-respecting",
      holds: (input) => disrespectfulSteps(input, input.tour).length === 0,
    },
    optimal: {
      says: "for part (i), no net-respecting tour is lighter than T",
      holds: (input) =>
        !input.optimal ||
        atMost(tourLength(input.metric, input.tour), netRespectingOptimumOf(input) ?? -1),
    },
  },
  construct: localBounds,
  conclusions: {
    reroutedVisitsAll: structure("sharper", "the rerouted tour visits S", ({ metric }, w) =>
      circuitFaults(metric, w.rerouted, range(metric.size)),
    ),
    reroutedRespectsNets: structure("sharper", "the rerouted tour is net-respecting", (input, w) =>
      disrespectfulSteps(input, w.rerouted),
    ),
    outsideUnchanged: structure("sharper", "it keeps every edge that is not inside B", (input, w) =>
      edgesBeyond(stepsOutside(input), stepsOf(w.rerouted)).map((e) => `${edgeName(e)} is lost`),
    ),
    linksSpanBall: structure("sharper", "the links connect B, through B alone", (input, w) =>
      connectionFaults(w.links, ballOf(input)),
    ),
    findsTheGates: structure(
      "sharper",
      "the gates G are the points of B(u, 3R) at which T crosses B(u, 4R)",
      (input, { gates }) => gates && setFaults("G", gates, gatesOf(input)),
    ),
    gatesAreNetPoints: structure(
      "printed",
      "the gates G lie in the net at scale εR",
      gatesOffTheNet,
    ),
    reroutingCost: bound("sharper", "rerouting inside B takes ≤ 2(1 + 16ε)·MST(B)", reroutingCost),
    upperBound: bound("printed", "(i) T[B] ≤ 6(1 + 16ε)·MST(B)", (input) =>
      input.optimal
        ? { lhs: spentWithin(input, 1), rhs: 6 * (1 + 16 * input.epsilon) * ballTreeWeight(input) }
        : undefined,
    ),
    sharperUpperBound: bound("sharper", "(i) T[B] ≤ 2·MST_NR(B)", (input) => {
      const dNR = input.optimal ? netRespectingDistances(input) : undefined;
      return dNR && { lhs: spentWithin(input, 1), rhs: 2 * mstWeight(dNR, ballOf(input)) };
    }),
    lowerBound: bound(
      "printed",
      "(ii) MST(B) ≤ T[B(u, 4R)] + (s/ε)^(2D)·R",
      (input) => {
        const error = (input.hierarchy.s / input.epsilon) ** (2 * doublingOf(input.metric).D);
        return { lhs: ballTreeWeight(input), rhs: spentWithin(input, 4) + error * input.radius };
      },
      { inexact: true, vacuous: "(s/ε)^(2D) ≥ 2304, so any ball of up to 2,305 points meets it" },
    ),
    sharperLowerBound: bound("sharper", "(ii) MST(B) ≤ T[B(u, 4R)] + 2·MST(G)", (input) => ({
      lhs: ballTreeWeight(input),
      rhs: nearbyBudget(input),
    })),
    linksCost: bound("sharper", "w(links) ≤ T[B(u, 4R)] + 2·MST(G)", (input, w) => ({
      lhs: lengthOf(input.metric, w.links),
      rhs: nearbyBudget(input),
    })),
  },
  vacuousWhen: "the ball holds only its centre",
  isExercised: (input) => ballOf(input).length > 1,
};
