// The checker's side of Theorem 1.3: it retraces the recursion that a witness reports.
import type { Metric, Point } from "../../src/metric/metric.ts";
import { diameterOf, range, sum, tourLength } from "../../src/statement/oracles.ts";
import { optimalTourOf, optimumOf } from "../../src/statement/oracles-optimum.ts";
import type { Split, SplitInput } from "../dense-split/split.ts";
import {
  choiceFaults,
  coverFaults,
  cutFaults,
  densityFaults,
  seamWeight,
} from "../dense-split/statement-checks.ts";
import type { Approximation } from "./approximate.ts";
import type { SchemeInput } from "./scheme.ts";

/** One use of Lemma 3.3, with its S₁ in the points of the whole space. */
interface Stage {
  readonly lemma: SplitInput;
  readonly split: Split;
  readonly piece: readonly Point[];
}

/** ρ = εΔ/n, the unit of the normalised space. */
export function unitOf({ metric, epsilon }: SchemeInput): number {
  return (epsilon * diameterOf(metric, range(metric.size))) / metric.size || 1;
}

/** The stages of the recursion, in order. */
export function stagesOf(input: SchemeInput, { net, splits }: Approximation): Stage[] {
  const unit = unitOf(input);
  let left = net;
  return splits.map((split) => {
    const points = left;
    const metric: Metric = {
      size: points.length,
      distance: (x, y) => input.metric.distance(points[x], points[y]) / unit,
    };
    left = split.outer.map((x) => points[x]);
    return { lemma: { ...input, metric }, split, piece: split.inner.map((x) => points[x]) };
  });
}

/** The faults of the first stage that Lemma 3.3 does not allow. Only the last keeps all in S₁. */
export function recursionFaults(input: SchemeInput, witness: Approximation): string[] {
  const stages = stagesOf(input, witness);
  if (stages.length === 0) return ["there is no piece"];
  for (const [turn, { lemma, split }] of stages.entries()) {
    const isLast = turn === stages.length - 1;
    const ends = (): string[] =>
      isLast === (split.inner.length === lemma.metric.size)
        ? []
        : ["the recursion ends at the wrong time"];
    for (const faultsOf of [coverFaults, ends, densityFaults, choiceFaults, cutFaults]) {
      const faults = faultsOf(lemma, split) ?? [];
      if (faults.length > 0) return faults.map((fault) => `split ${turn + 1}: ${fault}`);
    }
  }
  return [];
}

/** Σ w(tour of a piece). */
export function piecesLength({ metric }: SchemeInput, { pieceTours }: Approximation): number {
  return sum(pieceTours.map((tour) => tourLength(metric, tour)));
}

/** Σ OPT(piece), if that is within reach. */
export function piecesOptimum(input: SchemeInput, witness: Approximation): number | undefined {
  const total = sum(
    stagesOf(input, witness).map(({ piece }) => optimumOf(input.metric, piece) ?? NaN),
  );
  return Number.isNaN(total) ? undefined : total;
}

/** Σ MST(Y) over the splits, each Y for an optimal tour of what was split, if within reach. */
export function seamsWeight(input: SchemeInput, witness: Approximation): number | undefined {
  let total = 0;
  for (const { lemma, split } of stagesOf(input, witness).slice(0, -1)) {
    const tour = optimalTourOf(lemma.metric);
    if (!tour) return undefined;
    total += seamWeight(lemma, split, tour);
  }
  return unitOf(input) * total;
}

/** 2ρ for each point that was snapped. */
export function liftAllowance(input: SchemeInput, { net }: Approximation): number {
  return 2 * unitOf(input) * (input.metric.size - net.length);
}

/** Whether every point is a portal and no tour has more than r crossings, so that all are light. */
export function allToursAreLight({ metric, epsilon, s, depth, r }: SchemeInput): boolean {
  return s ** depth >= metric.size / epsilon && r >= metric.size;
}
