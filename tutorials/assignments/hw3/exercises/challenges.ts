import { closedTour, optimalTour, type Point } from "doubling-tsp";
import { type Break, pointIn, subsetOf, type Tighten, tourIn } from "doubling-tsp/course";
import { oracles } from "doubling-tsp/testing";
import * as z from "zod";
import type { Crossed, Search } from "../solutions/types.ts";
import { crossedCluster, crossPointTree, revisited } from "./tours.ts";

const { crossingsOf, lengthInside, lengthOf, mstWeight, pairsOf, range, tourLength } = oracles;

export const looseEnd: Break<Crossed, { count: number; gap: number }> = {
  kind: "break",
  id: "loose-end",
  title: "Stitching an open tour",
  stars: 2,
  calls: "looseEnd",
  hints: [
    "The proof mends parities with a tree on the cross-points. Which odd point might not be one?",
    "Let the tour start inside the cluster, far from every cross-point. Its other end is 1 away, but need not be in the cluster.",
    "On a line: start at 0, and walk right through all but one of the cluster's points. Step out, come back in `gap` beyond where you left, and end outside at −1.",
  ],
  parameters: (random) => ({
    count: 5 + Math.floor(4 * random()),
    gap: 20 + Math.floor(80 * random()),
  }),
  mostPoints: 14,
  fields: (metric) => z.object({ tour: tourIn(metric), cluster: subsetOf(metric) }),
  hypotheses: ({ count, gap }) => ({
    ...crossedCluster,
    isOpen: {
      says: "the tour is open, and visits no point twice",
      holds: ({ tour }) => !tour.closed && revisited(tour).length === 0,
    },
    nearlyClosed: {
      says: "its first and last points are 1 apart",
      holds: ({ metric, tour: { points } }) =>
        metric.distance(points[0], points[points.length - 1]) === 1,
    },
    yourCount: {
      says: `the cluster has ${count} points`,
      holds: ({ cluster }) => cluster.length === count,
      found: ({ cluster }) => `it has ${cluster.length}`,
    },
    isCrossed: {
      says: "the tour crosses the cluster at least three times",
      holds: ({ tour, cluster }) => crossingsOf(tour, cluster).length >= 3,
    },
    yourGap: {
      says: `MST(Ĉ) is ${gap}`,
      holds: (input) => crossPointTree(input) === gap,
      found: (input) =>
        `it is ${crossPointTree(input)}, and Ĉ is ${[...new Set(crossingsOf(input.tour, input.cluster))].join(", ")}`,
    },
  }),
  claim: "OPT(C) is at most T[C] + 2·MST(Ĉ)",
  sides: ({ metric, tour, cluster }, { gap }) => ({
    lhs: tourLength(metric, optimalTour(metric, cluster)),
    rhs: lengthInside(metric, tour, cluster) + 2 * gap,
  }),
  marks: 10,
};

const orderOf = ({ tree }: Search): Point[] => [0, ...tree.map(([, child]) => child)];

/** Whether each edge starts on the path from the root to the point that was found last. */
function isDepthFirst({ tree }: Search): boolean {
  let path = [0];
  for (const [parent, child] of tree) {
    if (!path.includes(parent)) return false;
    path = [...path.slice(0, path.indexOf(parent) + 1), child];
  }
  return true;
}

export const badSearch: Tighten<Search, { count: number; unit: number }> = {
  kind: "tighten",
  id: "bad-search",
  title: "The worst tour around a tree",
  stars: 3,
  calls: "badSearch",
  hints: [
    "Equality needs two things: that every step of the best tour is equally long, and that skipping repeats saves nothing.",
    "Any table whose distances are all `unit` or twice that is a metric. It has many minimum spanning trees, and you choose which, and how it is searched.",
    "Let point 0 be `unit` from all others, and let neighbours in the row 1, 2, 3, … be too. Search the star in an order that never takes two neighbours in turn.",
  ],
  parameters: (random) => ({
    count: 8 + Math.floor(5 * random()),
    unit: 2 + Math.floor(60 * random()),
  }),
  mostPoints: 12,
  fields: (metric) => z.object({ tree: z.array(z.tuple([pointIn(metric), pointIn(metric)])) }),
  hypotheses: ({ count, unit }) => ({
    yourSpace: {
      says: `the space has ${count} points, and its least distance is ${unit}`,
      holds: ({ metric }) =>
        metric.size === count &&
        Math.min(...pairsOf(range(count)).map(([x, y]) => metric.distance(x, y))) === unit,
    },
    spans: {
      says: "every point but 0 is the child in exactly one edge, and 0 in none",
      holds: (input) => input.tree.length === count - 1 && new Set(orderOf(input)).size === count,
    },
    isDepthFirst: {
      says: "each edge's parent is on the tree's path from 0 to the point that was found last",
      holds: isDepthFirst,
    },
    isMinimum: {
      says: "the tree is a minimum spanning tree",
      holds: ({ metric, tree }) => lengthOf(metric, tree) === mstWeight(metric, range(count)),
      found: ({ metric, tree }) =>
        `it weighs ${lengthOf(metric, tree)}, and the least is ${mstWeight(metric, range(count))}`,
    },
  }),
  claim: "the tour around the tree weighs at most (2 − 2/n)·OPT",
  sides: (input, { count }) => ({
    lhs: tourLength(input.metric, closedTour(orderOf(input))),
    rhs: (2 - 2 / count) * tourLength(input.metric, optimalTour(input.metric)),
  }),
  targets: [
    { ratio: 0.75, marks: 6 },
    { ratio: 1, marks: 8 },
  ],
};
