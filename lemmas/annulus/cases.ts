import fc, { type Arbitrary } from "fast-check";
import { closedTour } from "../../src/graph/tour.ts";
import { unmetHypotheses } from "../../src/statement/evaluate.ts";
import { range } from "../../src/statement/oracles.ts";
import type { Enumeration, Evidence } from "../../src/testing/evidence.ts";
import { allMetricsUpTo, allTours, metrics, tours } from "../../src/testing/generators.ts";
import { optimalNetRespectingTour } from "../net-respecting/shortest.ts";
import { normalise, normalisedMetric } from "../normalisation/normalise.ts";
import { line } from "../partition/cases-spaces.ts";
import type { Annulus, AnnulusInput } from "./annulus.ts";
import {
  annulusCase,
  aroundAStar,
  hubOutside,
  SCALE,
  twoAnnuli,
  visitedFromOutside,
} from "./cases-inputs.ts";
import { densest, scaleOf } from "./checks.ts";
import { mutants } from "./mutants.ts";
import { statement } from "./statement.ts";

/** Every ball's tree is computed, so an instance may have this many points. */
const MOST_POINTS = 150;
/** Up to this size, some cases take the optimal net-respecting tour, as the paper does. */
const OPTIMAL_POINTS = 10;

const meetsHypotheses = (input: AnnulusInput): boolean =>
  unmetHypotheses(statement, input).length === 0;

/** A clump near the middle of each annulus, so that none is empty. */
const spaces = fc
  .record({
    clumps: fc.array(
      fc.record({
        offset: fc.integer({ min: -12, max: 6 }),
        clump: metrics({ maxSize: 4, least: 2, spread: 8 }),
      }),
      { minLength: 1, maxLength: 3 },
    ),
    oneRay: fc.boolean(),
    epsilon: fc.constantFrom(1 / 8, 1 / 20, 1 / 100),
  })
  .map(({ clumps, oneRay, epsilon }) => {
    const K = clumps.length;
    const placed = clumps.map(({ offset, clump }, j) => ({
      at: 12 * SCALE + (SCALE * (2 * j + 1)) / (2 * K) + offset,
      clump,
    }));
    return { metric: aroundAStar(placed, oneRay), epsilon, delta: 1 / (12 * K) };
  });

/** A random tour if it is short enough, or else an optimal one, or else a doubled tree. */
const cases: Arbitrary<AnnulusInput> = spaces
  .chain(({ metric, ...chosen }) =>
    tours(metric, { closed: true, repeats: 2 }).map((tour) => {
      const input = annulusCase(metric, chosen, tour);
      if (statement.hypotheses.locallyShort.holds(input)) return input;
      return metric.size > OPTIMAL_POINTS
        ? annulusCase(metric, chosen)
        : { ...input, tour: optimalNetRespectingTour(input) };
    }),
  )
  .filter(statement.hypotheses.locallyShort.holds);

function clumpsOnTheCut(size: number, longest: number): Enumeration<AnnulusInput> {
  return {
    covers: `a dense star, and on the cut every metric on 2 to ${size} points with distances among 2, 3, 6, 7, walked by every closed tour of up to ${longest} visits`,
    *inputs() {
      for (const clump of allMetricsUpTo(size, [2, 3, 6, 7], 2)) {
        const metric = aroundAStar([{ at: 12.5 * SCALE, clump }]);
        for (const { points } of allTours(clump.size, { longest, closed: true })) {
          yield annulusCase(
            metric,
            {},
            closedTour([0, 1, 2, 3, 0, ...points.map((x) => x + 4), 4]),
          );
        }
      }
    },
  };
}

function denseMetrics(size: number): Enumeration<AnnulusInput> {
  return {
    covers: `every metric on up to ${size} points with distances among 2, 3, 4, 12, 13 that is dense at level 0, with its optimal net-respecting tour`,
    *inputs() {
      for (const metric of allMetricsUpTo(size, [2, 3, 4, 12, 13], 4)) {
        const input = annulusCase(metric, { level: 0 });
        if (statement.hypotheses.dense.holds(input))
          yield { ...input, tour: optimalNetRespectingTour(input) };
      }
    },
  };
}

/** The evidence for Lemma 3.4. */
export const evidence: Evidence<AnnulusInput, Annulus> = {
  statement,
  standing: "proved",
  cases,
  runs: 150,
  nearTheBound: () => [
    twoAnnuli(4, 4),
    twoAnnuli(6, 4),
    twoAnnuli(4, 6),
    visitedFromOutside(),
    hubOutside(),
  ],
  enumerate: (depth) =>
    depth === "quick"
      ? [denseMetrics(4), clumpsOnTheCut(3, 4)]
      : [denseMetrics(6), clumpsOnTheCut(4, 5)],
  without: {
    thinAnnuli: cases.map((input) => ({ ...input, delta: 1 / 4 })),
    // Every ball of radius 3 is one point, but the ball of radius 13 is not.
    dense: fc.integer({ min: 4, max: 13 }).map((gap) => annulusCase(line(0, gap), { level: 0 })),
    locallyShort: fc.integer({ min: 1, max: 4000 }).map((laps) => {
      const input = annulusCase(aroundAStar([{ at: 2600, clump: line(0, 200) }]), {
        epsilon: 1 / 1000,
      });
      const backAndForth = range(2 * Math.ceil(laps / 20)).map((k) => 4 + (k % 2));
      return { ...input, tour: closedTour([0, 1, 2, 3, 0, ...backAndForth]) };
    }),
  },
  repair: (input) => annulusCase(input.metric, input, input.tour),
  neighbours: (input) => [12, 24, 36].map((parts) => ({ ...input, delta: 1 / parts })),
  onInstance(space) {
    if (space.size > MOST_POINTS)
      return `it weighs the tree of every ball, which is limited to ${MOST_POINTS} points`;
    const metric = normalisedMetric(space, normalise({ metric: space, epsilon: 1 / 8 }));
    const input = annulusCase(metric, { delta: 1 / 36 });
    const dense = input.hierarchy.nets
      .map((_, level) => ({ ...input, level }))
      .filter(meetsHypotheses);
    return dense.length > 0
      ? dense
      : "no ball of radius 3s^i has a tree of weight 6.5s^i, at s = 6";
  },
  describe: (input) => ({ density: densest(input).weight / scaleOf(input) }),
  mutants,
};
