import { expect, test } from "vitest";
import { minimumSpanningTree } from "../../../src/graph/spanning-tree.ts";
import { weight } from "../../../src/graph/tour.ts";
import { families, metricOf } from "../../../src/metric/families.ts";
import { type Instance, instanceOf } from "../../../src/metric/instance.ts";
import { allPoints } from "../../../src/metric/metric.ts";
import { seededRandom } from "../../../src/metric/random.ts";
import { pointMetric } from "../../../src/metric/spaces.ts";
import { arcBetween, endsOfLists, graphOf } from "../../../src/solver/bound/graph.ts";
import { nearestNeighbours } from "../../../src/solver/bound/neighbours.ts";
import { netTreeOf } from "../../../src/solver/bound/net-tree.ts";
import { networkOf, toVoltages } from "../../../src/solver/bound/network.ts";
import { Search } from "../../../src/solver/bound/search.ts";
import { netTour, spanningTreeEdges } from "../../../src/solver/bound/spanning.ts";
import { bottleneckOf, SparseTree } from "../../../src/solver/bound/sparse-tree.ts";
import { startControl } from "../../../src/solver/control.ts";
import { layoutOf, randomPoints, rounded, stoppingAfter } from "./fixtures.ts";

const instances: [string, Instance][] = [
  ...Object.entries(families).map(([name, make]): [string, Instance] => [
    name,
    instanceOf(metricOf(make(150, seededRandom(name)))),
  ]),
  ["rounded costs", rounded(randomPoints(150, 2, 12))],
  ["duplicates", rounded(randomPoints(150, 2, 3).map((point) => point.map(Math.round)))],
  ["twenty dimensions", instanceOf(pointMetric(randomPoints(150, 20)))],
];

test.each(instances)(
  "%s: neighbours are the nearest, and the tree is minimal",
  async (_, instance) => {
    const { cost } = instance;
    for (const s of [2, 6]) {
      const lists = await nearestNeighbours(instance, layoutOf(instance, s), 5, startControl());
      for (const x of allPoints(cost)) {
        const all = allPoints(cost).flatMap((y) => (y === x ? [] : cost.distance(x, y)));
        const found = Array.from(lists?.subarray(5 * x, 5 * x + 5) ?? [], (y) =>
          cost.distance(x, y),
        );
        expect(found).toEqual(all.sort((a, b) => a - b).slice(0, 5));
      }
    }
    const edges = (await spanningTreeEdges(instance, layoutOf(instance), startControl())) ?? [];
    expect(new Set(edges.flat()).size).toBe(150);
    expect(weight(cost, edges)).toBeCloseTo(weight(cost, minimumSpanningTree(cost)));
  },
);

test.each(instances)("%s: pruning finds what a scan finds, under any penalties", (_, instance) => {
  const nets = netTreeOf(instance, layoutOf(instance));
  const random = seededRandom("penalties");
  const penalties = new Float64Array(150).map(
    (_, y) => (random() - 0.7) * nets.cost.distance(0, y),
  );
  const bottleneck = bottleneckOf(
    new SparseTree(graphOf(nets.cost, netTour(nets))).grow(penalties),
  );
  const wanted = { width: 3, limit: Infinity, patience: Infinity };
  const search = new Search(nets, { costWeight: 1, penalties, bottleneck }, wanted);
  for (const x of allPoints(nets.cost)) {
    const scores = () =>
      Array.from(search.found, (y) => nets.cost.distance(x, y) + penalties[y] - bottleneck(x, y));
    search.scan(x);
    const expected = scores().map((score) => expect.closeTo(score, 6));
    search.prune(x);
    expect(scores()).toEqual(expected);
  }
});

test("the tree of many points is exact, from a tenth of the pairs", async () => {
  const data = families.clusters(4000, seededRandom(1));
  const points = "points" in data ? data.points.map((p) => p.map((c) => c / 100)) : [];
  const plain = rounded(points.map((point, x) => (x % 4 === 0 ? points[0] : point)));
  let looks = 0;
  const distance = (x: number, y: number) => {
    looks++;
    return plain.cost.distance(x, y);
  };
  const found = await spanningTreeEdges(
    { ...plain, cost: { size: 4000, distance } },
    layoutOf(plain),
    startControl(),
  );
  expect(weight(plain.cost, found ?? [])).toBe(weight(plain.cost, minimumSpanningTree(plain.cost)));
  expect(looks).toBeLessThan(4000 ** 2 / 2 / 10);
});

test("a stopped search gives nothing", async () => {
  const [, instance] = instances[0];
  const layout = layoutOf(instance);
  expect(await nearestNeighbours(instance, layout, 5, stoppingAfter(0))).toBeUndefined();
  expect(await spanningTreeEdges(instance, layout, stoppingAfter(1))).toBeUndefined();
});

test("the bottleneck is the dearest edge on the tree's path", () => {
  const cost = pointMetric(randomPoints(37));
  const everyPair = allPoints(cost).flatMap((x) => allPoints(cost).flatMap((y) => [x, y]));
  const tree = new SparseTree(graphOf(cost, everyPair)).grow(new Float64Array(37));
  const upFrom = (x: number): number[] => (x === 0 ? [] : [x, ...upFrom(tree.parents[x])]);
  const bottleneck = bottleneckOf(tree);
  for (const x of allPoints(cost)) {
    for (const y of allPoints(cost)) {
      const path = [...upFrom(x), ...upFrom(y)].filter(
        (z, _, all) => all.indexOf(z) === all.lastIndexOf(z),
      );
      expect(bottleneck(x, y)).toBe(
        Math.max(...path.map((z) => cost.distance(z, tree.parents[z]))),
      );
    }
  }
});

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
