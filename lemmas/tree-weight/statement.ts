import type { Metric, SubsetInput } from "../../src/metric/metric.ts";
import { bound, structure, tightest } from "../../src/statement/conclusions.ts";
import { triangleInequality } from "../../src/statement/hypotheses.ts";
import { diameterOf, mstWeight } from "../../src/statement/oracles.ts";
import { doublingOf } from "../../src/statement/oracles-doubling.ts";
import { treeFaults } from "../../src/statement/oracles-tours.ts";
import type { Sides, Statement } from "../../src/statement/statement.ts";
import { farthestFirstTree, type LightTree } from "./farthest-first-tree.ts";

/** The paper's bound on the MST of `count` points, in diameters. */
export function printedFactor(metric: Metric, count: number): number {
  return 4 * count ** (1 - 1 / doublingOf(metric).D);
}

/** What replaces it in every later proof. */
export function correctedFactor(metric: Metric, count: number): number {
  return 8 * count ** (1 - 1 / Math.max(2, doublingOf(metric).D));
}

/** Why the corrected bound cannot fail on few points: n′ − 1 ≤ 8√n′ up to n′ = 65. */
export const FEW_POINTS = "any tree of up to 65 points meets it";

/** The sum of 4/k^(1/D) over k = 2, …, `count` is less than this integral. */
function integralFactor(metric: Metric, count: number): number {
  const { D } = doublingOf(metric);
  return D === 1 ? 4 * Math.log(Math.max(1, count)) : (printedFactor(metric, count) * D) / (D - 1);
}

/** The claim MST(S′) ≤ factor·Δ. */
export function treeBound(factorOf: typeof printedFactor): (input: SubsetInput) => Sides {
  return ({ metric, subset }) => ({
    lhs: mstWeight(metric, subset),
    rhs: factorOf(metric, subset.length) * diameterOf(metric, subset),
  });
}

/** Judges ρ_2, ρ_3, … against 4Δ/2^⌈log_λ k⌉, wherever that is less than Δ. */
export function linkBound({ metric, subset }: SubsetInput, rho: number[]): Sides | undefined {
  const [{ lambda }, width] = [doublingOf(metric), diameterOf(metric, subset)];
  const claims = rho.flatMap((lhs, i) => {
    let halvings = 0;
    while (lambda ** halvings < i + 2) halvings++;
    return halvings > 2 ? [{ lhs, rhs: (4 * width) / 2 ** halvings, where: `k = ${i + 2}` }] : [];
  });
  return tightest(claims);
}

/** Lemma 1.8. */
export const statement: Statement<SubsetInput, LightTree> = {
  id: "1.8",
  name: "tree-weight",
  says: "An MST of n′ points weighs at most 8·n′^(1−1/D) diameters, taking D ≥ 2.",
  restsOn: ["1.5"],
  hypotheses: { triangleInequality },
  construct: farthestFirstTree,
  conclusions: {
    spansSubset: structure("corrected", "the links are a spanning tree of S′", ({ subset }, w) =>
      treeFaults(w.tree, subset),
    ),
    printedBound: bound("erratum", "MST(S′) ≤ 4·|S′|^(1−1/D)·Δ", treeBound(printedFactor), {
      inexact: true,
    }),
    correctedBound: bound(
      "corrected",
      "MST(S′) ≤ 8·|S′|^(1−1/max(D, 2))·Δ",
      treeBound(correctedFactor),
      { inexact: true, vacuous: FEW_POINTS },
    ),
    everyDimension: bound(
      "corrected",
      "MST(S′) ≤ 4Δ·ln|S′| if D = 1, and 4Δ·|S′|^(1−1/D)·D/(D − 1) otherwise",
      treeBound(integralFactor),
      { inexact: true },
    ),
    shortLinks: bound("sharper", "the (k − 1)-th longest link ≤ 4Δ/2^⌈log_λ k⌉", (input, w) => {
      const lengths = w.tree.map(([x, y]) => input.metric.distance(x, y));
      return linkBound(
        input,
        lengths.sort((a, b) => b - a),
      );
    }),
  },
  vacuousWhen: "S′ has at most λ² points, so that packing allows every link to be Δ long",
  isExercised: ({ metric, subset }) => subset.length > doublingOf(metric).lambda ** 2,
};
