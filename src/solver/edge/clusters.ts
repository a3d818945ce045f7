import { partition } from "../../../lemmas/partition/fast/partition.ts";
import { type Ball, randomBalls } from "../../../lemmas/partition/partition.ts";
import type { Point } from "../../metric/metric.ts";
import { type Random, shuffled } from "../../metric/random.ts";
import type { Layout } from "../layout.ts";
import type { Cycle } from "./cycle.ts";

/** The dimension that shapes the radii's density. The true one would crowd them near the least. */
const DIMENSION = 0.5;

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
 * Each centre draws `guesses` radii, and keeps the one whose ball the tour leaves least often.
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
  const draw = (): Ball[] => randomBalls(net, hierarchy.s ** level, DIMENSION, random);
  const balls = draw();
  if (guesses > 1) {
    const exitsFrom = exitCounter(layout, level, tour);
    const fewest = balls.map(exitsFrom);
    for (let guess = 1; guess < guesses; guess++) {
      draw().forEach((ball, i) => {
        const exits = exitsFrom(ball);
        if (exits >= fewest[i]) return;
        balls[i] = ball;
        fewest[i] = exits;
      });
    }
  }
  return partition(metric, balls, reaches[level]);
}

/** Measures the tour against the net once, so that each guess needs no further distance. */
function exitCounter(layout: Layout, level: number, tour: Cycle): (ball: Ball) => number {
  const { metric, hierarchy, reaches } = layout;
  const leastRadius = hierarchy.s ** level;
  // For each centre, a chain of the steps that lead away from it and could leave its ball.
  const latest = new Int32Array(metric.size).fill(-1);
  const earlier: number[] = [];
  const from: number[] = [];
  const to: number[] = [];
  for (let x = 0; x < metric.size; x++) {
    const next = tour.next(x);
    for (const centre of reaches[level][x]) {
      const after = metric.distance(centre, next);
      if (after <= leastRadius) continue;
      const before = metric.distance(centre, x);
      if (before >= after) continue;
      from.push(before);
      to.push(after);
      latest[centre] = earlier.push(latest[centre]) - 1;
    }
  }
  return ({ centre, radius }) => {
    let exits = 0;
    for (let step = latest[centre]; step >= 0; step = earlier[step]) {
      if (from[step] <= radius && radius < to[step]) exits++;
    }
    return exits;
  };
}
