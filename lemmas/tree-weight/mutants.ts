import { minimumSpanningTree } from "../../src/graph/spanning-tree.ts";
import { type Edge, edgesOf, openTour } from "../../src/graph/tour.ts";
import type { SubsetInput } from "../../src/metric/metric.ts";
import { farthestFirst } from "../../src/metric/nets.ts";
import { bound } from "../../src/statement/conclusions.ts";
import { doublingOf } from "../../src/statement/oracles-doubling.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import { binaryUltrametric, equidistant } from "../../src/testing/spaces.ts";
import type { LightTree } from "./farthest-first-tree.ts";
import { linkBound, printedFactor, treeBound } from "./statement.ts";

/** Mistakes in Lemma 1.8. */
export const mutants: Record<string, Mutant<SubsetInput, LightTree>> = {
  "links-to-previous": {
    mistake: "Links each point to the one before it, not to the nearest of those before it.",
    construct: ({ metric, subset }) => ({
      tree: edgesOf(openTour(farthestFirst(metric, subset).order)),
    }),
  },
  star: {
    mistake: "Links every point to the first.",
    construct: ({ subset }) => ({ tree: subset.slice(1).map((x): Edge => [subset[0], x]) }),
  },
  "nearest-first": {
    mistake: "Bounds the k-th link in nearest-first order, where a long link can come late.",
    conclusion: bound("sharper", "Prim's (k − 1)-th link ≤ 4Δ/2^⌈log_λ k⌉", (input) => {
      const tree = minimumSpanningTree(input.metric, input.subset);
      return linkBound(
        input,
        tree.map(([x, y]) => input.metric.distance(x, y)),
      );
    }),
  },
  "printed-bound": {
    mistake: "Keeps the printed constant 4 at every dimension.",
    conclusion: bound("corrected", "MST(S′) ≤ 4·|S′|^(1−1/D)·Δ", treeBound(printedFactor), {
      inexact: true,
    }),
    pinned: () => binaryUltrametric(32, 16),
  },
  "exponent-one-over-d": {
    mistake: "Writes the exponent as 1/D in place of 1 − 1/D.",
    conclusion: bound(
      "corrected",
      "MST(S′) ≤ 8·|S′|^(1/D)·Δ",
      treeBound((metric, count) => 8 * count ** (1 / doublingOf(metric).D)),
      { inexact: true },
    ),
    pinned: () => equidistant(20, 1),
  },
  "all-links-like-the-last": {
    mistake: "Takes the tree to be |S′| links of the length of the last, Δ/|S′|^(1/D).",
    conclusion: bound(
      "corrected",
      "MST(S′) ≤ |S′|·Δ/|S′|^(1/D)",
      treeBound((metric, count) => count / count ** (1 / doublingOf(metric).D)),
      { inexact: true },
    ),
  },
};
