import { type Ball, partition, randomBalls } from "../../../lemmas/partition/partition.ts";
import type { Point } from "../../metric/metric.ts";
import { type Random, shuffled } from "../../metric/random.ts";
import type { Layout } from "../layout.ts";
import type { Cycle } from "./cycle.ts";
import { T } from "./tune.ts";

/**
 * A hierarchical clustering, as the centre of each point's ball at each level. Two points share a
 * cluster of level i if they have the same centres from level i up.
 */
export type Centres = readonly (readonly Point[])[];

/** The level of the smallest cluster that holds both x and y. */
export function meetingLevel(centres: Centres, x: Point, y: Point): number {
  let level = centres.length;
  while (level > 0 && centres[level - 1][x] === centres[level - 1][y]) level--;
  return level;
}

/**
 * One level of a random clustering: the partition of Claim 2.1, with the centres in random order.
 * Each centre draws `guesses` radii, and keeps the one whose ball the tour crosses least.
 */
export function randomPartition(
  layout: Layout,
  level: number,
  tour: Cycle,
  guesses: number,
  random: Random,
): Point[] {
  const { metric, hierarchy, reaches } = layout;
  const net = shuffled(random, hierarchy.nets[level]);
  const draw = (): Ball[] => randomBalls(net, hierarchy.s ** level, T.ddim, random);
  const balls = draw();
  const fewest = guesses > 1 ? crossingsOf(balls, layout, level, tour) : [];
  for (let guess = 1; guess < guesses; guess++) {
    const others = draw();
    crossingsOf(others, layout, level, tour).forEach((crossings, i) => {
      if (crossings < fewest[i]) [balls[i], fewest[i]] = [others[i], crossings];
    });
  }
  return partition(metric, balls, reaches[level]);
}

/** For each ball, how often the tour leaves it. */
function crossingsOf(balls: readonly Ball[], layout: Layout, level: number, tour: Cycle): number[] {
  const { metric, reaches } = layout;
  const radiusOf = new Float64Array(metric.size);
  const exits = new Int32Array(metric.size);
  for (const { centre, radius } of balls) radiusOf[centre] = radius;
  for (let x = 0; x < metric.size; x++) {
    for (const u of reaches[level][x]) {
      const isInside = metric.distance(u, x) <= radiusOf[u];
      if (isInside && metric.distance(u, tour.next(x)) > radiusOf[u]) exits[u]++;
    }
  }
  return balls.map(({ centre }) => exits[centre]);
}
