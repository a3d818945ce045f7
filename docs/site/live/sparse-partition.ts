import { crossingCounts, walkLength } from "../../../lemmas/clustering/oracle.ts";
import { portalsOf } from "../../../lemmas/clustering/portals.ts";
import { sparseCase } from "../../../lemmas/sparse-partition/cases.ts";
import { mutants } from "../../../lemmas/sparse-partition/mutants.ts";
import type {
  SparsePartition,
  SparsePartitionInput,
} from "../../../lemmas/sparse-partition/sparse-partition.ts";
import { statement } from "../../../lemmas/sparse-partition/statement.ts";
import type { Mark } from "../../../src/draw/marks.ts";
import { closedTour, type Edge, edgesOf, tourWeight } from "../../../src/graph/tour.ts";
import { allPoints } from "../../../src/metric/metric.ts";
import { pointMetric } from "../../../src/metric/spaces.ts";
import { around, type Scene, written } from "./scene.ts";

export const scene: Scene<SparsePartitionInput, SparsePartition> = {
  statement,
  mutants,
  caption:
    "The sparse partition, with s = 3. Random balls carve clusters at every level, of which one is shown. T′ crosses each cluster at most r times, and only at portals. Deeper portals shorten its detours, and a larger r spares it patches.",
  controls: {
    level: { label: "Level shown", min: 2, max: 5, step: 1, start: 4 },
    depth: { label: "Portal depth", min: 0, max: 3, step: 1, start: 1 },
    r: { label: "Crossings r", min: 2, max: 8, step: 2, start: 2 },
    seed: { label: "Seed of the radii", min: 1, max: 20, step: 1, start: 1 },
  },
  bars: ["crossesAtMostRTimes", "paysForDetoursAndPatches"],
  traps: {
    "never-patches": {},
    "free-patches": {},
    "reroutes-only-the-top-cut": { values: { depth: 0, seed: 10 } },
    "counts-portals-not-crossings": { values: { seed: 17 } },
    "patches-every-cluster": { values: { r: 6 } },
  },
  seed: 1,
  // A coast with bays, which runs in and out of the clusters.
  scatter: (random) =>
    Array.from({ length: 22 }, (_, k) => {
      const [x, y] = around([0, 0], 0.72 + 0.26 * Math.cos(1.43 * k) + 0.1 * random(), k / 22);
      return [200 + 185 * x, 150 + 138 * y];
    }),

  inputOf({ points, values: { depth, r, seed } }) {
    const metric = pointMetric(points);
    return sparseCase(metric, closedTour(allPoints(metric)), {
      s: 3,
      epsilon: 0.02,
      depth,
      r,
      seed,
    });
  },

  draw(input, { clustering, walk }, values) {
    const { metric, tour, r } = input;
    const level = Math.min(values.level, clustering[0].level);
    const shown = clustering.filter((cluster) => cluster.level === level);
    const clusters: Mark = { clusters: shown.map(({ points }) => points), legend: "cluster" };
    const portals = shown.flatMap((cluster) => portalsOf(input, cluster));
    const crossings = shown.map(({ points }) => {
      const crosses = ([x, y]: Edge): boolean => points.includes(x) !== points.includes(y);
      return edgesOf(tour).filter(crosses).length;
    });
    const crowded = shown.filter((_, i) => crossings[i] > r).flatMap(({ points }) => points);
    const after = crossingCounts(clustering, walk).filter((_, i) => clustering[i].level === level);
    const light = edgesOf(closedTour(walk.map(({ point }) => point)));
    return {
      panels: [
        {
          heading: `The tour T, and the clusters of level ${level}`,
          marks: [
            clusters,
            { edges: edgesOf(tour), colour: "ink", width: 1.5 },
            {
              points: crowded,
              shape: "ring",
              colour: "red",
              size: 6,
              legend: "crossed more than r times",
            },
          ],
        },
        {
          heading: "The light tour T′",
          marks: [
            clusters,
            { edges: light, colour: "ink", width: 1.5 },
            { points: portals, shape: "diamond", size: 7, legend: "portal" },
          ],
        },
      ],
      story: `T weighs ${written(tourWeight(metric, tour))}, and crosses a cluster of this level up to ${Math.max(...crossings)} times. T′ weighs ${written(walkLength(input, walk))}, and crosses one up to ${Math.max(...after)} times.`,
    };
  },
};
