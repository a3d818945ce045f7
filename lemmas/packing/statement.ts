import type { SubsetInput } from "../../src/metric/metric.ts";
import { atMost } from "../../src/metric/tolerance.ts";
import { bound, structure } from "../../src/statement/conclusions.ts";
import { triangleInequality } from "../../src/statement/hypotheses.ts";
import { diameterOf, pairsOf } from "../../src/statement/oracles.ts";
import { doublingOf } from "../../src/statement/oracles-doubling.ts";
import { uncoveredPoints } from "../../src/statement/oracles-nets.ts";
import { unknownPoints } from "../../src/statement/oracles-tours.ts";
import type { Conclusion, Form, Statement } from "../../src/statement/statement.ts";
import { coverByHalving, type Halvings } from "./cover.ts";

/** α: the least distance in the subset. */
export function alphaOf({ metric, subset }: SubsetInput): number {
  return pairsOf(subset).reduce(
    (least, [x, y]) => Math.min(least, metric.distance(x, y)),
    Infinity,
  );
}

/** Δ/α. */
export function aspectOf(input: SubsetInput): number {
  return diameterOf(input.metric, input.subset) / alphaOf(input);
}

/** k: the least number of halvings with 2Δ/2^k < α. */
function halvingsNeeded(input: SubsetInput): number {
  const [alpha, width] = [alphaOf(input), 2 * diameterOf(input.metric, input.subset)];
  if (alpha === 0) return Infinity;
  let k = 0;
  while (atMost(alpha, width / 2 ** k)) k++;
  return k;
}

/** The claim |S′| ≤ base^D, where `baseOf` turns Δ/α into the base if the claim applies. */
export function sizeBound(
  form: Form,
  says: string,
  baseOf: (aspect: number) => number | undefined,
): Conclusion<SubsetInput, Halvings> {
  const sides: Conclusion<SubsetInput, Halvings>["sides"] = (input) => {
    const base = baseOf(aspectOf(input));
    if (base === undefined) return undefined;
    // base^D = λ^(log₂ base), and the second is exact when the base is a power of 2.
    return { lhs: input.subset.length, rhs: doublingOf(input.metric).lambda ** Math.log2(base) };
  };
  return bound(form, says, sides, { inexact: true });
}

function halvingFaults(input: SubsetInput, { rounds }: Halvings): string[] {
  if (rounds[0]?.centres.length !== 1) return ["the first round is not one ball"];
  if (rounds.length - 1 > halvingsNeeded(input)) return ["there are more than k halvings"];
  return rounds.flatMap(({ radius }, j) => {
    const most = j === 0 ? diameterOf(input.metric, input.subset) : rounds[j - 1].radius / 2;
    return radius <= most ? [] : [`round ${j} has radius ${radius}, more than ${most}`];
  });
}

function growthFaults({ metric }: SubsetInput, { rounds }: Halvings): string[] | undefined {
  const { lambda, exact } = doublingOf(metric);
  // Where the smallest covers are out of reach, a construction cannot be asked to find them.
  if (!exact) return undefined;
  return rounds.slice(1).flatMap(({ centres }, j) => {
    const before = rounds[j].centres.length;
    const fault = `${before} became ${centres.length} in round ${j + 1}, and λ = ${lambda}`;
    return centres.length <= lambda * before ? [] : [fault];
  });
}

function sharingFaults({ metric, subset }: SubsetInput, { rounds }: Halvings): string[] {
  return rounds.slice(-1).flatMap(({ centres, radius }) =>
    centres
      .map((u) => ({ u, held: subset.filter((x) => metric.distance(u, x) <= radius) }))
      .filter(({ held }) => held.length > 1)
      .map(({ u, held }) => `the ball at ${u} holds ${held.join(", ")}`),
  );
}

/** Lemma 1.5, the packing property. */
export const statement: Statement<SubsetInput, Halvings> = {
  id: "1.5",
  name: "packing",
  says: "Points at least α apart in a set of diameter Δ number at most (4Δ/α)^D.",
  restsOn: [],
  hypotheses: {
    triangleInequality,
    separated: { says: "the least distance α in S′ is positive", holds: (i) => alphaOf(i) > 0 },
    twoPoints: { says: "S′ has at least two points", holds: ({ subset }) => subset.length >= 2 },
  },
  construct: coverByHalving,
  conclusions: {
    radiiHalve: structure(
      "corrected",
      "one ball of radius Δ is halved at most k times",
      halvingFaults,
    ),
    coversSubset: structure("corrected", "every round covers S′", ({ metric, subset }, w) =>
      w.rounds.flatMap(({ centres, radius }) => [
        ...unknownPoints(metric, centres),
        ...uncoveredPoints(metric, subset, centres, radius),
      ]),
    ),
    growsByLambda: structure(
      "corrected",
      "a round multiplies the balls by at most λ",
      growthFaults,
    ),
    onePointEach: structure("corrected", "no last ball holds two points of S′", sharingFaults),
    printedBound: sizeBound("erratum", "|S′| ≤ (2Δ/α)^D", (aspect) => 2 * aspect),
    printedSecondBound: sizeBound("erratum", "|S′| ≤ (Δ/α)^(2D) if Δ/α ≥ 2", (aspect) =>
      aspect >= 2 ? aspect ** 2 : undefined,
    ),
    correctedBound: sizeBound("corrected", "|S′| ≤ (4Δ/α)^D", (aspect) => 4 * aspect),
    correctedSecondBound: sizeBound("corrected", "|S′| ≤ (Δ/α)^(2D) if Δ/α ≥ 4", (aspect) =>
      aspect >= 4 ? aspect ** 2 : undefined,
    ),
    halvingBound: bound("sharper", "|S′| ≤ λ^k, for the least k with 2Δ/2^k < α", (input) => ({
      lhs: input.subset.length,
      rhs: doublingOf(input.metric).lambda ** halvingsNeeded(input),
    })),
  },
  vacuousWhen: "S′ has at most λ points, so that one ball for each is already a cover",
  isExercised: ({ metric, subset }) => subset.length > doublingOf(metric).lambda,
};
