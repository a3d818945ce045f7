import { closedTour, type Tour } from "../../src/graph/tour.ts";
import type { Metric } from "../../src/metric/metric.ts";
import { range } from "../../src/statement/oracles.ts";
import { disrespectfulSteps } from "../../src/statement/oracles-nets.ts";
import { makeNetRespecting } from "../net-respecting/convert.ts";
import { buildHierarchy } from "../nets/hierarchy.ts";
import { line } from "../packing/cases-spaces.ts";
import type { SparsePartitionInput } from "./sparse-partition.ts";
import { leastSparsity } from "./statement-accounts.ts";

/** The parameters that a case may choose freely. */
export type Choices = Partial<
  Pick<SparsePartitionInput, "depth" | "r" | "epsilon" | "ddim" | "seed">
> & { readonly s?: number };

/** A case from any closed tour: it is made net-respecting, and given the least whole threshold. */
export function sparseCase(
  metric: Metric,
  given: Tour,
  choices: Choices = {},
): SparsePartitionInput {
  const { s = 6, depth = 0, r = 2, epsilon = 1 / 8, ddim = 1, seed = 1 } = choices;
  const space = { metric, hierarchy: buildHierarchy(metric, s), epsilon };
  const respects = disrespectfulSteps(space, given).length === 0;
  const { tour } = respects ? { tour: given } : makeNetRespecting({ ...space, tour: given });
  const input = { ...space, tour, depth, r, ddim, seed, threshold: 0 };
  return { ...input, threshold: Math.floor(leastSparsity(input) + 1e-6) + 1 };
}

/**
 * A tour that goes back and forth between points at 37 and 41 so often that the first ball of
 * level 2 must not part them. A radius drawn without care does so two times in five.
 */
export function zigzag(choices: Choices = {}): SparsePartitionInput {
  const backAndForth = range(20).map((k) => 1 + (k % 2));
  return sparseCase(
    line(0, 37, 41, 44, 30, -38, -43, -46),
    closedTour([0, 4, ...backAndForth, 3, 4, 3, 0, 5, 7, 6, 7]),
    choices,
  );
}

/** Two rows of points, visited in turn, on the two sides of a boundary between clusters. */
export function ladder(choices: Choices = {}): SparsePartitionInput {
  return sparseCase(line(0, 2, 4, 20, 22, 24), closedTour([0, 3, 1, 4, 2, 5]), {
    depth: 1,
    ...choices,
  });
}
