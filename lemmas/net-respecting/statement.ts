import { bound, keepsTheTour, structure } from "../../src/statement/conclusions.ts";
import { nestedNets, smallEpsilon, triangleInequality } from "../../src/statement/hypotheses.ts";
import { stepsOf, sum, tourLength } from "../../src/statement/oracles.ts";
import { disrespectfulSteps } from "../../src/statement/oracles-nets.ts";
import { growth } from "../../src/statement/oracles-tours.ts";
import type { Statement } from "../../src/statement/statement.ts";
import { type Converted, makeNetRespecting, type NetRespectingInput } from "./convert.ts";

/** Each end of an edge climbs to the net at scale s^i ≤ 2εℓ, by legs that shrink geometrically. */
function detourAllowance({ metric, hierarchy: { s }, epsilon, tour }: NetRespectingInput): number {
  const scales = stepsOf(tour).map(([x, y]) => {
    let scale = 0;
    for (let i = 1; s ** i <= 2 * epsilon * metric.distance(x, y); i++) scale = s ** i;
    return scale;
  });
  return (4 * sum(scales) * s) / (s - 1);
}

/** Lemma 1.6. */
export const statement: Statement<NetRespectingInput, Converted> = {
  id: "1.6",
  name: "net-respecting",
  says: "Every tour can be made net-respecting at a factor of 1 + 16ε.",
  restsOn: ["nets"],
  hypotheses: { triangleInequality, smallEpsilon, nestedNets },
  construct: makeNetRespecting,
  conclusions: {
    ...keepsTheTour("sharper"),
    netRespecting: structure("printed", "every edge of T′ is net-respecting", (input, w) =>
      disrespectfulSteps(input, w.tour),
    ),
    weight: bound("printed", "w(T′) ≤ (1 + 16ε)·w(T)", ({ metric, epsilon, tour }, w) => ({
      lhs: tourLength(metric, w.tour),
      rhs: (1 + 16 * epsilon) * tourLength(metric, tour),
    })),
    detours: bound(
      "sharper",
      "w(T′) − w(T) ≤ Σ 4s^i·s/(s − 1), over the edges, where s ≤ s^i ≤ 2εℓ is largest",
      (input, w) =>
        growth(
          tourLength(input.metric, input.tour),
          tourLength(input.metric, w.tour),
          detourAllowance(input),
        ),
    ),
  },
  vacuousWhen: "the tour is net-respecting already",
  isExercised: (input) => disrespectfulSteps(input, input.tour).length > 0,
};
