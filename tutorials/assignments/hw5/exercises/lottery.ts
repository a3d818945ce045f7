// The handout's definitions, for the conclusions and hypotheses of several exercises.
import type { Edge, Point } from "doubling-tsp";
import type { Requirement } from "doubling-tsp/course";
import { oracles } from "doubling-tsp/testing";
import type { Centres } from "../solutions/types.ts";

const { pairsOf, range, sum } = oracles;

/** a, …, 2a − 1. */
export function radiiAt(a: number): number[] {
  return range(a).map((k) => a + k);
}

export function netHypotheses<I extends Omit<Centres, "a">>(
  scale: (input: I) => number,
): Record<string, Requirement<I>> {
  const crowded = (input: I): Edge | undefined =>
    pairsOf(input.net).find((two) => input.metric.distance(...two) <= scale(input));
  const uncovered = (input: I): Point | undefined =>
    range(input.metric.size).find((x) =>
      input.net.every((u) => input.metric.distance(u, x) > scale(input)),
    );
  return {
    separated: {
      says: "the net points are more than a apart",
      holds: (input) => crowded(input) === undefined,
      found: (input) => `${crowded(input)?.join(" and ")} are not`,
    },
    covering: {
      says: "no point is more than a from the net",
      holds: (input) => uncovered(input) === undefined,
      found: (input) => `point ${uncovered(input)} is`,
    },
  };
}

/** The chance of a cut at one radius. It follows the drawing of the order, one net point at a time. */
export function chanceAt({ metric, net }: Centres, [x, y]: Edge, radius: number): number {
  const holds = (u: Point, point: Point): boolean => metric.distance(u, point) <= radius;
  const cutting = net.filter((u) => holds(u, x) !== holds(u, y)).length;
  const idle = net.filter((u) => !holds(u, x) && !holds(u, y)).length;
  let [chance, undecided] = [0, 1];
  for (let drawn = 0; drawn <= idle; drawn++) {
    chance += (undecided * cutting) / (net.length - drawn);
    undecided *= (idle - drawn) / (net.length - drawn);
  }
  return chance;
}

/** The chance that the lottery cuts a pair. */
export function lotteryChance(input: Centres, pair: Edge): number {
  return sum(radiiAt(input.a).map((radius) => chanceAt(input, pair, radius))) / input.a;
}
