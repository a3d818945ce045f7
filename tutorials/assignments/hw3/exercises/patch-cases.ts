import { closedTour, type Tour } from "doubling-tsp";
import { type SpecifyGenerator, subsetOf, tourIn } from "doubling-tsp/course";
import { patch } from "doubling-tsp/lemmas";
import { bound, oracles, structure } from "doubling-tsp/testing";
import * as z from "zod";
import type { Crossed, Route } from "../solutions/types.ts";
import { crossedCluster, crossPointTree, missed } from "./tours.ts";

const { crossingsOf, tourLength } = oracles;

const endsOf = ({ points, closed }: Tour): string =>
  closed ? "closed" : `${points[0]} to ${points.at(-1)}`;

export const patchCases: SpecifyGenerator<Crossed, Route> = {
  kind: "specify",
  writes: "generator",
  id: "patch-cases",
  title: "Cases that expose wrong patchers",
  stars: 2,
  calls: "patchCase",
  hints: [
    "For each mutant, decide which clause of the lemma it can break. Different seeds may aim at different mutants.",
    "Sorting replaces each excursion by a step between its ends, and each inside piece too. That must cost more than four trees, so you need many long ones and a light tree.",
    "Go round a long, thin rectangle five times, with one long side as the cluster. For other seeds, leave the tour open and end it where it began.",
  ],
  runs: 20,
  mostPoints: 10,
  fields: (metric) => z.object({ tour: tourIn(metric), cluster: subsetOf(metric) }),
  hypotheses: {
    isShort: {
      says: "the tour has at most 40 visits",
      holds: ({ tour }) => tour.points.length <= 40,
    },
    ...crossedCluster,
  },
  conclusions: {
    sameEndsAndPoints: structure("printed", "it keeps its ends and points", (input, { tour }) =>
      endsOf(tour) === endsOf(input.tour) ? missed(input.metric, tour) : ["the ends have changed"],
    ),
    crossesAtMostTwice: bound("printed", "it crosses at most twice", ({ cluster }, { tour }) => ({
      lhs: crossingsOf(tour, cluster).length,
      rhs: 2,
    })),
    fourTrees: bound("printed", "it weighs at most w(T) + 4·MST(Ĉ)", (input, { tour }) => ({
      lhs: tourLength(input.metric, tour),
      rhs: tourLength(input.metric, input.tour) + 4 * crossPointTree(input),
    })),
  },
  mutants: {
    "closes-it": {
      mistake: "It treats every tour as closed.",
      construct: (input) => patch({ ...input, tour: closedTour(input.tour.points) }),
    },
    "skips-repeats": {
      mistake: "It keeps only the first visit to each point, and then patches.",
      construct(input) {
        const { points, closed } = input.tour;
        return patch({ ...input, tour: { points: [...new Set(points)], closed } });
      },
    },
    "counts-points": {
      mistake: "It leaves the tour alone if there are at most two cross-points.",
      construct: (input) =>
        new Set(crossingsOf(input.tour, input.cluster)).size <= 2 ? input : patch(input),
    },
    sorts: {
      mistake: "It lists a closed tour's visits inside the cluster, in order, and then the others.",
      construct(input) {
        const { tour, cluster } = input;
        if (!tour.closed) return patch(input);
        const inside = tour.points.filter((x) => cluster.includes(x));
        const outside = tour.points.filter((x) => !cluster.includes(x));
        return { tour: closedTour([...inside, ...outside]) };
      },
    },
  },
  marks: { "closes-it": 2, "skips-repeats": 3, "counts-points": 4, sorts: 7 },
};
