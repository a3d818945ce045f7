import fc, { type Arbitrary } from "fast-check";
import { closedTour } from "../../src/graph/tour.ts";
import type { Enumeration, Evidence } from "../../src/testing/evidence.ts";
import { onEveryMetric } from "../../src/testing/families.ts";
import { allTours, metrics, orders, tours } from "../../src/testing/generators.ts";
import { withNetsRebuilt } from "../net-respecting/cases-spaces.ts";
import { clumpsApart, normalisedParts } from "../partition/cases-spaces.ts";
import { freshSeed, seeds } from "../radius/cases-draws.ts";
import { doubledTreeTour } from "../tree-tour/double-tree.ts";
import { expectations } from "./cases-expectations.ts";
import { type Choices, ladder, sparseCase, zigzag } from "./cases-inputs.ts";
import { mutants } from "./mutants.ts";
import type { SparsePartition, SparsePartitionInput } from "./sparse-partition.ts";
import { statement } from "./statement.ts";
import { leastSparsity } from "./statement-accounts.ts";

const choices: Arbitrary<Choices> = fc.record({
  s: fc.constantFrom(2, 2, 3, 6),
  depth: fc.constantFrom(0, 0, 0, 1, 1, 2),
  r: fc.constantFrom(2, 2, 2, 3, 4, 6),
  ddim: fc.constantFrom(1, 2),
  seed: seeds,
});

/** A random tour zigzags between clumps, so their clusters need patches. */
const spaces = fc.oneof(
  { weight: 1, arbitrary: metrics({ minSize: 6, maxSize: 10, least: 2, spread: 300 }) },
  {
    weight: 2,
    arbitrary: clumpsApart(metrics({ minSize: 3, maxSize: 4, least: 2, spread: 8 }), 12),
  },
);

const cases: Arbitrary<SparsePartitionInput> = spaces.chain((metric) =>
  fc
    .tuple(tours(metric, { closed: true }), choices)
    .map(([tour, chosen]) => sparseCase(metric, tour, chosen)),
);

/** The same case on another tour, which may break any hypothesis about tours but sparsity. */
function onTour(input: SparsePartitionInput, points: readonly number[]): SparsePartitionInput {
  const changed = { ...input, tour: closedTour(points) };
  return { ...changed, threshold: leastSparsity(changed) + 1 };
}

function family(
  size: number,
  longest: number,
  distances: number[],
  s: number,
): Enumeration<SparsePartitionInput> {
  const what = `every closed tour of up to ${longest} visits, made net-respecting, with one draw of the radii, at s = ${s}, r = 2 and M = 1 and ${s}`;
  return onEveryMetric([2, size], distances, what, (metric) =>
    allTours(metric.size, { longest, closed: true }).flatMap((tour, seed) =>
      [0, 1].map((depth) => sparseCase(metric, tour, { s, depth, seed })),
    ),
  );
}

/** The evidence for Lemma 3.1. */
export const evidence: Evidence<SparsePartitionInput, SparsePartition> = {
  statement,
  standing: "argued",
  cases,
  runs: 80,
  nearTheBound: () => [
    ladder(),
    ladder({ depth: 0 }),
    zigzag({ seed: 3 }),
    zigzag({ depth: 1 }),
    zigzag({ depth: 2, r: 1e6 }),
  ],
  enumerate: (depth) =>
    depth === "quick"
      ? [family(4, 4, [2, 3, 5], 2), family(3, 4, [2, 7, 50, 52, 300], 6)]
      : [family(5, 5, [2, 3, 4], 2), family(4, 6, [2, 7, 50, 52, 300], 6)],
  experiments: { expectations },
  without: {
    nestedNets: cases.map((input) => {
      // A top level whose net is not one point.
      const { s, nets } = input.hierarchy;
      return {
        ...input,
        hierarchy: { s, nets: nets.slice(0, Math.max(1, nets.length - 1)) },
        epsilon: 1e-6,
      };
    }),
    toursTheSpace: cases.map((input) => onTour(input, [0])),
    netRespecting: cases.chain((input) =>
      orders(input.metric).map((order) =>
        onTour({ ...input, epsilon: 1 / input.hierarchy.s, depth: 1, r: 100 }, order),
      ),
    ),
    sparse: cases.map((input) => ({ ...input, threshold: 0.5 })),
    twoCrossings: cases.map((input) => ({ ...input, r: 1 })),
    positiveDimension: cases.map((input) => ({ ...input, ddim: 0 })),
  },
  repair: withNetsRebuilt,
  neighbours: (input) => [
    { ...input, seed: input.seed + 1 },
    ...[-1, 1, 10].map((step) => ({ ...input, threshold: input.threshold + step })),
    { ...input, depth: (input.depth + 1) % 3 },
    { ...input, r: input.r === 2 ? 4 : 2 },
  ],
  onInstance: (space, random) =>
    normalisedParts(space, random).map((metric) =>
      sparseCase(metric, doubledTreeTour(metric), {
        depth: 1,
        r: 4,
        ddim: 2,
        seed: freshSeed(random),
      }),
    ),
  describe: (input) => ({ sparsity: leastSparsity(input) }),
  mutants,
};
