import { type Metric, optimalTour } from "doubling-tsp";
import { type Break, pointIn, type Requirement, type Tighten, tourIn } from "doubling-tsp/course";
import { oracles } from "doubling-tsp/testing";
import * as z from "zod";
import type { Example } from "../solutions/types.ts";
import { ringFaults } from "./measures.ts";

const { crossingsOf, lengthInside, mstWeight, pointsWithin, range, tourLength, unvisited } =
  oracles;

interface Size {
  readonly radius: number;
  readonly count: number;
}

function fields(metric: Metric): z.ZodType<Omit<Example, "metric">> {
  return z.object({ tour: tourIn(metric), centre: pointIn(metric) });
}

function yourBall({ radius, count }: Size): Requirement<Example> {
  return {
    says: `B(centre, ${radius}) has exactly ${count} points`,
    holds: ({ metric, centre }) => pointsWithin(metric, centre, radius).length === count,
    found: ({ metric, centre }) => `it has ${pointsWithin(metric, centre, radius).length}`,
  };
}

export const nearGates: Break<Example, Size & { reach: number }> = {
  kind: "break",
  id: "near-gates",
  title: "Too few gates",
  stars: 2,
  calls: "nearGates",
  hints: [
    "Steps that leave B(u, 3R) are free: they count on neither side. What is the cheapest way to visit a point of the ball without making it a gate?",
    "Come from afar to a point just beyond `reach`, step in, and go back the same way. A single gate costs nothing, since its tree is empty.",
    "Use `graphMetric` to make a spider with body u. Each leg has a point at R and one at `reach` + 1. One more leg leads to a point at 4R.",
  ],
  parameters(random) {
    const radius = 60 + Math.floor(140 * random());
    const reach = Math.floor((1.2 + 0.2 * random()) * radius);
    return { radius, reach, count: 4 + Math.floor(4 * random()) };
  },
  mostPoints: 24,
  fields,
  hypotheses: (size) => ({
    isATour: {
      says: "the tour is closed, and visits every point",
      holds: ({ metric, tour }) => tour.closed && unvisited(tour, range(metric.size)).length === 0,
    },
    yourBall: yourBall(size),
    fillsTheBall: {
      says: `some point is exactly ${size.radius} from the centre`,
      holds: ({ metric, centre }) =>
        range(metric.size).some((x) => metric.distance(centre, x) === size.radius),
    },
  }),
  claim: "MST(B(u, R)) is at most T[B(u, 3R)] + 2·MST(G)",
  sides({ metric, tour, centre }, { radius, reach }) {
    const outer = pointsWithin(metric, centre, 3 * radius);
    const gates = crossingsOf(tour, outer).filter((x) => metric.distance(centre, x) <= reach);
    return {
      lhs: mstWeight(metric, pointsWithin(metric, centre, radius)),
      rhs: lengthInside(metric, tour, outer) + 2 * mstWeight(metric, [...new Set(gates)]),
    };
  },
  marks: 13,
};

export const twoTrees: Tighten<Example, Size> = {
  kind: "tighten",
  id: "two-trees",
  title: "Both trees are needed",
  stars: 2,
  calls: "twoTrees",
  hints: [
    "In which spaces does an optimal tour weigh exactly 2·MST(S)?",
    "Work on a line, with one point outside the ball at each end. A step counts only if both its ends are in the ball, so where the tour stops matters.",
    "Put two points of the ball at each of its ends, 1 apart. Stop at one of each two on the way out, and at the other on the way back.",
  ],
  parameters: (random) => ({
    radius: 100 + Math.floor(400 * random()),
    count: 5 + Math.floor(4 * random()),
  }),
  mostPoints: 12,
  fields,
  hypotheses: (size) => ({
    onceEach: {
      says: "the tour is closed, and visits every point once",
      holds: ({ metric, tour }) => ringFaults(metric, tour).length === 0,
    },
    yourBall: yourBall(size),
    isCrossed: {
      says: "the tour crosses the ball at least four times",
      holds: ({ metric, tour, centre }) =>
        crossingsOf(tour, pointsWithin(metric, centre, size.radius)).length >= 4,
    },
    isOptimal: {
      says: "no closed tour of the space is lighter",
      holds: ({ metric, tour }) =>
        tourLength(metric, tour) === tourLength(metric, optimalTour(metric)),
      found: ({ metric }) => `the tour ${optimalTour(metric).points.join(", ")} is`,
    },
  }),
  claim: "T[B] is at most 2·MST(B)",
  sides({ metric, tour, centre }, { radius }) {
    const points = pointsWithin(metric, centre, radius);
    return { lhs: lengthInside(metric, tour, points), rhs: 2 * mstWeight(metric, points) };
  },
  targets: [
    { ratio: 0.6, marks: 5 },
    { ratio: 0.99, marks: 7 },
  ],
};
