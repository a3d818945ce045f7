// The claims of Lemma 3.3 about optimal net-respecting tours. Only small spaces can test them.
import { bound, tightest } from "../../src/statement/conclusions.ts";
import { lengthInside, mstWeight, pointsWithin, range } from "../../src/statement/oracles.ts";
import { doublingOf } from "../../src/statement/oracles-doubling.ts";
import {
  isNetRespectingEdge,
  netRespectingDistances,
  netRespectingTourOf,
} from "../../src/statement/oracles-nets.ts";
import { optimumOf } from "../../src/statement/oracles-optimum.ts";
import type { Conclusion, Sides } from "../../src/statement/statement.ts";
import type { NetSpace } from "../net-respecting/convert.ts";
import type { Split, SplitInput } from "./split.ts";
import { innerTreeAllowance, insideOf, overlapOf, withNets } from "./statement-checks.ts";

/** OPT^NR(S₁) is `sparsity`-sparse at the levels for which `applies` holds. */
function sparseAt(
  applies: (level: number) => boolean,
  sparsity: number,
  input: SplitInput,
  { inner }: Split,
): Sides | undefined {
  const space = withNets(input);
  const tour = space && netRespectingTourOf(space, inner);
  if (!space || !tour) return undefined;
  const { metric, s } = input;
  return tightest(
    space.hierarchy.nets.flatMap((net, level) =>
      (applies(level) ? net : []).map((u) => ({
        lhs: lengthInside(metric, tour, pointsWithin(metric, u, 3 * s ** level)),
        rhs: sparsity * s ** level,
        where: `the ball of level ${level} around ${u}`,
      })),
    ),
  );
}

/** Below the dense level, Lemma 1.11(i) bounds the tour in a ball by that ball's light tree. */
function sparseBelow(factor: number, input: SplitInput, split: Split): Sides | undefined {
  const isBelow = (level: number): boolean => level < (split.dense?.level ?? Infinity);
  return sparseAt(isBelow, factor * input.q, input, split);
}

/** From the dense level up, even the whole tour of S₁ is light enough. */
function sparseAbove(input: SplitInput, split: Split): Sides | undefined {
  const { dense } = split;
  if (!dense || !withNets(input)) return undefined;
  const whole = 2 * (1 + 16 * input.epsilon) * innerTreeAllowance(input, split, dense.level);
  return sparseAt((level) => level >= dense.level, whole / input.s ** dense.level, input, split);
}

/** OPT^NR(S₁) + OPT^NR(S₂) against OPT^NR(S) and a surcharge. */
function optimaAgainst(
  input: SplitInput,
  { inner, outer }: Split,
  surcharge: (space: NetSpace, dNR: SplitInput["metric"], first: number) => number,
): Sides | undefined {
  const space = withNets(input);
  const dNR = space && netRespectingDistances(space);
  if (!space || !dNR) return undefined;
  const [first, second, whole] = [inner, outer, range(dNR.size)].map(
    (X) => optimumOf(dNR, X) ?? NaN,
  );
  return { lhs: first + second, rhs: whole + surcharge(space, dNR, first) };
}

/** Parts (a) and (b) as the paper has them, each with a form that a small q can test. */
export const aboutOptimalTours: Record<string, Conclusion<SplitInput, Split>> = {
  innerIsSparse: bound(
    "printed",
    "(a) OPT^NR(S₁) is 22q-sparse below the dense level, and 13q-sparse if there is none",
    (input, split) => sparseBelow(split.dense ? 22 : 13, input, split),
  ),
  innerIsSparser: bound(
    "sharper",
    "(a) OPT^NR(S₁) is 4(1 + 16ε)q-sparse below the dense level",
    (input, split) => sparseBelow(4 * (1 + 16 * input.epsilon), input, split),
    { inexact: true },
  ),
  innerIsSparseAbove: bound(
    "printed",
    "(a) from the dense level i up, OPT^NR(S₁) is q′-sparse, for q′ = 2(1 + 16ε)·(4q·|Z|/s + MST(Z)/s^i)",
    sparseAbove,
    { inexact: true },
  ),
  splitIsNearlyFree: bound(
    "printed",
    "(b) OPT^NR(S₁) + OPT^NR(S₂) ≤ OPT^NR(S) + ε·OPT^NR(S₁), for q ≥ (s/ε)^D·2^(D²)",
    (input, split) => {
      const { metric, s, q, epsilon } = input;
      if (q < s / epsilon || !withNets(input)) return undefined;
      const { D } = doublingOf(metric);
      if (q < (s / epsilon) ** D * 2 ** (D * D)) return undefined;
      return optimaAgainst(input, split, (_space, _dNR, first) => epsilon * first);
    },
    {
      vacuous: "At the paper's q no ball of a small space is dense, and S₂ is one point.",
      inexact: true,
    },
  ),
  splitCostsItsGates: bound(
    "sharper",
    "(b) OPT^NR(S₁) + OPT^NR(S₂) ≤ OPT^NR(S) + 4·MST_NR(the overlap and the points with a net-respecting edge out of I)",
    (input, split) =>
      optimaAgainst(input, split, (space, dNR) => {
        const inside = insideOf(input, split);
        const outside = range(dNR.size).filter((x) => !inside.includes(x));
        const gates = inside.filter((x) => outside.some((y) => isNetRespectingEdge(space, x, y)));
        return 4 * mstWeight(dNR, [...new Set([...overlapOf(split), ...gates])]);
      }),
  ),
};
