import { type Construct, pointIn, tourIn } from "doubling-tsp/course";
import { bound, oracles, structure } from "doubling-tsp/testing";
import * as z from "zod";
import type { Doors, Ends, Join, MarkedTour, Route } from "../solutions/types.ts";
import { beyond, crossedCluster, crossPointTree, missed, revisited } from "./tours.ts";

const { crossingsOf, lengthOf, mstWeight, range, stepsOf, tourLength } = oracles;

export const halfJoin: Construct<MarkedTour, Join> = {
  kind: "construct",
  id: "half-join",
  title: "Half a tour mends any parity",
  stars: 1,
  calls: "halfJoin",
  hints: [
    "Draw the tour as a ring with four marked points. Which sets of steps are joins?",
    "There are exactly two joins, and each is what the other leaves out.",
    "Walk round the tour and put each step on one of two lists. Change lists whenever you arrive at a marked point. Return the lighter.",
  ],
  hypotheses: {
    isRing: {
      says: "the tour visits each of three or more points once",
      holds: ({ metric, tour }) =>
        metric.size >= 3 && [...missed(metric, tour), ...revisited(tour)].length === 0,
    },
    isEven: { says: "the subset is even", holds: ({ subset }) => subset.length % 2 === 0 },
  },
  witness: ({ metric }) =>
    z.object({ edges: z.array(z.tuple([pointIn(metric), pointIn(metric)])) }),
  conclusions: {
    isJoin: structure(
      "printed",
      "the edges are different steps of the tour, and their odd points are the subset",
      ({ metric, tour, subset }, { edges }) => [
        ...beyond(edges, stepsOf(tour)).map(([x, y]) => `${x}–${y} is no step, or is listed twice`),
        ...range(metric.size).flatMap((x) => {
          const degree = edges.filter((edge) => edge.includes(x)).length;
          if (subset.includes(x) === (degree % 2 === 1)) return [];
          return `point ${x} has degree ${degree}, and is ${subset.includes(x) ? "" : "not "}marked`;
        }),
      ],
    ),
    atMostHalf: bound("printed", "they weigh at most half the tour", (input, { edges }) => ({
      lhs: lengthOf(input.metric, edges),
      rhs: tourLength(input.metric, input.tour) / 2,
    })),
  },
  defining: ["isJoin"],
  marks: { isJoin: 4, atMostHalf: 8 },
  neighbours: (input) => [{ ...input, subset: input.subset.slice(2) }],
};

export const oneWay: Construct<Ends, Route> = {
  kind: "construct",
  id: "one-way",
  title: "A one-way trip",
  stars: 2,
  calls: "oneWay",
  hints: [
    "A walk from a to b round a tree need not take every edge twice. Which does it take once?",
    "You want a multigraph whose only odd points are a and b. Pretend that there is an edge from b back to a, and make every degree even.",
    "Take the tree, and the join of the odd points of the tree plus [a, b]. Walk them from a. When you skip repeats, keep the last visit to b.",
  ],
  hypotheses: {},
  witness: ({ metric }) => z.object({ tour: tourIn(metric) }),
  conclusions: {
    goesFromAToB: structure(
      "printed",
      "the tour is open, goes from a to b, and visits every point",
      ({ metric, pair: [a, b] }, { tour }) => [
        ...(tour.closed ? ["the tour is closed"] : []),
        ...missed(metric, tour),
        ...(tour.points[0] === a ? [] : [`it starts at ${tour.points[0]}, not at ${a}`]),
        ...(tour.points.at(-1) === b ? [] : [`it ends at ${tour.points.at(-1)}, not at ${b}`]),
      ],
    ),
    savesTheWayHome: bound(
      "printed",
      "it weighs at most 2·MST(S) − d(a, b)",
      ({ metric, pair }, { tour }) => ({
        lhs: tourLength(metric, tour),
        rhs: 2 * mstWeight(metric, range(metric.size)) - metric.distance(...pair),
      }),
    ),
    onceEach: structure("printed", "it visits no point twice", (_, { tour }) => revisited(tour)),
  },
  defining: ["goesFromAToB", "savesTheWayHome"],
  marks: { goesFromAToB: 4, savesTheWayHome: 10, onceEach: 6 },
};

export const doors: Construct<Doors, Route> = {
  kind: "construct",
  id: "doors",
  title: "Patching through two doors",
  stars: 3,
  calls: "throughDoors",
  hints: [
    "Make two walks: one from a to b through all of the cluster, and one from b to a through all the rest. Each may spend two trees.",
    "Each walk is exercise 2 again, with some of the old steps thrown in. The outer walk may pass through the cluster at first.",
    "For the steps inside, and then for all the others: add the tree of K, and the join of the odd points of steps + tree + [a, b], and take an Euler walk. Strike the cluster's points out of the outer walk.",
  ],
  hypotheses: {
    ...crossedCluster,
    hasDoors: {
      says: "the doors are in the cluster",
      holds: ({ cluster, pair }) => pair.every((door) => cluster.includes(door)),
    },
  },
  witness: ({ metric }) => z.object({ tour: tourIn(metric) }),
  conclusions: {
    stillATour: structure(
      "printed",
      "the tour is closed and visits every point",
      (input, answer) =>
        answer.tour.closed ? missed(input.metric, answer.tour) : ["the tour is open"],
    ),
    usesTheDoors: structure(
      "printed",
      "it crosses the cluster exactly twice, once at each door",
      ({ cluster, pair }, { tour }) => {
        const at = crossingsOf(tour, cluster);
        if (at.length === 2 && pair.every((door) => at.includes(door))) return [];
        return [`it crosses at [${at.join(", ")}], and the doors are ${pair.join(" and ")}`];
      },
    ),
    fourTrees: bound("printed", "it weighs at most w(T) + 4·MST(K)", (input, { tour }) => ({
      lhs: tourLength(input.metric, tour),
      rhs: tourLength(input.metric, input.tour) + 4 * crossPointTree(input, input.pair),
    })),
    keepsThePieces: structure(
      "sharper",
      "it takes each old step inside the cluster at least as often as before",
      ({ tour, cluster }, answer) => {
        const inside = stepsOf(tour).filter((step) => step.every((x) => cluster.includes(x)));
        return beyond(inside, stepsOf(answer.tour)).map(([x, y]) => `a step ${x}–${y} is lost`);
      },
    ),
  },
  defining: ["stillATour", "usesTheDoors", "fourTrees"],
  marks: { stillATour: 3, usesTheDoors: 7, fourTrees: 10, keepsThePieces: 8 },
};
