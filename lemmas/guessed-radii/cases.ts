import fc from "fast-check";
import { type Metric, subspace } from "../../src/metric/metric.ts";
import { pointMetric } from "../../src/metric/spaces.ts";
import { range } from "../../src/statement/oracles.ts";
import type { Evidence } from "../../src/testing/evidence.ts";
import { neighbourhood, onEveryMetric } from "../../src/testing/families.ts";
import { metrics, tabulate } from "../../src/testing/generators.ts";
import { normalisedParts } from "../nets/cases.ts";
import { buildHierarchy } from "../nets/hierarchy.ts";
import { line } from "../packing/cases-spaces.ts";
import { freshSeed, observe, seeds } from "../radius/cases-draws.ts";
import { chanceBelow } from "../radius/statement-density.ts";
import { mutants } from "./mutants.ts";
import type { GuessedWalk, GuessingInput } from "./search.ts";
import { statement } from "./statement.ts";
import { BRUTE_FORCE_REACH } from "./statement-brute-force.ts";

type Choices = Partial<Omit<GuessingInput, "metric" | "hierarchy"> & { s: number }>;

/**
 * A case on a space whose distances exceed 1. The lemma holds for any D, and a small one spreads
 * the radii over [a, 2a], so that the guesses differ even on a few points.
 */
export function guessingCase(metric: Metric, choices: Choices = {}): GuessingInput {
  const { s = 2, depth = 1, r = 2, g = 2, ddim = 0.1, seed = 1 } = choices;
  return { metric, hierarchy: buildHierarchy(metric, s), depth, r, g, ddim, seed };
}

const SIX_POINTS = pointMetric(
  [
    [0, 12],
    [6, 8],
    [6, 4],
    [6, 14],
    [14, 4],
    [12, 14],
  ],
  "manhattan",
);

const cases = fc
  .record({
    metric: metrics({ minSize: 4, maxSize: 6, least: 2, spread: 30 }),
    s: fc.constantFrom(2, 2, 2, 3),
    depth: fc.constantFrom(0, 0, 0, 1, 1, 2),
    r: fc.constantFrom(2, 2, 3, 4, 6),
    g: fc.constantFrom(2, 3, 3, 1, 2, 3),
    ddim: fc.constantFrom(0.01, 0.1, 0.1, 0.5),
    seed: seeds,
  })
  .map(({ metric, ...choices }) => guessingCase(metric, choices));

/** The evidence for Lemma 3.2. */
export const evidence: Evidence<GuessingInput, GuessedWalk> = {
  statement,
  standing: "argued",
  cases,
  runs: 40,
  nearTheBound: () => [
    // Here the guesses, the portals and the crossings all matter, and so do free unions.
    guessingCase(SIX_POINTS),
    // The printed parameters, which allow every tour.
    guessingCase(line(0, 9, 3, 14, 20), { depth: 9, r: 6 }),
  ],
  enumerate: (depth) => [
    onEveryMetric(
      [1, depth === "full" ? 5 : 4],
      [2, 3, 5, 8],
      "s = 2, two guesses from one seed; r = 2 with M = 1 and M = 2, and r = 4 with M = 2",
      (metric) => [{ depth: 0 }, {}, { r: 4 }].map((choices) => guessingCase(metric, choices)),
    ),
  ],
  experiments: {
    someGuessIsValid: {
      says: "if one radius is invalid with probability p, all g guesses are with probability p^g",
      observe(construct, random) {
        const input = guessingCase(line(0, 2), { g: 3, ddim: 1 });
        // The top ball has a radius in [2, 4]. Any set of radii can stand for the invalid ones.
        const invalidBelow = 2.25;
        return observe(
          150,
          () => construct({ ...input, seed: freshSeed(random) }).guesses[1][0].radii,
          range(input.g).map((last) => ({
            what: `P(the first ${last + 1} guesses are all below ${invalidBelow})`,
            expected: chanceBelow(2, input.ddim, invalidBelow) ** (last + 1),
            of: (radii) => radii.slice(0, last + 1).every((radius) => radius < invalidBelow),
          })),
        );
      },
    },
  },
  without: {
    nestedNets: cases.map(({ hierarchy: { s, nets }, ...input }) => ({
      ...input,
      hierarchy: { s, nets: nets.map((net, level) => (level === 0 ? net.slice(0, 1) : net)) },
    })),
    twoCrossings: cases.map((input) => ({ ...input, r: 1 })),
    oneGuess: cases.map((input) => ({ ...input, g: 0 })),
  },
  repair: (input) => guessingCase(input.metric, { ...input, s: input.hierarchy.s }),
  neighbours: (input) => [
    { ...input, seed: input.seed + 1 },
    { ...input, depth: (input.depth + 1) % 3 },
    { ...input, r: input.r === 2 ? 4 : 2 },
  ],
  // The brute force reaches only a few points, so it sees some neighbourhoods.
  onInstance: (space, random) =>
    normalisedParts(space, random).flatMap((metric) =>
      [2, 2, 4].map((r) => {
        const near = subspace(metric, neighbourhood(metric, BRUTE_FORCE_REACH - 1, random));
        return guessingCase(tabulate(near.size, near.distance), { r, seed: freshSeed(random) });
      }),
    ),
  mutants,
};
