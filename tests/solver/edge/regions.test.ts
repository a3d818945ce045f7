import { expect, test } from "vitest";
import { allPoints } from "../../../src/metric/metric.ts";
import { activePoints } from "../../../src/solver/edge/active.ts";
import { unionGraph } from "../../../src/solver/edge/candidate-graph.ts";
import { randomPartition } from "../../../src/solver/edge/clusters.ts";
import { insertionTour } from "../../../src/solver/edge/insertion.ts";
import { regionsOf } from "../../../src/solver/edge/regions.ts";
import { uniform } from "./fixtures.ts";

test("regions share out the active points, and none has more than its limit", () => {
  const { random, metric, layout, tour } = uniform(500);
  const graph = unionGraph([tour, insertionTour(metric, layout, random)]);
  const centres = layout.reaches.map((_, level) => randomPartition(layout, level, tour, 1, random));
  const active = activePoints(tour, graph, metric, 0.5, random);
  const regions = regionsOf(centres, graph, tour, active, 50);
  expect(regions.flat().sort((x, y) => x - y)).toEqual(allPoints(metric).filter((x) => active[x]));
  expect(Math.max(...regions.map((region) => region.length))).toBeLessThanOrEqual(50);
  expect(regions.length).toBeLessThan(15);
});
