import fc, { type Arbitrary } from "fast-check";
import { closedTour, openTour } from "../../src/graph/tour.ts";
import { allPoints, type Metric, type SubsetInput } from "../../src/metric/metric.ts";
import { type Random, shuffled } from "../../src/metric/random.ts";
import { crossingsOf } from "../../src/statement/oracles.ts";
import type { Enumeration, Evidence } from "../../src/testing/evidence.ts";
import {
  checkableParts,
  EITHER_WILL_DO,
  neighbourhood,
  onEveryMetric,
  toursUpToReversal,
} from "../../src/testing/families.ts";
import {
  allSubsets,
  atAnyScale,
  crossedClusters,
  metrics,
  subsets,
  type TourFamily,
  tours,
} from "../../src/testing/generators.ts";
import { line } from "../../src/testing/spaces.ts";
import { describeDoubling } from "../packing/cases.ts";
import { doubledTreeTour } from "../tree-tour/double-tree.ts";
import { heavyTree } from "../tree-weight/cases.ts";
import { crossPointsOf, type StitchedTour, statement } from "./statement.ts";
import type { ClusterInput } from "./stitch.ts";

const spaces = atAnyScale(fc.oneof(metrics({ minSize: 4 }), metrics({ minSize: 3, least: 0 })));

/** Mostly clusters that are crossed again and again, and some that are hardly crossed at all. */
export const clusterCases: Arbitrary<ClusterInput> = spaces.chain((metric) =>
  fc.oneof(
    { weight: 7, arbitrary: crossedClusters(metric).filter(({ cluster }) => cluster.length > 1) },
    fc
      .record({ tour: tours(metric), cluster: subsets(metric) })
      .map((data) => ({ metric, ...data })),
  ),
);

/** The subset as a cluster, each of whose points is visited alone from outside. */
export function visitedAlone({ metric, subset }: SubsetInput): ClusterInput {
  const outside = allPoints(metric).filter((x) => !subset.includes(x));
  const points = subset.flatMap((x, i) => [x, outside[i % outside.length]]);
  return { metric, tour: closedTour(points), cluster: subset };
}

/** Every metric of one size with distances up to `largest`, with every tour and cluster. */
function everyCluster(
  size: number,
  largest: number,
  family: TourFamily,
): Enumeration<ClusterInput> {
  const { what, all } = toursUpToReversal(size, family);
  const clusters = allSubsets(size);
  return onEveryMetric(
    [size, size],
    [1, 2, 3, 4].slice(0, largest),
    `${what}; every cluster`,
    (metric) => all.flatMap((tour) => clusters.map((cluster) => ({ metric, tour, cluster }))),
  );
}

/** The fewer the points and distances, the longer the tours that can all be tried. */
export function enumerateClusters(depth: "quick" | "full"): Enumeration<ClusterInput>[] {
  if (depth === "quick")
    return [everyCluster(3, 3, { longest: 5 }), everyCluster(4, 2, { longest: 4 })];
  return [
    everyCluster(3, 4, { longest: 7 }),
    everyCluster(4, 4, { longest: 4 }),
    everyCluster(4, 2, { longest: 6 }),
    everyCluster(5, 4, { longest: 5, closed: true }),
  ];
}

/** A good tour and a random one of a user's space, with neighbourhoods of several sizes. */
export function clustersOfInstance(space: Metric, random: Random): ClusterInput[] {
  return checkableParts(space, random).flatMap((metric) => {
    const both = [doubledTreeTour(metric), openTour(shuffled(random, allPoints(metric)))];
    return [8, 4, 2].flatMap((share) => {
      const cluster = neighbourhood(metric, Math.ceil(metric.size / share), random);
      return both.map((tour) => ({ metric, tour, cluster }));
    });
  });
}

/** What the two lemmas' inequalities are made of. */
export function describeCrossings(input: ClusterInput): Record<string, unknown> {
  const r = crossingsOf(input.tour, input.cluster).length;
  return { crossPoints: crossPointsOf(input), r, ...describeDoubling(input) };
}

/** The evidence for Lemma 1.10. */
export const evidence: Evidence<ClusterInput, StitchedTour> = {
  statement,
  standing: "proved",
  cases: clusterCases,
  nearTheBound: () => [visitedAlone({ metric: line(0, 1, 3, 4, 20), subset: [0, 1, 2, 3] })],
  enumerate: enumerateClusters,
  without: {
    visitsCluster: fc.tuple(clusterCases, fc.nat()).map(([input, luck]) => {
      const missed = input.cluster[luck % input.cluster.length];
      return {
        ...input,
        tour: { ...input.tour, points: input.tour.points.filter((x) => x !== missed) },
      };
    }),
  },
  loose: { metric: EITHER_WILL_DO },
  onInstance: clustersOfInstance,
  errata: [
    {
      conclusion: "printedWeight",
      because: "An open tour that starts inside C has a piece that does not end at a cross-point.",
      input: () => ({ metric: line(0, 2, 3, 4), tour: openTour([0, 1, 3, 2]), cluster: [0, 1, 2] }),
    },
    {
      conclusion: "printedTreeCost",
      because: "It rests on Lemma 1.8, whose printed bound fails on these cross-points.",
      input: () => visitedAlone(heavyTree()),
    },
  ],
  describe: describeCrossings,
};
