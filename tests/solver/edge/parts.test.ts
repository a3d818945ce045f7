import fc from "fast-check";
import { expect, test } from "vitest";
import { clusterHierarchically } from "../../../lemmas/clustering/cluster.ts";
import { partition, randomBalls } from "../../../lemmas/partition/partition.ts";
import type { Edge } from "../../../src/graph/tour.ts";
import { families, metricOf } from "../../../src/metric/families.ts";
import { allPoints } from "../../../src/metric/metric.ts";
import { seededRandom, shuffled } from "../../../src/metric/random.ts";
import { pointMetric } from "../../../src/metric/spaces.ts";
import { meetingLevel, randomPartition } from "../../../src/solver/edge/clusters.ts";
import { Cycle } from "../../../src/solver/edge/cycle.ts";
import { awakePoints } from "../../../src/solver/edge/focus.ts";
import { Graph, MOST_EDGES, unionGraph } from "../../../src/solver/edge/graph.ts";
import { insertionTour } from "../../../src/solver/edge/insertion.ts";
import { regionsOf } from "../../../src/solver/edge/regions.ts";
import { layOut } from "../../../src/solver/layout.ts";

function uniform(n: number) {
  const random = seededRandom(n);
  const metric = metricOf(families.uniform(n, random));
  const layout = layOut(metric, 2, random);
  return { random, metric, layout, tour: insertionTour(metric, layout, random) };
}

const edgesOf = (tour: Cycle): Edge[] => [...tour.order].map((x) => [x, tour.next(x)]);

test("exchanging the edges in which two tours differ turns one into the other", () => {
  const property = fc.property(fc.integer({ min: 3, max: 12 }), fc.integer(), (n, seed) => {
    const random = seededRandom(seed);
    const [from, to] = [0, 1].map(() => new Cycle(shuffled(random, [...Array(n).keys()])));
    const removed = edgesOf(from).filter(([x, y]) => !to.joins(x, y));
    const added = edgesOf(to).filter(([x, y]) => !from.joins(x, y));
    expect(from.exchange(removed, added)).toBe(true);
    expect(edgesOf(to).every(([x, y]) => from.joins(x, y))).toBe(true);
  });
  fc.assert(property);
});

test("an exchange that would leave two cycles is refused", () => {
  const tour = new Cycle([0, 1, 2, 3, 4, 5]);
  const pairs = (a: number, b: number, c: number, d: number): Edge[] => [
    [a, b],
    [c, d],
  ];
  expect(tour.exchange(pairs(2, 3, 5, 0), pairs(0, 2, 3, 5))).toBe(false);
  expect([...tour.order]).toEqual([0, 1, 2, 3, 4, 5]);
});

test("two points meet in the same cluster as in the lemma's clustering", () => {
  const { random, layout } = uniform(40);
  const { metric, hierarchy } = layout;
  const carving = hierarchy.nets.map((net, level) => randomBalls(net, 2 ** level, 1, random));
  const centres = carving.slice(0, -1).map((balls) => partition(metric, balls));
  const clusters = clusterHierarchically(metric, carving);
  for (let x = 0; x < 40; x++) {
    for (let y = 0; y < x; y++) {
      const shared = clusters.filter(({ points }) => points.includes(x) && points.includes(y));
      expect(meetingLevel(centres, x, y)).toBe(Math.min(...shared.map(({ level }) => level)));
    }
  }
});

test("more guesses give partitions that cut the tour less", () => {
  const { random, layout, tour } = uniform(500);
  const cuts = (guesses: number) =>
    layout.reaches.flatMap((_, level) => {
      const centreOf = randomPartition(layout, level, tour, guesses, random);
      const isCoarse = layout.hierarchy.nets[level].length < 150;
      return edgesOf(tour).filter(([x, y]) => isCoarse && centreOf[x] !== centreOf[y]);
    }).length;
  expect(cuts(10) + cuts(10)).toBeLessThan(0.95 * (cuts(1) + cuts(1)));
});

test("regions share out the awake points, and none has more than its limit", () => {
  const { random, metric, layout, tour } = uniform(500);
  const graph = unionGraph([tour, insertionTour(metric, layout, random)]);
  const centres = layout.reaches.map((_, level) => randomPartition(layout, level, tour, 1, random));
  const awake = awakePoints(tour, graph, metric, 0.5, random);
  const regions = regionsOf(centres, graph, tour, awake, 50);
  expect(regions.flat().sort((x, y) => x - y)).toEqual(allPoints(metric).filter((x) => awake[x]));
  expect(Math.max(...regions.map((region) => region.length))).toBeLessThanOrEqual(50);
  expect(regions.length).toBeLessThan(15);
});

test("a long edge that nothing believes in is awake even in a coarse pass", () => {
  const line = pointMetric(Array.from({ length: 400 }, (_, x) => [x + (x < 200 ? 0 : 1e6)]));
  const tour = new Cycle(allPoints(line));
  const awake = awakePoints(tour, new Graph(400), line, 0.01, seededRandom(1));
  expect([0, 199, 200, 399].map((x) => awake[x])).toEqual([1, 1, 1, 1]);
  expect(awake.filter(Boolean).length).toBeLessThan(30);
});

test("a hub takes only so many edges, and each edge once", () => {
  const graph = new Graph(100);
  const added = [1, ...Array(99).keys()].filter((y) => y > 0 && graph.add(0, y, 0.5));
  expect(added.length).toBe(MOST_EDGES);
  expect([graph.beliefIn(1, 0), graph.beliefIn(98, 0)]).toEqual([0.5, 0]);
});

test("the start tour is decent, and takes nearly linearly many distances", () => {
  const [small, large] = [300, 3000].map((n) => {
    const { random, metric, layout } = uniform(n);
    let calls = 0;
    const distance = (x: number, y: number) => ++calls && metric.distance(x, y);
    const tour = insertionTour({ size: n, distance }, layout, random);
    expect(new Set(tour.order).size).toBe(n);
    // A shortest tour of n uniform points in the unit square has length about 0.73 √n here.
    expect(tour.length(metric)).toBeLessThan(0.9 * Math.sqrt(n) * 1e6);
    return calls;
  });
  expect(large / small).toBeLessThan(13);
});
