import { smallestCover } from "../../src/metric/cover.ts";
import { diameter, nearest, type Point, type SubsetInput } from "../../src/metric/metric.ts";
import { greedyNet } from "../../src/metric/nets.ts";
import { bound } from "../../src/statement/conclusions.ts";
import { doublingOf } from "../../src/statement/oracles-doubling.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import { hubSpace } from "../../src/testing/spaces.ts";
import { coverByHalving, type Halvings, type Round } from "./cover.ts";
import { alphaOf, aspectOf, sizeBound } from "./statement.ts";

/** The right radii, with other centres. */
function recentred(
  centresOf: (input: SubsetInput, round: Round) => readonly Point[],
): typeof coverByHalving {
  return (input: SubsetInput): Halvings => ({
    rounds: coverByHalving(input).rounds.map((round) => ({
      ...round,
      centres: centresOf(input, round),
    })),
  });
}

/** Mistakes in Lemma 1.5. */
export const mutants: Record<string, Mutant<SubsetInput, Halvings>> = {
  "stops-at-half-alpha": {
    mistake: "Stops halving at radius α/2, where a closed ball can still hold two points.",
    construct: (input) => ({
      rounds: coverByHalving(input).rounds.filter(({ radius }) => 4 * radius > alphaOf(input)),
    }),
    pinned: () => hubSpace(3),
  },
  "centres-in-subset": {
    mistake: "Centres its balls on the subset, which can take more than λ of them.",
    construct: recentred(({ metric, subset }, { radius }) => greedyNet(metric, radius, subset)),
    pinned: () => hubSpace(3),
  },
  "moves-centres": {
    mistake: "Moves each centre to the nearest point of the subset, and keeps the radius.",
    construct: recentred(({ metric, subset }, { centres }) =>
      centres.map((u) => nearest(metric, u, subset)),
    ),
    pinned: () => hubSpace(3),
  },
  "open-balls": {
    mistake: "Counts a point at exactly the radius as uncovered, which can take more than λ balls.",
    construct(input) {
      const { metric } = input;
      const { rounds } = coverByHalving(input);
      let parts = [input.subset];
      const open = rounds.slice(1).map(({ radius }) => {
        const covers = parts.map(
          (part) => smallestCover(metric, part, radius * (1 - 1e-12)).centres,
        );
        parts = parts.flatMap((part, i) =>
          covers[i].map((u) => part.filter((x) => nearest(metric, x, covers[i]) === u)),
        );
        return { radius, centres: covers.flat() };
      });
      return { rounds: [rounds[0], ...open] };
    },
  },
  "drops-a-ball": {
    mistake: "Loses the last ball of every round, so that the cover misses a point.",
    construct: recentred((_, { centres }) => centres.slice(0, Math.max(1, centres.length - 1))),
  },
  "starts-at-half-diameter": {
    mistake: "Takes a set of diameter Δ to lie in a ball of radius Δ/2, as it does on a line.",
    construct: (input) => ({
      rounds: coverByHalving(input).rounds.map((round) => ({ ...round, radius: round.radius / 2 })),
    }),
  },
  "factor-two": {
    mistake: "Keeps the printed factor 2 in place of 4.",
    conclusion: sizeBound("corrected", "|S′| ≤ (2Δ/α)^D", (aspect) => 2 * aspect),
    pinned: () => hubSpace(3),
  },
  "strict-rule": {
    mistake: "Counts halvings as if the points were strictly more than α apart.",
    conclusion: bound("sharper", "|S′| ≤ λ^k, for the least k with 2Δ/2^k ≤ α", (input) => ({
      lhs: input.subset.length,
      rhs: doublingOf(input.metric).lambda ** Math.ceil(Math.log2(2 * aspectOf(input))),
    })),
    pinned: () => hubSpace(3),
  },
  "ignores-singletons": {
    mistake: "Applies the bound to a single point, whose diameter is 0.",
    conclusion: bound("corrected", "|X| ≤ (4·diam(X)/α)^D for one point X of S′", (input) => {
      const base = (4 * diameter(input.metric, input.subset.slice(0, 1))) / alphaOf(input);
      return { lhs: 1, rhs: base ** doublingOf(input.metric).D };
    }),
  },
};
