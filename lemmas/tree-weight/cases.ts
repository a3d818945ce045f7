import fc from "fast-check";
import { allPoints, diameter, type SubsetInput } from "../../src/metric/metric.ts";
import type { Evidence } from "../../src/testing/evidence.ts";
import { EITHER_WILL_DO, everySubset, subsetsOfInstance } from "../../src/testing/families.ts";
import {
  atAnyScale,
  lineMetrics,
  metrics,
  tabulate,
  ultrametrics,
} from "../../src/testing/generators.ts";
import {
  apart,
  binaryUltrametric,
  equidistant,
  impossibleHubs,
  nestedSpaces,
  whole,
} from "../../src/testing/spaces.ts";
import { describeDoubling, everyBinaryTree } from "../packing/cases.ts";
import type { LightTree } from "./farthest-first-tree.ts";
import { statement } from "./statement.ts";

/**
 * A centre with three spokes: to a point at r/4, to a point at r/2, and to all of `far` at r. The
 * centre keeps λ at 2, and leaving it out of the subset lengthens two edges of the tree.
 */
function spokes(r: number, far: SubsetInput): SubsetInput {
  const spoke = (x: number): number => [0, r / 4, r / 2][x] ?? r;
  const metric = tabulate(3 + far.metric.size, (x, y) =>
    y < 3 ? spoke(x) + spoke(y) : far.metric.distance(x - 3, y - 3),
  );
  return { metric, subset: [1, 2, ...far.subset.map((x) => x + 3)] };
}

/** The smallest known space with a subset whose tree is too heavy: 15 points, and 66 against 64. */
export function heavyTree(): SubsetInput {
  return apart(16, spokes(8, spokes(4, equidistant(2, 2))), spokes(8, binaryUltrametric(4, 4)));
}

// The claim bites only above λ² points, so most cases are large or of low dimension.
const cases = fc.oneof(
  { weight: 6, arbitrary: nestedSpaces.map(({ metric }) => whole(metric)) },
  nestedSpaces,
  atAnyScale(ultrametrics({ minSize: 10, maxSize: 32 })).map(whole),
  lineMetrics({ minSize: 17, maxSize: 20 }).map(whole),
  metrics({ minSize: 5, maxSize: 14 }).map((metric) => ({
    metric,
    subset: allPoints(metric).slice(1),
  })),
);

/** The evidence for Lemma 1.8. */
export const evidence: Evidence<SubsetInput, LightTree> = {
  statement,
  standing: "proved",
  cases,
  runs: 100,
  nearTheBound: () => [binaryUltrametric(8, 4), binaryUltrametric(32, 16), heavyTree()],
  enumerate: (depth) => [...everySubset(depth, 1), everyBinaryTree(depth)],
  without: { triangleInequality: impossibleHubs },
  loose: { metric: EITHER_WILL_DO },
  onInstance: subsetsOfInstance,
  errata: [
    {
      conclusion: "printedBound",
      because: "At D = 1 every scale can add Δ to the tree, so no constant bounds it.",
      input: heavyTree,
    },
  ],
  describe: (input) => ({ ...describeDoubling(input), diam: diameter(input.metric, input.subset) }),
};
