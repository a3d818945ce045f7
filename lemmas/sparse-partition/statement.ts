import { bound, structure, tightest } from "../../src/statement/conclusions.ts";
import {
  nestedNets,
  portalsFromANet,
  positiveDimension,
  toursTheSpace,
  triangleInequality,
  twoCrossings,
} from "../../src/statement/hypotheses.ts";
import { sum, tourLength } from "../../src/statement/oracles.ts";
import { disrespectfulSteps } from "../../src/statement/oracles-nets.ts";
import { growth } from "../../src/statement/oracles-tours.ts";
import type { Sides, Statement } from "../../src/statement/statement.ts";
import { crossingCounts, illegalSteps, missedPoints, walkLength } from "../clustering/oracle.ts";
import { isAClustering } from "../clustering/statement.ts";
import { partitionSparsely } from "./fast/sparse-partition.ts";
import { type Allowance, allowanceOn, cutCounter, leastSparsity, stretchesOf } from "./oracle.ts";
import type { SparsePartition, SparsePartitionInput } from "./sparse-partition.ts";

/** Beyond this many points, the measure of the invalid radii is not worked out. */
const REACH = 100;

/** w(T′) − w(T) against some of the allowance. */
export function weightAgainst(
  extra: (allowance: Allowance) => number,
): (input: SparsePartitionInput, witness: SparsePartition) => Sides {
  return (input, { clustering, walk }) =>
    growth(
      tourLength(input.metric, input.tour),
      walkLength(input, walk),
      extra(allowanceOn(input, clustering)),
    );
}

/** Lemma 3.1. What holds only in expectation is tested by its experiments. */
export const statement: Statement<SparsePartitionInput, SparsePartition> = {
  id: "3.1",
  name: "sparse-partition",
  says: "A sparse, net-respecting tour can be made (m, r)-light on some clustering, at little cost.",
  restsOn: ["radius", "clustering", "2.1", "1.4", "1.5", "1.8", "1.9"],
  hypotheses: {
    triangleInequality,
    nestedNets,
    portalsFromANet,
    toursTheSpace,
    netRespecting: {
      says: "T is net-respecting",
      holds: (input) => disrespectfulSteps(input, input.tour).length === 0,
    },
    sparse: {
      says: "T is q-sparse for some q below the threshold t",
      holds: (input) => leastSparsity(input) < input.threshold,
    },
    twoCrossings,
    positiveDimension,
  },
  construct: partitionSparsely,
  conclusions: {
    isAClustering,
    radiiAreValid: structure(
      "printed",
      "each ball of level j cuts fewer than t edges of length at most s^j",
      (input, { carving }) =>
        carving.flatMap((balls, level) => {
          const cut = cutCounter(input, level);
          return balls
            .filter(({ centre, radius }) => cut(centre, radius) >= input.threshold)
            .map(
              ({ centre, radius }) => `B(${centre}, ${radius}) cuts ${cut(centre, radius)} edges`,
            );
        }),
    ),
    visitsEveryPoint: structure("printed", "T′ visits every point", (_, { clustering, walk }) =>
      missedPoints(clustering, walk),
    ),
    crossesOnlyAtPortals: structure(
      "printed",
      "T′ crosses clusters only at their portals",
      (input, { clustering, walk }) => illegalSteps(input, clustering, walk),
    ),
    crossesAtMostRTimes: bound(
      "printed",
      "T′ crosses each cluster at most r times",
      ({ r }, { clustering, walk }) =>
        tightest(
          crossingCounts(clustering, walk).map((lhs, cluster) => ({
            lhs,
            rhs: r,
            where: `cluster ${cluster}`,
          })),
        ),
    ),
    paysForDetoursAndPatches: bound(
      "sharper",
      "w(T′) − w(T) ≤ 2·(the detours to portals) + 4·Σ MST(used portals of a patched cluster)",
      weightAgainst(({ detours, patches }) => detours + patches),
    ),
    paysAFlatRatePerCut: bound(
      "printed",
      "w(T′) − w(T) ≤ 4s^j/M for each cut at level j (of a short edge, if M ≥ 1/ε) + the patches",
      weightAgainst(({ flatRate, patches }) => flatRate + patches),
    ),
    fewRadiiAreInvalid: bound(
      "printed",
      "the invalid radii of a centre of level j have measure at most q·s^j/t",
      (input) => {
        const { metric, hierarchy, threshold } = input;
        if (metric.size > REACH) return undefined;
        const q = leastSparsity(input);
        return tightest(
          hierarchy.nets.flatMap((net, level) =>
            net.map((u) => ({
              lhs: sum(
                stretchesOf(input, level, u).map(({ from, to, valid }) => (valid ? 0 : to - from)),
              ),
              rhs: (q * hierarchy.s ** level) / threshold,
              where: `centre ${u} of level ${level}`,
            })),
          ),
        );
      },
      { inexact: true },
    ),
    withinOnePlusEpsilon: bound(
      "printed",
      "w(T′) ≤ (1 + ε)·w(T), on a draw whose bill is at most ε·w(T), as it is on average for the proof's m and r",
      (input, { clustering, walk }) => {
        const length = tourLength(input.metric, input.tour);
        const { detours, patches } = allowanceOn(input, clustering);
        // The lemma says that such a clustering exists, not that every draw is one.
        if (detours + patches > input.epsilon * length) return undefined;
        return { lhs: walkLength(input, walk), rhs: (1 + input.epsilon) * length };
      },
      {
        vacuous: "It follows from the bill. The proof's m and r make every small tour light.",
        inexact: true,
      },
    ),
  },
  vacuousWhen: "no edge makes a detour and no cluster needs a patch",
  isExercised(input, { clustering }) {
    const { detours, patches } = allowanceOn(input, clustering);
    return detours + patches > 0;
  },
};
