import fc, { type Arbitrary } from "fast-check";
import { allPoints, diameter, type Metric, type SubsetInput } from "../../src/metric/metric.ts";
import { greedyNet } from "../../src/metric/nets.ts";
import { matrixMetric } from "../../src/metric/spaces.ts";
import { doublingOf } from "../../src/statement/oracles-doubling.ts";
import type { Enumeration, Evidence } from "../../src/testing/evidence.ts";
import { everySubset, subsetsOfInstance } from "../../src/testing/families.ts";
import { atAnyScale, metrics, orders, subsets } from "../../src/testing/generators.ts";
import {
  apart,
  binaryTrees,
  crowdedLines,
  equidistant,
  hubSpace,
  impossibleHubs,
  line,
  nestedSpaces,
  whole,
} from "../../src/testing/spaces.ts";
import type { Halvings } from "./cover.ts";
import { alphaOf, statement } from "./statement.ts";

/** Five points are too few to fill a space. These have λ = 2, and up to 32 points. */
export function everyBinaryTree(depth: "quick" | "full"): Enumeration<SubsetInput> {
  const levels = depth === "full" ? 5 : 4;
  return {
    covers: `every ultrametric with distances in {1, 2, …, ${2 ** (levels - 1)}}, powers of 2, whose balls split in two; the whole space`,
    inputs: () => binaryTrees(levels).slice(1),
  };
}

/** λ, under a name that says whether it is exact. */
export function describeDoubling({ metric }: { metric: Metric }): Record<string, number> {
  const { lambda, exact } = doublingOf(metric);
  return { [exact ? "doublingConstant" : "doublingConstantAtMost"]: lambda };
}

/** The whole space, a net of it at the scale of one of its distances, or any subset. */
function separatedSets(metric: Metric): Arbitrary<SubsetInput> {
  const nets = orders(metric).map((order) => {
    const gap = Math.min(...order.slice(1).map((x) => metric.distance(order[0], x)));
    const net = greedyNet(metric, gap, order);
    return net.length > 1 ? net : order;
  });
  const all = { weight: 3, arbitrary: fc.constant(allPoints(metric)) };
  return fc.oneof(all, nets, subsets(metric, { minSize: 2 })).map((subset) => ({ metric, subset }));
}

const cases = fc.oneof(
  atAnyScale(metrics({ minSize: 5, maxSize: 12 })).chain(separatedSets),
  crowdedLines.map(whole),
  nestedSpaces.filter(({ subset }) => subset.length > 1),
);

/** Point 3 keeps λ at 2, and is left out. No space of three points breaks the bound. */
function fourPoints(): SubsetInput {
  const rows = [
    [0, 3, 4, 1],
    [3, 0, 4, 2],
    [4, 4, 0, 4],
    [1, 2, 4, 0],
  ];
  return { metric: matrixMetric(rows), subset: [0, 1, 2] };
}

/** Three helpers let three points lie 15 apart within 16 of a centre, at λ = 2. */
function eightPoints(): SubsetInput {
  const rows = [
    [0, 19, 15, 7, 2, 3],
    [19, 0, 24, 16, 18, 19],
    [15, 24, 0, 8, 13, 12],
    [7, 16, 8, 0, 5, 4],
    [2, 18, 13, 5, 0, 1],
    [3, 19, 12, 4, 1, 0],
  ];
  return apart(32, { metric: matrixMetric(rows), subset: [0, 1, 2] }, equidistant(2, 16));
}

/** The evidence for Lemma 1.5. */
export const evidence: Evidence<SubsetInput, Halvings> = {
  statement,
  standing: "proved",
  cases,
  runs: 180,
  nearTheBound: () => [
    hubSpace(3),
    hubSpace(5),
    apart(4, hubSpace(3), hubSpace(3)),
    eightPoints(),
    // Two halvings in a row leave points exactly on a rim.
    whole(line(8, 1, 6, 7, 4, 13, 10, 12, 2)),
  ],
  enumerate: (depth) => [...everySubset(depth, 2), everyBinaryTree("quick")],
  without: {
    triangleInequality: impossibleHubs,
    separated: metrics({ least: 0, spread: 3, maxSize: 6 }).map(whole),
    twoPoints: metrics({ maxSize: 4 }).map((metric) => ({ metric, subset: [0] })),
  },
  onInstance: subsetsOfInstance,
  errata: [
    {
      conclusion: "printedBound",
      because: "A ball of radius α/2 can still hold two points, so one more halving is needed.",
      input: fourPoints,
    },
    {
      conclusion: "printedSecondBound",
      because: "It follows from the first bound, and inherits the missing halving.",
      input: eightPoints,
    },
  ],
  describe: (input) => ({
    ...describeDoubling(input),
    alpha: alphaOf(input),
    diam: diameter(input.metric, input.subset),
  }),
};
