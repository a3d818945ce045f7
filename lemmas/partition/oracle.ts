// What the checkers know about one partition, straight from its definition.

import type { Edge } from "../../src/graph/tour.ts";
import type { Metric, Point } from "../../src/metric/metric.ts";
import type { Net } from "../../src/metric/nets.ts";
import { atMost } from "../../src/metric/tolerance.ts";
import { range } from "../../src/statement/oracles.ts";
import { chanceBelow } from "../radius/oracle.ts";
import type { Ball, PartitionInput } from "./partition.ts";

/** The constant c′ of Claim 2.1, which the paper leaves open: 8·ln 2·(1 + 8/255), rounded up. */
export const CUT_CONSTANT = 5.72;

/** All that the law of a partition depends on. */
export type Scale = Omit<PartitionInput, "seed">;

/** Faults unless there is one ball for each net point, in order, with a radius in [a, 2a]. */
export function ballFaults(net: Net, a: number, balls: readonly Ball[]): string[] {
  if (balls.length !== net.length || balls.some(({ centre }, i) => centre !== net[i])) {
    return [`the balls at scale ${a} are not around the net's points, in order`];
  }
  return balls
    .filter(({ radius }) => !(atMost(a, radius) && atMost(radius, 2 * a)))
    .map(
      ({ centre, radius }) => `the radius ${radius} of centre ${centre} is not in [${a}, ${2 * a}]`,
    );
}

/** The centre of the first ball that contains x. */
export function firstToCapture(
  metric: Metric,
  balls: readonly Ball[],
  x: Point,
): Point | undefined {
  return balls.find(({ centre, radius }) => metric.distance(x, centre) <= radius)?.centre;
}

/** The exact chance that x and y are cut: the first ball to capture either captures only one. */
export function cutChance({ metric, net, a, ddim }: Scale, [x, y]: Edge): number {
  let bothFree = 1;
  let cut = 0;
  for (const centre of net) {
    const [dx, dy] = [metric.distance(centre, x), metric.distance(centre, y)];
    if (Math.min(dx, dy) >= 2 * a) continue;
    const missesBoth = chanceBelow(a, ddim, Math.min(dx, dy));
    cut += bothFree * (chanceBelow(a, ddim, Math.max(dx, dy)) - missesBoth);
    bothFree *= missesBoth;
    if (bothFree === 0) break;
  }
  return cut;
}

/** Below this share of a length, rounding in the distances to a centre swamps their difference. */
const RESOLUTION = 1e-6;

/** The pairs that are at most `length` apart, but not so close that they all but coincide. */
export function closePairs(metric: Metric, length: number): Edge[] {
  return range(metric.size).flatMap((y) =>
    range(y)
      .filter((x) => metric.distance(x, y) > RESOLUTION * length && metric.distance(x, y) <= length)
      .map((x): Edge => [x, y]),
  );
}

/** How many centres lie within 2a of any of `points`, so that their balls may capture one. */
export function centresNear(
  { metric, net, a }: Omit<Scale, "ddim">,
  points: readonly Point[],
): number {
  return net.filter((u) => points.some((x) => metric.distance(u, x) <= 2 * a)).length;
}

/** Whether D is as large as the true dimension would be, in all that Claim 2.1 needs of it. */
export function isDimensionEnough(scale: Scale): boolean {
  const isFew = (x: Point): boolean => atMost(centresNear(scale, [x]), 4 ** scale.ddim);
  return scale.ddim >= 1 && range(scale.metric.size).every(isFew);
}
