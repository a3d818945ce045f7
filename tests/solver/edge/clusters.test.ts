import { expect, test } from "vitest";
import { clusterHierarchically } from "../../../lemmas/clustering/cluster.ts";
import { partition, randomBalls } from "../../../lemmas/partition/partition.ts";
import { meetingLevel, randomPartition } from "../../../src/solver/edge/clusters.ts";
import { edgesOf, uniform } from "./fixtures.ts";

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
