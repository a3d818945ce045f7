import type { Metric, Point, Tour } from "doubling-tsp";
import { type Construct, pointIn, subsetOf, tourIn } from "doubling-tsp/course";
import { bound, type Conclusion, oracles, structure } from "doubling-tsp/testing";
import * as z from "zod";
import type { Ball, Moats, Region, Route, Space, Toured } from "../solutions/types.ts";
import { everyBall, moatFaults, ringFaults, wasteOf, worthOf } from "./measures.ts";

const { lengthInside, mstWeight, range, stepsOf, sum, tourLength, unvisited } = oracles;

export const heavyBall: Construct<Toured, Ball> = {
  kind: "construct",
  id: "heavy-ball",
  title: "Where the tour is wasteful",
  stars: 1,
  calls: "heavyBall",
  hints: [
    "There are infinitely many radii, but few balls.",
    "The ball around a centre changes only when its radius reaches another point.",
    "Try B(u, d(u, x)) for all u and x. Weigh the steps of `edgesOf(tour)` that have both ends in it, and its spanning tree.",
  ],
  hypotheses: {
    isWasteful: {
      says: "the tour visits every point, and some ball is wasteful",
      holds: (input) =>
        unvisited(input.tour, range(input.metric.size)).length === 0 &&
        everyBall(input.metric).some((ball) => wasteOf(input, ball) > 0),
    },
  },
  witness: ({ metric }) => z.object({ centre: pointIn(metric), radius: z.number().min(0) }),
  conclusions: {
    isWasteful: structure("printed", "the ball's waste is positive", (input, ball) =>
      wasteOf(input, ball) > 0 ? [] : [`its waste is ${wasteOf(input, ball)}`],
    ),
    isWorst: structure("sharper", "no ball has more waste", (input, ball) => {
      const own = wasteOf(input, ball);
      return everyBall(input.metric).flatMap((other) => {
        const waste = wasteOf(input, other);
        const name = `B(${other.centre}, ${other.radius})`;
        return waste > own ? `${name} has waste ${waste}, and this ball only ${own}` : [];
      });
    }),
  },
  defining: ["isWasteful"],
  marks: { isWasteful: 6, isWorst: 6 },
};

/** The steps that are not inside the region, by name and without their direction. */
function outerSteps(tour: Tour, region: readonly Point[]): string[] {
  return stepsOf(tour)
    .filter((step) => step.some((x) => !region.includes(x)))
    .map(([x, y]) => `${Math.min(x, y)}–${Math.max(x, y)}`);
}

export const exchange: Construct<Region, Route> = {
  kind: "construct",
  id: "exchange",
  title: "The exchange",
  stars: 3,
  calls: "exchange",
  hints: [
    "Cut every step inside the region. The paths that are left must all survive whole. You choose only their order and their directions.",
    "Replace each path by one edge between its ends, before you add the tree and its join and take an Euler walk. Let the tree span all of the region: a tree of fewer points can be heavier.",
    "Follow the Euler walk. When it takes an edge that stands for a path, write the path down, in that direction; write down nothing else. A path of one point can be a loop [x, x]. At the end, keep the old tour if it was lighter.",
  ],
  hypotheses: {
    isRing: {
      says: "the tour visits each of three or more points once",
      holds: ({ metric, tour }) => metric.size >= 3 && ringFaults(metric, tour).length === 0,
    },
  },
  witness: ({ metric }) => z.object({ tour: tourIn(metric) }),
  conclusions: {
    onceEach: structure(
      "sharper",
      "the tour is closed, and visits every point once",
      (input, answer) => ringFaults(input.metric, answer.tour),
    ),
    sameOutside: structure(
      "printed",
      "it keeps every step that is not inside the region",
      ({ tour, subset }, answer) => {
        const kept = outerSteps(answer.tour, subset);
        const lost = outerSteps(tour, subset).filter((step) => !kept.includes(step));
        return lost.map((step) => `the step ${step} is lost`);
      },
    ),
    twoTrees: bound(
      "printed",
      "it spends at most 2·MST(X) inside",
      ({ metric, subset }, answer) => ({
        lhs: lengthInside(metric, answer.tour, subset),
        rhs: 2 * mstWeight(metric, subset),
      }),
    ),
    noHeavier: bound("sharper", "it is no heavier than before", ({ metric, tour }, answer) => ({
      lhs: tourLength(metric, answer.tour),
      rhs: tourLength(metric, tour),
    })),
  },
  defining: ["onceEach", "sameOutside", "twoTrees"],
  marks: { onceEach: 6, sameOutside: 6, twoTrees: 10, noHeavier: 4 },
};

function nearestDistances(metric: Metric): number[] {
  const space = range(metric.size);
  return space.map((x) =>
    Math.min(...space.filter((y) => y !== x).map((y) => metric.distance(x, y))),
  );
}

/** The longest edge of a minimum spanning tree: the least stride that reaches every point. */
function bottleneck(metric: Metric): number {
  const space = range(metric.size);
  const stride = space.map((x) => space.map((y) => metric.distance(x, y)));
  for (const via of space) {
    for (const row of stride) {
      for (const y of space) row[y] = Math.min(row[y], Math.max(row[via], stride[via][y]));
    }
  }
  return Math.max(...stride[0]);
}

const treeOf = (metric: Metric): number => mstWeight(metric, range(metric.size));

const worthAtLeast = (what: string, goal: (metric: Metric) => number): Conclusion<Space, Moats> =>
  bound("printed", `${what} is at most the moats' worth`, ({ metric }, { moats }) => ({
    lhs: goal(metric),
    rhs: worthOf(moats),
  }));

export const moats: Construct<Space, Moats> = {
  kind: "construct",
  id: "moats",
  title: "Digging moats",
  stars: 3,
  calls: "digMoats",
  hints: [
    "Begin with one moat around each point, half as wide as the distance to its nearest neighbour. Where is there still dry land?",
    "Let all moats widen at the same speed. When two touch, their islands merge, and a new moat starts around both. Which algorithm merges in that order?",
    "Take the tree's edges from short to long. Before an edge of length ℓ merges two islands, give every island a moat of width (ℓ − the previous length)/2.",
  ],
  hypotheses: {
    hasTwoPoints: { says: "there are two points or more", holds: ({ metric }) => metric.size >= 2 },
  },
  witness: ({ metric }) =>
    z.object({ moats: z.array(z.object({ inside: subsetOf(metric), width: z.number() })) }),
  conclusions: {
    fits: structure("printed", "they are moats, and they fit", ({ metric }, answer) =>
      moatFaults(metric, answer.moats),
    ),
    beatsNeighbours: worthAtLeast("the sum of the distances to nearest neighbours", (metric) =>
      sum(nearestDistances(metric)),
    ),
    beatsTheTree: worthAtLeast("MST(S)", treeOf),
    closesTheTree: worthAtLeast(
      "MST(S) plus its longest edge",
      (metric) => treeOf(metric) + bottleneck(metric),
    ),
  },
  defining: ["fits", "beatsNeighbours"],
  marks: { fits: 3, beatsNeighbours: 4, beatsTheTree: 10, closesTheTree: 5 },
};
