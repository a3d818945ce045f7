import type { Metric } from "doubling-tsp";
import { type Break, pointIn, subsetOf, type Tighten } from "doubling-tsp/course";
import { oracles } from "doubling-tsp/testing";
import * as z from "zod";
import type { Example } from "../solutions/types.ts";
import { lotteryChance, netHypotheses, radiiAt } from "./lottery.ts";

function fields(metric: Metric): z.ZodType<Omit<Example, "metric">> {
  const pair = z
    .tuple([pointIn(metric), pointIn(metric)])
    .refine(([x, y]) => x !== y, "expected two different points");
  return z.object({ net: subsetOf(metric), pair });
}

/** The chance of a cut when the order is fixed, and each net point draws a radius of its own. */
function carvingChance({ metric, net, pair }: Example, a: number): number {
  let [chance, undecided] = [0, 1];
  for (const u of net) {
    const held = radiiAt(a).map((r) => pair.filter((x) => metric.distance(u, x) <= r).length);
    const share = (count: number): number => held.filter((each) => each === count).length / a;
    chance += undecided * share(1);
    undecided *= share(0);
  }
  return chance;
}

export const gauntlet: Break<Example, { a: number; factor: number }> = {
  kind: "break",
  id: "gauntlet",
  title: "Carving in high dimension",
  stars: 2,
  calls: "gauntlet",
  hints: [
    "One ball cuts the pair with chance at most d(x, y)/a. So you need more than `factor` balls, and each must get its turn.",
    "A ball that holds both points ends the game. Place the centres where they can hold x, but never y.",
    "Make a star around x with spokes of length 2a − 1, and hang y 1 from x. Put the tips first in the net, and x last.",
  ],
  parameters: (random) => ({
    a: 60 + Math.floor(140 * random()),
    factor: 5 + Math.floor(5 * random()),
  }),
  mostPoints: 20,
  fields,
  hypotheses: ({ a }) => netHypotheses(() => a),
  claim: "the chance that the carving cuts the pair is at most factor · d(x, y)/a",
  sides: (input, { a, factor }) => ({
    lhs: carvingChance(input, a),
    rhs: (factor * input.metric.distance(...input.pair)) / a,
  }),
  marks: 14,
};

export const harmonic: Tighten<Example, { a: number; k: number }> = {
  kind: "tighten",
  id: "harmonic",
  title: "The lottery at its worst",
  stars: 3,
  calls: "harmonic",
  hints: [
    "Take d(x, y) = 1. Each net point then has at most one radius at which it cuts. Use exercise 1 to see what that radius adds.",
    "The j-th nearest net point should cut at a radius that reaches just j balls, so that it adds 1/j. But x and y must each be within a of the net.",
    "Hang one net point a from y, and one a from x. Hang the others from x, at a + 1, a + 2, and so on.",
  ],
  parameters: (random) => ({
    a: 12 + Math.floor(88 * random()),
    k: 6 + Math.floor(5 * random()),
  }),
  mostPoints: 20,
  fields,
  hypotheses: ({ a, k }) => ({
    yourCount: { says: `the net has ${k} points`, holds: ({ net }) => net.length === k },
    ...netHypotheses<Example>(() => a),
  }),
  claim: "the chance that the lottery cuts the pair is at most (h(k) − 1/2) · d(x, y)/a",
  sides(input, { a, k }) {
    const h = oracles.sum(oracles.range(k).map((j) => 1 / (j + 1)));
    return {
      lhs: lotteryChance({ ...input, a }, input.pair),
      rhs: ((h - 1 / 2) * input.metric.distance(...input.pair)) / a,
    };
  },
  targets: [
    { ratio: 0.7, marks: 8 },
    { ratio: 1, marks: 7 },
  ],
};
