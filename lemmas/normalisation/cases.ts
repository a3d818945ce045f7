import fc, { type Arbitrary } from "fast-check";
import { closedTour } from "../../src/graph/tour.ts";
import { allPoints, diameter, type Metric } from "../../src/metric/metric.ts";
import type { Random } from "../../src/metric/random.ts";
import { crowdedPairs } from "../../src/statement/oracles-nets.ts";
import type { Evidence } from "../../src/testing/evidence.ts";
import { ACROSS_SCALES, checkableParts, onEveryMetric } from "../../src/testing/families.ts";
import { allTours, atAnyScale, metrics, tabulate, tours } from "../../src/testing/generators.ts";
import { apart, hub, line } from "../../src/testing/spaces.ts";
import { doubledTreeTour } from "../tree-tour/double-tree.ts";
import { normalise, normalisedMetric } from "./normalise.ts";
import { type Lifted, type LiftInput, statement } from "./statement.ts";

/** Parts of a user's space, normalised unless their distances exceed 1 as they are. */
export function normalisedParts(space: Metric, random: Random): Metric[] {
  return checkableParts(space, random).map((metric) =>
    crowdedPairs(metric, allPoints(metric), 1).length === 0
      ? metric
      : normalisedMetric(metric, normalise({ metric, epsilon: 1 / 8 })),
  );
}

/** Adds a point so far away that, at ε = 1/8, ρ is near some distance of the space. */
function withOutlier(metric: Metric): Arbitrary<Metric> {
  const n = metric.size;
  return fc.tuple(fc.nat(n - 1), fc.constantFrom(8, 8, 20, 100)).map(([x, factor]) => {
    const far = Math.max(diameter(metric), factor * (n + 1) * metric.distance(x, (x + 1) % n));
    return tabulate(n + 1, (u, v) => (u === n ? far : metric.distance(u, v)));
  });
}

const spaces = atAnyScale(
  fc.oneof(metrics({ minSize: 1, maxSize: 8, least: 0, spread: 2000 }), {
    weight: 3,
    arbitrary: metrics({ minSize: 3, maxSize: 8 }).chain(withOutlier),
  }),
);

function withEpsilon(...values: number[]): Arbitrary<LiftInput> {
  return spaces.chain((metric) =>
    fc
      .record({ epsilon: fc.constantFrom(...values), tour: tours(metric, { closed: true }) })
      .map((data) => ({ metric, ...data })),
  );
}

const inOrder = (metric: Metric, epsilon: number): LiftInput => ({
  metric,
  epsilon,
  tour: closedTour(allPoints(metric)),
});

function everyTour(epsilon: number): (metric: Metric) => LiftInput[] {
  return (metric) =>
    allTours(metric.size, { longest: metric.size, closed: true }).map((tour) => ({
      metric,
      epsilon,
      tour,
    }));
}

/** The evidence for normalisation. */
export const evidence: Evidence<LiftInput, Lifted> = {
  statement,
  standing: "proved",
  cases: withEpsilon(1 / 8, 1 / 8, 1 / 20, 1 / 2),
  // Two far hubs whose leaves lie at exactly ρ.
  nearTheBound: () => [
    inOrder(apart(80, hub(4), hub(4)).metric, 1 / 8),
    inOrder(line(1, 0, 24), 1 / 8),
  ],
  enumerate(depth) {
    const sizes = [1, depth === "full" ? 5 : 4] as const;
    const what = "every closed tour that visits each point once";
    return [
      onEveryMetric(sizes, ACROSS_SCALES, `ε = 1/8; ${what}`, everyTour(1 / 8)),
      // Among such even distances only a large ε snaps anything.
      onEveryMetric(sizes, [1, 2, 3, 4], `ε = 2; ${what}`, everyTour(2)),
    ];
  },
  without: {
    positiveEpsilon: withEpsilon(0),
    toursTheSpace: withEpsilon(1 / 8).map((input) => ({
      ...input,
      tour: closedTour(input.tour.points.slice(1)),
    })),
  },
  neighbours: (input) => [1 / 8, 1 / 2].map((epsilon) => ({ ...input, epsilon })),
  onInstance: (space, random) =>
    checkableParts(space, random).flatMap((metric) =>
      [1 / 20, 1 / 8].map((epsilon) => ({ metric, epsilon, tour: doubledTreeTour(metric) })),
    ),
};
