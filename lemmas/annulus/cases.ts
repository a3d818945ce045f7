import fc, { type Arbitrary } from "fast-check";
import { closedTour, shortcut, type Tour } from "../../src/graph/tour.ts";
import type { Metric, Point } from "../../src/metric/metric.ts";
import { unmetHypotheses } from "../../src/statement/evaluate.ts";
import { range } from "../../src/statement/oracles.ts";
import type { Enumeration, Evidence } from "../../src/testing/evidence.ts";
import { onEveryMetric } from "../../src/testing/families.ts";
import { allTours, metrics, orders, tabulate, tours } from "../../src/testing/generators.ts";
import { clumpsAt, line, relabelled } from "../../src/testing/spaces.ts";
import { respecting } from "../net-respecting/cases.ts";
import { optimalNetRespectingTour } from "../net-respecting/shortest.ts";
import { withLooseNets, withNetsRebuilt } from "../nets/cases.ts";
import { buildHierarchy } from "../nets/hierarchy.ts";
import { normalisedParts } from "../normalisation/cases.ts";
import { doubledTreeTour } from "../tree-tour/double-tree.ts";
import type { Annulus, AnnulusInput } from "./annulus.ts";
import { ballTrees } from "./oracle.ts";
import { densest, scaleOf, statement } from "./statement.ts";

/** Most cases have s = 6 and i = 3. Then s^k = 6 for δ from 1/36 to 1/12, so H_k is a proper net. */
const SCALE = 216;

/** A case from any closed tour, which is made net-respecting. By default it doubles a tree. */
export function annulusCase(
  metric: Metric,
  { level = 3, delta = 1 / 12, epsilon = 1 / 8, s = 6 }: Partial<AnnulusInput & { s: number }> = {},
  given: Tour = doubledTreeTour(metric),
  order?: readonly Point[],
): AnnulusInput {
  const space = { metric, hierarchy: buildHierarchy(metric, s, order), epsilon };
  return { ...respecting(space, given), level, delta };
}

/** Something that hangs at a distance from the dense ball's centre. */
interface Clump {
  readonly at: number;
  readonly clump: Metric;
}

/**
 * Point 0 with three leaves, which make its ball dense with q* = 7.5, and clumps farther out. They
 * lie along one ray, or each on a ray of its own.
 */
export function aroundAStar(clumps: readonly Clump[], oneRay = true, scale = SCALE): Metric {
  const star = tabulate(4, (_, y) => (y === 0 ? 2.5 : 5) * scale);
  const at = [0, ...clumps.map((one) => one.at)];
  const frame = oneRay ? line(...at) : tabulate(at.length, (x, y) => at[x] + at[y]);
  return clumpsAt(frame, 1, [star, ...clumps.map((one) => one.clump)]);
}

/** A pair in each of two annuli. The tour returns to a point outside B between all other steps. */
export function twoAnnuli(firstGap: number, secondGap: number): AnnulusInput {
  const metric = aroundAStar([
    { at: 2646, clump: line(0, firstGap) },
    { at: 2754, clump: line(0, secondGap) },
    { at: 3000, clump: line(0) },
  ]);
  const tour = closedTour([0, 8, 1, 8, 2, 8, 3, 8, 4, 5, 8, 6, 7, 8]);
  return annulusCase(metric, { delta: 1 / 24, epsilon: 1 / 1000 }, tour);
}

/** With δ ≥ 1/72 any h meets the printed (ii). Here the first of 72 annuli does not. */
export function heavyFirstAnnulus(): AnnulusInput {
  const core = aroundAStar([]);
  const distance = (x: number, y: number): number => {
    if (x < 4) return core.distance(x, y);
    return y < 4 ? core.distance(0, y) + 12 * SCALE + 1 : 2.5 * SCALE;
  };
  const thin = { delta: 1 / 864, epsilon: 1 / 1000 };
  return annulusCase(tabulate(7, distance), thin, closedTour([0, 1, 2, 3, 0, 4, 5, 6]));
}

/** Two close points on the cut, each visited alone from outside B. The annulus holds no edge. */
export function visitedFromOutside(): AnnulusInput {
  const metric = aroundAStar([{ at: 2700, clump: line(0, 4, 120) }]);
  return annulusCase(metric, { epsilon: 1 / 1000 }, closedTour([0, 1, 2, 3, 0, 6, 4, 6, 5, 6]));
}

/** Three leaves inside B, whose hub lies outside it: their tree is heavier than the star's. */
export function hubOutside(): AnnulusInput {
  const core = aroundAStar([]);
  const distance = (x: number, y: number): number => {
    if (x < 4) return core.distance(x, y);
    if (y < 4) return core.distance(0, y) + (x === 7 ? 14.5 : 13) * SCALE;
    return (x === 7 ? 1.5 : 3) * SCALE;
  };
  return annulusCase(tabulate(8, distance));
}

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
    scale: fc.constantFrom([6, 3], [6, 3], [7, 3], [6, 4], [15, 2]),
  })
  .chain(({ clumps, oneRay, epsilon, scale: [s, level] }) => {
    const [K, a] = [clumps.length, s ** level];
    const placed = clumps.map(({ offset, clump }, j) => ({
      at: Math.round(12 * a + (a * (2 * j + 1)) / (2 * K)) + offset,
      clump,
    }));
    const chosen = { epsilon, delta: 1 / (12 * K), s, level };
    return relabelled(aroundAStar(placed, oneRay, a)).map((metric) => ({ metric, ...chosen }));
  });

/** A random tour if it is short enough, or else an optimal one, or else a doubled tree. */
const cases: Arbitrary<AnnulusInput> = spaces
  .chain(({ metric, ...chosen }) =>
    fc.tuple(tours(metric, { closed: true, repeats: 2 }), orders(metric)).map(([tour, order]) => {
      const input = annulusCase(metric, chosen, tour, order);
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
    // A net point that covers the last point near the cut from exactly s^k away.
    annulusCase(aroundAStar([2724, 2718].map((at) => ({ at, clump: line(0) })))),
    heavyFirstAnnulus(),
  ],
  enumerate: (depth) =>
    depth === "quick"
      ? [denseMetrics([3, 13]), clumpsOnTheCut(3, 4)]
      : [denseMetrics([2, 3, 4, 12, 13]), clumpsOnTheCut(4, 5)],
  without: {
    nestedNets: cases.map(withLooseNets),
    toursTheSpace: cases.map((input) => ({ ...input, tour: closedTour([0]) })),
    // The square root of s, at twice the level, gives the same scale.
    wideScales: cases.map((input) => ({
      ...input,
      hierarchy: buildHierarchy(input.metric, Math.sqrt(input.hierarchy.s)),
      level: 2 * input.level,
      epsilon: 1e-6,
    })),
    smallEpsilon: spaces.map((space) => annulusCase(space.metric, { ...space, epsilon: 1 / 6 })),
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
  loose: { epsilon: "It describes the tour, and the construction does not read it." },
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
};
