import type { Point } from "doubling-tsp";
import { type Construct, pointIn, subsetOf } from "doubling-tsp/course";
import { bound, type Conclusion, oracles, structure } from "doubling-tsp/testing";
import * as z from "zod";
import type {
  BudgetedTour,
  CentresAndPair,
  Chances,
  Guesses,
  Outcome,
  WatchedTour,
} from "../solutions/types.ts";
import { chanceAt, lotteryChance, netHypotheses, radiiAt } from "./lottery.ts";

const { crossingsOf, pointsWithin, stepsOf, sum } = oracles;

function radiusAt(a: number): z.ZodType<number> {
  const error = `expected a whole radius from ${a} to ${2 * a - 1}`;
  return z
    .int({ error })
    .min(a, { error })
    .lt(2 * a, { error });
}

const chancesAre = (
  says: string,
  agree: (given: number, exact: number) => boolean,
): Conclusion<CentresAndPair, Chances> =>
  structure("printed", says, (input, { chances }) =>
    radiiAt(input.a).flatMap((r, k) => {
      const exact = chanceAt(input, input.pair, r);
      return agree(chances[k], exact)
        ? []
        : `at radius ${r} the chance is ${+exact.toFixed(9)}, not ${chances[k]}`;
    }),
  );

export const cutChance: Construct<CentresAndPair, Chances> = {
  kind: "construct",
  id: "cut-chance",
  title: "The chance of a cut",
  stars: 1,
  calls: "cutChances",
  hints: [
    "Fix the radius. A ball holds both points, one of them, or neither. Which ball decides whether they are cut?",
    "Balls that hold neither point do not matter, wherever they stand in the order. Among the others, each is first equally often.",
    "Divide the number of balls that hold exactly one of the points by the number that hold at least one.",
  ],
  hypotheses: netHypotheses(({ a }) => a),
  witness: ({ a }) => z.object({ chances: z.array(z.number().min(0).max(1)).length(a) }),
  conclusions: {
    knowsSafeRadii: chancesAre(
      "a chance is 0 just when no order cuts the pair",
      (given, exact) => (given === 0) === (exact === 0),
    ),
    isExact: chancesAre("every chance is exact", (given, exact) => Math.abs(given - exact) <= 1e-9),
  },
  defining: ["knowsSafeRadii"],
  marks: { knowsSafeRadii: 4, isExact: 10 },
  pointFields: ["net"],
};

/** The input with the budget that its tour has under the lottery. */
function budgeted(input: BudgetedTour): BudgetedTour {
  return { ...input, budget: sum(stepsOf(input.tour).map((step) => lotteryChance(input, step))) };
}

const cutsWithin = (factor: number, limit: string): Conclusion<BudgetedTour, Outcome> =>
  bound(
    "printed",
    `the number of steps cut is at most ${limit}`,
    ({ tour, budget }, { centreOf }) => ({
      lhs: stepsOf(tour).filter(([x, y]) => centreOf[x] !== centreOf[y]).length,
      rhs: factor * budget,
    }),
  );

export const rig: Construct<BudgetedTour, Outcome> = {
  kind: "construct",
  id: "rig",
  title: "Rigging the lottery",
  stars: 3,
  calls: "rig",
  hints: [
    "Some outcome is no worse than the average. You could draw until you meet one, or steer towards one.",
    "The budget is the mean, over the radii, of the cuts expected at each. So some radius is within it. Now do the same for the first net point of the order, and then the second.",
    "Given the start of the order, a step is either decided by one of those balls, or has the chance from exercise 1 still. Always append the net point that makes the sum of these least.",
  ],
  hypotheses: {
    ...netHypotheses<BudgetedTour>(({ a }) => a),
    isTheMean: {
      says: "the budget is the expected number of steps cut",
      holds: (input) => Math.abs(input.budget - budgeted(input).budget) <= 1e-9,
    },
  },
  witness: ({ metric, a, net }) =>
    z.object({
      order: subsetOf(metric).refine(
        (order) => order.length === net.length && net.every((u) => order.includes(u)),
        "expected every net point once, and nothing else",
      ),
      radius: radiusAt(a),
      centreOf: z.array(pointIn(metric)).length(metric.size),
    }),
  conclusions: {
    firstBallOwns: structure(
      "printed",
      "each point belongs to the first ball that holds it",
      ({ metric }, { order, radius, centreOf }) =>
        centreOf.flatMap((owner, x) => {
          const first = order.find((u) => metric.distance(u, x) <= radius);
          return first === owner
            ? []
            : `the first ball to hold ${x} is that of ${first}, not ${owner}`;
        }),
    ),
    withinTwice: cutsWithin(2, "twice the budget"),
    withinBudget: cutsWithin(1, "the budget"),
  },
  defining: ["firstBallOwns", "withinTwice"],
  marks: { firstBallOwns: 4, withinTwice: 8, withinBudget: 10 },
  pointFields: ["net"],
  repair: budgeted,
};

/** The noise of u at each radius. */
function noisesOf({ metric, a, tour }: WatchedTour, u: Point): number[] {
  const short = stepsOf(tour).filter((step) => metric.distance(...step) <= a);
  return radiiAt(a).map((r) => {
    const ball = pointsWithin(metric, u, r);
    return short.flatMap((points) => crossingsOf({ points, closed: false }, ball)).length;
  });
}

export const fewGuesses: Construct<WatchedTour, Guesses> = {
  kind: "construct",
  id: "few-guesses",
  title: "A few guesses for everyone",
  stars: 2,
  calls: "fewGuesses",
  hints: [
    "For one centre, how many of the radii can have more than twice the mean noise?",
    "Make a table with a row for each centre, and tick its quiet radii. Every row is more than half ticked. What does that say about the columns?",
    "Take the radius that is quiet for the most centres, strike those centres out, and repeat. To stay exact, test a · noise ≤ 2 · total.",
  ],
  hypotheses: {},
  witness: ({ a }) => z.object({ radii: z.array(radiusAt(a)) }),
  conclusions: {
    servesEveryone: structure("printed", "every centre has a quiet radius", (input, { radii }) =>
      input.centres.flatMap((u) => {
        const noises = noisesOf(input, u);
        if (radii.some((r) => noises[r - input.a] * input.a <= 2 * sum(noises))) return [];
        return `centre ${u} has none: from radius ${input.a} up, its noise is ${noises.join(", ")}`;
      }),
    ),
    oneEach: bound("printed", "there are at most k radii", ({ centres }, { radii }) => ({
      lhs: radii.length,
      rhs: centres.length,
    })),
    logarithmic: bound(
      "printed",
      "there are at most 1 + log₂ k radii",
      ({ centres }, { radii }) => ({
        lhs: radii.length,
        rhs: 1 + Math.log2(centres.length),
      }),
    ),
  },
  defining: ["servesEveryone", "oneEach"],
  marks: { servesEveryone: 5, oneEach: 3, logarithmic: 12 },
  pointFields: ["centres"],
};
