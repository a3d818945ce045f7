import { allPoints, type Metric, type Point } from "../../src/metric/metric.ts";
import type { Net } from "../../src/metric/nets.ts";
import { type Random, seededRandom } from "../../src/metric/random.ts";
import { exponentialRadius } from "../radius/radius.ts";

/** A net point with the radius that it drew. */
export interface Ball {
  /** The net point u. */
  readonly centre: Point;
  /** Its radius h_u, between one and two times the scale of the net. */
  readonly radius: number;
}

/**
 * Gives each point of an `a`-net its own exponential radius. The net's order is the order π.
 *
 * @example
 * ```ts
 * import { seededRandom } from "doubling-tsp";
 * import { randomBalls } from "doubling-tsp/lemmas";
 *
 * const balls = randomBalls([0, 2], 6, 1, seededRandom(1));
 * balls.map(({ radius }) => radius >= 6 && radius <= 12); // => [true, true]
 * ```
 */
export function randomBalls(net: Net, a: number, ddim: number, random: Random): Ball[] {
  return net.map((centre) => ({ centre, radius: exponentialRadius(a, ddim, random()) }));
}

/** The single-scale partition: for each point, the centre of the first ball that contains it. */
export function partition(metric: Metric, balls: readonly Ball[]): Point[] {
  const centres = balls.map((ball) => ball.centre);
  return allPoints(metric).map(
    (x) => centres[balls.findIndex(({ centre, radius }) => metric.distance(centre, x) <= radius)],
  );
}

/** The input of Claim 2.1. */
export interface PartitionInput {
  /** The space. */
  readonly metric: Metric;
  /** The centres, an a-net, in their order π. */
  readonly net: Net;
  /** The scale, s^i. */
  readonly a: number;
  /** The dimension D that shapes the radii's density. */
  readonly ddim: number;
  /** The seed of the radii. */
  readonly seed: number;
}

/** One outcome of the single-scale partition. */
export interface RandomPartition {
  /** The ball of each net point, in order. */
  readonly balls: readonly Ball[];
  /** For each point, the centre of its ball. */
  readonly centreOf: readonly Point[];
}

/** Claim 2.1: draws the radii and partitions the space. Close points are seldom cut apart. */
export function partitionRandomly({ metric, net, a, ddim, seed }: PartitionInput): RandomPartition {
  const balls = randomBalls(net, a, ddim, seededRandom(seed));
  return { balls, centreOf: partition(metric, balls) };
}
