import type { Hierarchy } from "../../src/metric/levels.ts";
import type { Metric, Point } from "../../src/metric/metric.ts";
import { bound, structure, tightest } from "../../src/statement/conclusions.ts";
import { triangleInequality } from "../../src/statement/hypotheses.ts";
import { diameterOf, pairsOf, range } from "../../src/statement/oracles.ts";
import { crowdedPairs, unnestedPoints } from "../../src/statement/oracles-nets.ts";
import { unknownPoints } from "../../src/statement/oracles-tours.ts";
import type { Sides, Statement } from "../../src/statement/statement.ts";
import { buildHierarchy } from "./hierarchy.ts";

/** A space, and the ratio between the scales of its nets. */
export interface NetsInput {
  /** The space S. */
  readonly metric: Metric;
  /** The paper's s. */
  readonly s: number;
  /** The order in which points are offered to each net. A construction is free to take another. */
  readonly order?: readonly Point[];
}

/** For each level, the point that is farthest from the net. */
function* coveringRadii({ metric, s }: NetsInput, { nets }: Hierarchy): Iterable<Sides> {
  for (const [i, net] of nets.entries()) {
    const gaps = range(metric.size).map((x) =>
      net.reduce((least, u) => Math.min(least, metric.distance(x, u)), Infinity),
    );
    const lhs = gaps.reduce((most, gap) => Math.max(most, gap), 0);
    yield { lhs, rhs: s ** i, where: `point ${gaps.indexOf(lhs)} and H_${i}` };
  }
}

/** The hierarchy of nets, from the paper's preliminaries. */
export const statement: Statement<NetsInput, Hierarchy> = {
  id: "nets",
  name: "nets",
  says: "There are nested s^i-nets, from the whole space at level 0 to one point at the top.",
  restsOn: ["normalisation"],
  hypotheses: {
    triangleInequality,
    scalesGrow: { says: "s > 1", holds: ({ s }) => s > 1 },
    ordersTheSpace: {
      says: "the order, if it is given, lists each point once",
      holds: ({ metric, order }) =>
        !order || `${order.toSorted((x, y) => x - y)}` === `${range(metric.size)}`,
    },
    distancesAtLeastOne: {
      says: "every distance is at least 1",
      holds: ({ metric }) =>
        pairsOf(range(metric.size)).every(([x, y]) => metric.distance(x, y) >= 1),
    },
  },
  construct: ({ metric, s, order }) => buildHierarchy(metric, s, order),
  conclusions: {
    packing: structure("printed", "the points of H_i are more than s^i apart", (input, w) => [
      ...(w.s === input.s ? [] : [`the ratio is ${w.s}, not ${input.s}`]),
      ...unknownPoints(input.metric, w.nets.flat()),
      ...w.nets.flatMap((net, i) => crowdedPairs(input.metric, net, input.s ** i)),
    ]),
    nested: structure("printed", "H_i ⊆ H_(i−1)", (_, w) => unnestedPoints(w)),
    singleTop: structure("printed", "H_L is one point, and L ≤ ⌈log_s Δ⌉", (input, { nets }) => {
      const L = nets.length - 1;
      if (nets[L]?.length !== 1) return [`the top level has ${nets[L]?.length ?? 0} points`];
      const isNeeded = input.s ** (L - 1) < diameterOf(input.metric, range(input.metric.size));
      return L === 0 || isNeeded ? [] : [`level ${L} is one too many`];
    }),
    wholeSpaceIsANet: structure(
      "erratum",
      "if the least distance is 1, S is a 1-net",
      ({ metric }) => crowdedPairs(metric, range(metric.size), 1),
    ),
    bottomHoldsAll: structure(
      "corrected",
      "H_0 = S, but for ties at distance 1",
      ({ metric }, w) => {
        const bottom = new Set(w.nets[0]);
        // A point at distance exactly 1 from another is the one that may be missing.
        const isCrowded = (x: number): boolean =>
          [...bottom].some((u) => metric.distance(u, x) === 1);
        return range(metric.size)
          .filter((x) => !bottom.has(x) && !isCrowded(x))
          .map((x) => `point ${x} is not in H_0`);
      },
    ),
    covering: bound("printed", "every point is within s^i of H_i", (input, w) =>
      tightest(coveringRadii(input, w)),
    ),
  },
  vacuousWhen: "every net is the whole space or a single point",
  isExercised: ({ metric }, { nets }) =>
    nets.some(({ length }) => length > 1 && length < metric.size),
};
