import type { Edge } from "../../src/graph/tour.ts";
import { bound, structure, tightest } from "../../src/statement/conclusions.ts";
import { triangleInequality } from "../../src/statement/hypotheses.ts";
import { range } from "../../src/statement/oracles.ts";
import { crowdedPairs, uncoveredPoints } from "../../src/statement/oracles-nets.ts";
import type { Conclusion, Statement } from "../../src/statement/statement.ts";
import {
  ballFaults,
  CUT_CONSTANT,
  centresNear,
  closePairs,
  cutChance,
  firstToCapture,
  isDimensionEnough,
} from "./oracle.ts";
import { type PartitionInput, partitionRandomly, type RandomPartition } from "./partition.ts";

/** The claim P(cut) ≤ constant·D·d(x, y)/a. Beyond d(x, y) = a, every such bound exceeds 1. */
export function seldomCut(
  form: "printed" | "sharper",
  says: string,
  constant: (input: PartitionInput, pair: Edge) => number,
): Conclusion<PartitionInput, RandomPartition> {
  return bound(
    form,
    says,
    (input) =>
      tightest(
        closePairs(input.metric, input.a).map((pair) => ({
          lhs: cutChance(input, pair),
          rhs: (constant(input, pair) * input.ddim * input.metric.distance(...pair)) / input.a,
          where: `points ${pair[0]} and ${pair[1]}`,
        })),
      ),
    { inexact: true },
  );
}

/**
 * Claim 2.1. Its conclusions bound the exact chance of a cut, and its experiments show that the
 * construction cuts with that chance.
 */
export const statement: Statement<PartitionInput, RandomPartition> = {
  id: "2.1",
  name: "partition",
  says: "The random partition at scale a cuts x from y with probability at most c′·D·d(x, y)/a.",
  restsOn: ["nets", "radius", "1.5"],
  hypotheses: {
    triangleInequality,
    isNet: {
      says: "the centres are an a-net",
      holds: ({ metric, net, a }) =>
        a > 0 &&
        crowdedPairs(metric, net, a).length === 0 &&
        uncoveredPoints(metric, range(metric.size), net, a).length === 0,
    },
    dimension: {
      says: "D ≥ 1, and at most 4^D centres lie within 2a of a point, as for the true dimension",
      holds: isDimensionEnough,
    },
  },
  construct: partitionRandomly,
  conclusions: {
    radiiInRange: structure(
      "printed",
      "each net point has one ball, with a radius in [a, 2a]",
      ({ net, a }, { balls }) => ballFaults(net, a, balls),
    ),
    firstBallWins: structure(
      "printed",
      "each point joins the first ball that contains it",
      ({ metric }, { balls, centreOf }) =>
        range(metric.size).flatMap((x) => {
          const first = firstToCapture(metric, balls, x);
          if (first === undefined) return [`no ball contains point ${x}`];
          return centreOf[x] === first ? [] : [`point ${x} joins ${centreOf[x]}, not ${first}`];
        }),
    ),
    seldomCut: seldomCut("printed", `P(cut) ≤ ${CUT_CONSTANT}·D·d(x, y)/a`, () => CUT_CONSTANT),
    seldomCutByFewCentres: seldomCut(
      "sharper",
      "P(cut) ≤ 8·ln 2·(1 + N/(2^(8D) − 1))·D·d(x, y)/a, for N centres within 2a of x or y",
      (input, pair) => 8 * Math.LN2 * (1 + centresNear(input, pair) / (2 ** (8 * input.ddim) - 1)),
    ),
  },
  vacuousWhen: "no pair that may be cut is close enough for the bound to be below 1",
  isExercised: (input) =>
    closePairs(input.metric, input.a / (CUT_CONSTANT * input.ddim)).some(
      (pair) => cutChance(input, pair) > 0,
    ),
};
