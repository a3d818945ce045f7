import { closedTour, openTour, type Point, type Tour } from "doubling-tsp";
import { type PropertyKey, tourIn } from "doubling-tsp/course";
import { makeNetRespecting } from "doubling-tsp/lemmas";
import { bound, oracles, structure, tours } from "doubling-tsp/testing";
import * as z from "zod";
import { disrespect, isHierarchy, stepFaults, withNetsRebuilt } from "../exercises/nets.ts";
import type { NetTour, Route } from "../solutions/types.ts";
import { climbed, netSpaces, nettedLine } from "./spaces.ts";

function byTheLemma({ metric, s, nets, epsilon }: NetTour, tour: Tour): Route {
  return makeNetRespecting({ metric, hierarchy: { s, nets }, epsilon, tour });
}

function visiting(input: NetTour, points: readonly Point[]): Route {
  return { tour: climbed(input, closedTour(points)) };
}

/** The conversion, and then as many further laps as fit into `factor` times the tour's weight. */
function laps(input: NetTour, factor: number, extra: number): Route {
  const lap = climbed(input, input.tour);
  const [old, each] = [input.tour, lap].map((tour) => oracles.tourLength(input.metric, tour));
  const count = Math.floor((factor * old) / each) + extra;
  return { tour: closedTour(oracles.range(count).flatMap(() => lap.points)) };
}

export const conversionKey: PropertyKey<NetTour, Route> = {
  cases: netSpaces.chain((space) =>
    tours(space.metric, { closed: true, repeats: 1 }).map((tour) => ({ ...space, tour })),
  ),
  // The way to point 1 leads through point 0, whose turn is last. The second is at the limit.
  examples: [
    { ...nettedLine(0, 100, 3), tour: closedTour([2, 1, 0]) },
    { ...nettedLine(0, 5), tour: closedTour([0, 1]) },
  ],
  hypotheses: {
    isHierarchy,
    isATour: {
      says: "the tour visits each of two or more points",
      holds: ({ metric, tour }) => metric.size >= 2 && new Set(tour.points).size === metric.size,
    },
  },
  repair: withNetsRebuilt,
  witness: ({ metric }) => z.object({ tour: tourIn(metric) }),
  conclusions: {
    keepsOrder: structure("printed", "the old visits come in order", ({ tour }, answer) => {
      let from = 0;
      for (const [turn, x] of tour.points.entries()) {
        from = answer.tour.points.indexOf(x, from) + 1;
        if (from === 0) return [`point ${x} does not follow ${tour.points.slice(0, turn)}`];
      }
      return [];
    }),
    respectsNets: structure("printed", "every step is net-respecting", (input, { tour }) =>
      disrespect(input, tour),
    ),
    isLight: bound("printed", "the weight is at most 1 + 16ε times the old", (input, { tour }) => ({
      lhs: oracles.tourLength(input.metric, tour),
      rhs: (1 + 16 * input.epsilon) * oracles.tourLength(input.metric, input.tour),
      where: "the weight is more than 1 + 16ε times the old",
    })),
  },
  correct: {
    ladders: { construct: (input) => visiting(input, input.tour.points) },
    "as-heavy-as-allowed": { construct: (input) => laps(input, 1 + 16 * input.epsilon, 0) },
    lemma: { construct: (input) => byTheLemma(input, input.tour) },
  },
  mutants: {
    "forgets-the-way-home": {
      mistake: "It converts every step but the one from the last point to the first.",
      construct: (input) => ({
        tour: closedTour(byTheLemma(input, openTour(input.tour.points)).tour.points),
      }),
    },
    "ignores-ties": {
      mistake: "It thinks that a step with εℓ exactly s^i needs only level i − 1.",
      construct(input) {
        const lax = { ...input, epsilon: input.epsilon * (1 - 1e-9) };
        // The way home is left to the mutant above, so that one slip costs one mutant's marks.
        const isKept = (x: Point, y: Point): boolean =>
          y !== input.tour.points[0] && stepFaults(lax, x, y).length === 0;
        return { tour: climbed(input, input.tour, isKept) };
      },
    },
    "swaps-two-stops": {
      mistake: "It visits the second and third stops in the wrong order.",
      construct(input) {
        const { points } = input.tour;
        return visiting(input, points.toSpliced(1, 2, ...points.slice(1, 3).reverse()));
      },
    },
    "loses-a-stop": {
      mistake: "It leaves out the last stop, unless it passes that point anyway.",
      construct(input) {
        const { points } = input.tour;
        const shorter = visiting(input, points.slice(0, -1));
        const passes = shorter.tour.points.includes(points[points.length - 1]);
        return passes ? visiting(input, points) : shorter;
      },
    },
    "goes-round-again": {
      mistake: "It goes round again and again, until it is too heavy.",
      construct: (input) => laps(input, 1 + 16 * input.epsilon, 1),
    },
  },
  disguise: (witness) => witness,
  wrong: [
    {
      mistake: "checks only that every stop is visited",
      edits: [["matched === tour.points.length", "tour.points.every((x) => points.includes(x))"]],
      marks: 12,
    },
    {
      mistake: "forgets the closing step",
      edits: [["edgesOf(converted.tour)", "edgesOf({ points, closed: false })"]],
      marks: 12,
    },
    { mistake: "forgets the weight", edits: [["<= limit", "<= Infinity"]], marks: 12 },
    { mistake: "forgets the nets", edits: [["&& respects ", ""]], marks: 9 },
    { mistake: "wants the bound of exercise 2", edits: [["16 * eps", "6 * eps"]], marks: 0 },
    {
      mistake: "checks the order by first visits",
      edits: [
        [
          "matched === tour.points.length",
          "String([...new Set(points)]) === String([...new Set(tour.points)])",
        ],
      ],
      marks: 0,
    },
  ],
};
