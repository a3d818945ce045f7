import { expect, test } from "vitest";
import { pointMetric } from "../../../src/metric/spaces.ts";
import { networkOf, toVoltages } from "../../../src/solver/bound/network.ts";
import { arcBetween, endsOfLists, graphOf } from "../../../src/solver/common/sparse-graph.ts";
import { randomPoints } from "../fixtures.ts";

test("voltages obey Ohm's law on a ring, where the network is exact", () => {
  const ring = graphOf(pointMetric(randomPoints(6)), endsOfLists(Int32Array.of(1, 2, 3, 4, 5, 0)));
  const currents = [3, -1, 0, 2, -4, 0];
  const voltages = Float64Array.from(currents);
  toVoltages(
    networkOf(ring, (_, arc) => 1 / ring.costs[arc]),
    voltages,
  );
  const flow = (x: number, y: number) =>
    (voltages[x] - voltages[y]) / ring.costs[arcBetween(ring, x, y)];
  currents.forEach((current, x) => {
    expect(flow(x, (x + 1) % 6) + flow(x, (x + 5) % 6)).toBeCloseTo(current, 9);
  });
});
