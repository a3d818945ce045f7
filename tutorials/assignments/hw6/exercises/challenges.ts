import { type Metric, optimalTour, type Point } from "doubling-tsp";
import { type Break, pointIn, subsetOf, type Tighten } from "doubling-tsp/course";
import { oracles } from "doubling-tsp/testing";
import * as z from "zod";
import type { Centred, Split } from "../solutions/types.ts";

const { mstWeight, pairsOf, pointsWithin, range, tourLength } = oracles;

function optimum(metric: Metric, points = range(metric.size)): number {
  return tourLength(metric, optimalTour(metric, points));
}

interface Cut {
  readonly radius: number;
  readonly collar: number;
  readonly shared: number;
}

function piecesOf({ metric, centre }: Centred, { radius, collar }: Cut): Point[][] {
  const inner = pointsWithin(metric, centre, radius);
  const outer = range(metric.size).filter((x) => metric.distance(centre, x) > radius - collar);
  return [inner, outer, inner.filter((x) => outer.includes(x))];
}

export const leap: Break<Centred, Cut> = {
  kind: "break",
  id: "leap",
  title: "Leaping the collar",
  stars: 2,
  calls: "leap",
  hints: [
    "Keep the shared points close together, so that their tree is next to nothing. Then you need the two pieces to pay for the same journey.",
    "The outer piece must visit the shared points. Put them far from where the best tour leaves the ball.",
    "On a line, put the shared points at the left rim of the ball, and one more point just beyond the right rim.",
  ],
  parameters: (random) => ({
    radius: 200 + Math.floor(800 * random()),
    collar: 20 + Math.floor(30 * random()),
    shared: 3 + Math.floor(4 * random()),
  }),
  mostPoints: 12,
  fields: (metric) => z.object({ centre: pointIn(metric) }),
  hypotheses: (cut) => ({
    yourOverlap: {
      says: `exactly ${cut.shared} points are more than ${cut.radius - cut.collar} and at most ${cut.radius} from the centre`,
      holds: (input) => piecesOf(input, cut)[2].length === cut.shared,
      found: (input) => `there are ${piecesOf(input, cut)[2].length}`,
    },
  }),
  claim: "OPT(S₁) + OPT(S₂) is at most OPT(S) + 4·MST(S₁ ∩ S₂)",
  sides(input, cut) {
    const { metric } = input;
    const [inner, outer, overlap] = piecesOf(input, cut);
    return {
      lhs: optimum(metric, inner) + optimum(metric, outer),
      rhs: optimum(metric) + 4 * mstWeight(metric, overlap),
    };
  },
  marks: 12,
};

/** The lightest tour that crosses twice: a toll that outweighs any tour rules out crossing more. */
function lightestWithTwo({ metric, cluster }: Split): number {
  const toll = 2 * optimum(metric);
  const distance = (x: Point, y: Point): number =>
    metric.distance(x, y) + (cluster.includes(x) === cluster.includes(y) ? 0 : toll);
  return optimum({ size: metric.size, distance }) - 2 * toll;
}

export const twoCrossings: Tighten<Split, { count: number; unit: number }> = {
  kind: "tighten",
  id: "two-crossings",
  title: "The price of two crossings",
  stars: 2,
  calls: "twoCrossings",
  hints: [
    "The cluster by itself should need nearly a whole optimal tour, and so should the rest. Interleave them.",
    "A line will not do, because an optimal tour of a line has a way back to spare.",
    "Take a ring of `count` points in steps of `unit`, with its shortest-path distances, and put every other point in the cluster.",
  ],
  parameters: (random) => ({
    count: 8 + 2 * Math.floor(3 * random()),
    unit: 2 + Math.floor(90 * random()),
  }),
  mostPoints: 12,
  fields: (metric) => z.object({ cluster: subsetOf(metric) }),
  hypotheses: ({ count, unit }) => ({
    yourSpace: {
      says: `the space has ${count} points, and its least distance is ${unit}`,
      holds: ({ metric }) =>
        metric.size === count &&
        Math.min(...pairsOf(range(count)).map(([x, y]) => metric.distance(x, y))) === unit,
    },
    isACluster: {
      says: "the cluster has some of the points, but not all",
      holds: ({ cluster }) => cluster.length > 0 && cluster.length < count,
    },
  }),
  claim: "the lightest tour that crosses the cluster only twice weighs at most 2·OPT − 2·unit",
  sides: (input, { unit }) => ({
    lhs: lightestWithTwo(input),
    rhs: 2 * optimum(input.metric) - 2 * unit,
  }),
  targets: [
    { ratio: 0.7, marks: 7 },
    { ratio: 1, marks: 8 },
  ],
};
