import { partition } from "../../../lemmas/partition/fast/partition.ts";
import { randomBalls } from "../../../lemmas/partition/partition.ts";
import type { Point } from "../../metric/metric.ts";
import { power } from "../../metric/power.ts";
import { type Random, shuffled } from "../../metric/random.ts";
import type { NetLayout } from "../common/layout.ts";
import { Screening } from "../common/screening.ts";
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
  { metric, hierarchy, reaches }: NetLayout,
  level: number,
  tour: Cycle,
  guesses: number,
  random: Random,
  dimension = DIMENSION,
): Point[] {
  const net = shuffled(random, hierarchy.nets[level]);
  const scale = power(hierarchy.s, level);
  const draws = Array.from({ length: guesses }, () => randomBalls(net, scale, dimension, random));
  if (guesses === 1) return partition(metric, draws[0], reaches[level]);

  const screenings = new Array<Screening>(metric.size);
  net.forEach((centre, turn) => {
    screenings[centre] = new Screening(draws.map((balls) => balls[turn].radius));
  });
  for (let x = 0; x < metric.size; x++) {
    const next = tour.next(x);
    for (const centre of reaches[level][x]) {
      const to = metric.distance(centre, next);
      // No radius is below the scale.
      if (to <= scale) continue;
      const from = metric.distance(centre, x);
      if (from < to) screenings[centre].addEdge(from, to);
    }
  }
  const balls = net.map((centre) => ({ centre, radius: screenings[centre].best() }));
  return partition(metric, balls, reaches[level]);
}
