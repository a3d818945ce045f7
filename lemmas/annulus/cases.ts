import fc, { type Arbitrary } from "fast-check";
import { closedTour, shortcut } from "../../src/graph/tour.ts";
import { unmetHypotheses } from "../../src/statement/evaluate.ts";
import { range } from "../../src/statement/oracles.ts";
import type { Enumeration, Evidence } from "../../src/testing/evidence.ts";
import { onEveryMetric } from "../../src/testing/families.ts";
import { allTours, metrics, tours } from "../../src/testing/generators.ts";
import { withLooseNets, withNetsRebuilt } from "../net-respecting/cases-spaces.ts";
import { optimalNetRespectingTour } from "../net-respecting/shortest.ts";
import { buildHierarchy } from "../nets/hierarchy.ts";
import { line } from "../packing/cases-spaces.ts";
import { normalisedParts } from "../partition/cases-spaces.ts";
import type { Annulus, AnnulusInput } from "./annulus.ts";
import {
  annulusCase,
  aroundAStar,
  heavyFirstAnnulus,
  hubOutside,
  SCALE,
  twoAnnuli,
  visitedFromOutside,
} from "./cases-inputs.ts";
import { mutants } from "./mutants.ts";
import { statement } from "./statement.ts";
import { ballTrees } from "./statement-ball-trees.ts";
import { densest, scaleOf } from "./statement-checks.ts";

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
  const what = `as a clump on the cut around a dense star, walked by every closed tour of up to ${longest} visits`;
  return onEveryMetric([2, size], [2, 3, 6, 7], what, (clump) => {
    const metric = aroundAStar([{ at: 12.5 * SCALE, clump }]);
    return allTours(clump.size, { longest, closed: true }).map(({ points }) =>
      annulusCase(metric, {}, closedTour([0, 1, 2, 3, 0, ...points.map((x) => x + 4), 4])),
    );
  });
}

function denseMetrics(distances: number[]): Enumeration<AnnulusInput> {
  const what = "those that are dense at level 0, with an optimal net-respecting tour";
  // It takes four points to make a ball dense, and two more to put an edge in the annulus.
  return onEveryMetric([4, 6], distances, what, (metric) => {
    const input = annulusCase(metric, { level: 0 });
    return statement.hypotheses.dense.holds(input)
      ? [{ ...input, tour: optimalNetRespectingTour(input) }]
      : [];
  });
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
    heavyFirstAnnulus(),
  ],
  enumerate: (depth) =>
    depth === "quick"
      ? [denseMetrics([3, 13]), clumpsOnTheCut(3, 4)]
      : [denseMetrics([2, 3, 4, 12, 13]), clumpsOnTheCut(4, 5)],
  without: {
    nestedNets: cases.map(withLooseNets),
    toursTheSpace: cases.map((input) => ({ ...input, tour: closedTour([0]) })),
    // At s = 3 and i = 5 the scale is 243, so the star is still dense.
    wideScales: cases.map((input) => ({
      ...input,
      hierarchy: buildHierarchy(input.metric, 3),
      level: 5,
      epsilon: 1e-6,
    })),
    smallEpsilon: spaces.map(({ metric, delta }) => annulusCase(metric, { delta, epsilon: 1 / 6 })),
    netRespecting: cases.map((input) => ({
      ...input,
      epsilon: 1 / 8,
      tour: shortcut(input.tour.points),
    })),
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
  repair: withNetsRebuilt,
  neighbours: (input) => [12, 24, 36].map((parts) => ({ ...input, delta: 1 / parts })),
  onInstance(space, random) {
    const dense = normalisedParts(space, random).flatMap((metric) => {
      const input = annulusCase(metric);
      const levels = input.hierarchy.nets.map((_, level) => ({ ...input, level }));
      const inReach = levels.filter((one) => ballTrees(metric, 3 * scaleOf(one)));
      return inReach.filter(meetsHypotheses);
    });
    return dense.length > 0 ? dense : "no level within reach has a ball with q* ≥ 6.5, at s = 6";
  },
  describe: (input) => ({ density: densest(input).weight / scaleOf(input) }),
  mutants,
};
