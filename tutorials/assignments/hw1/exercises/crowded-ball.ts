import { doublingConstant } from "doubling-tsp";
import { type Break, pointIn, subsetOf } from "doubling-tsp/course";
import { oracles } from "doubling-tsp/testing";
import * as z from "zod";
import type { Packing } from "../solutions/types.ts";

export const crowdedBall: Break<Packing, { radius: number; count: number }> = {
  kind: "break",
  id: "crowded-ball",
  title: "Packing without strictness",
  stars: 3,
  calls: "crowdedBall",
  hints: [
    "Go through the proof of the true claim. What can a ball of radius R/2 hold now that it could not before?",
    "Equidistant points alone have λ equal to their number. A space may have other points than the subset, and they may serve as centres.",
    "Take `count` points pairwise R apart, and one more that is R/2 from two of them and R from the others.",
  ],
  parameters: (random) => ({
    radius: 2 * (5 + Math.floor(95 * random())),
    count: 5 + Math.floor(8 * random()),
  }),
  mostPoints: 20,
  fields: (metric) => z.object({ centre: pointIn(metric), subset: subsetOf(metric) }),
  hypotheses: ({ radius, count }) => ({
    yourCount: {
      says: `the subset has ${count} points`,
      holds: ({ subset }) => subset.length === count,
      found: ({ subset }) => `it has ${subset.length}`,
    },
    inTheBall: {
      says: `every point of the subset is within ${radius} of the centre`,
      holds: ({ metric, centre, subset }) =>
        subset.every((x) => metric.distance(centre, x) <= radius),
    },
    apart: {
      says: `the points of the subset are pairwise at least ${radius} apart`,
      holds: ({ metric, subset }) =>
        oracles.pairsOf(subset).every(([x, y]) => metric.distance(x, y) >= radius),
    },
  }),
  claim: "the size of the subset is at most the doubling constant",
  sides: ({ metric, subset }) => ({ lhs: subset.length, rhs: doublingConstant(metric).constant }),
  marks: 15,
};
