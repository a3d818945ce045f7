// The checkers' own search. It has no tables: it lists every clustering and every cyclic order.
import type { Metric, Point } from "../../src/metric/metric.ts";
import { range, sum } from "../../src/statement/oracles.ts";
import { portalTable } from "../clustering/light.ts";
import type { PortalRule } from "../clustering/portals.ts";
import type { GuessedBall, Guesses } from "./guesses.ts";

/** A cluster, as far as a tour cares. */
export interface Region {
  readonly level: number;
  readonly points: readonly Point[];
}

/** Beyond this many points the orders are too many to list. */
export const BRUTE_FORCE_REACH = 7;

/** A name for a family of sets that does not depend on their order. */
export function nameOf(sets: readonly (readonly Point[])[]): string {
  return sets.map(String).sort().join(" | ");
}

/** Every way in which a cluster can fall into children, under some choice among the guesses. */
export function childSets(metric: Metric, guesses: Guesses, cluster: Region): Point[][][] {
  if (cluster.level === 0) return [cluster.points.map((x) => [x])];
  const carve = (left: readonly Point[], [ball, ...later]: readonly GuessedBall[]): Point[][][] => {
    if (left.length === 0) return [[]];
    if (!ball) return [];
    const balls = ball.radii.map((h) => left.filter((x) => metric.distance(x, ball.centre) <= h));
    return distinct(balls, String).flatMap((taken) =>
      carve(
        left.filter((x) => !taken.includes(x)),
        later,
      ).map((others) => (taken.length > 0 ? [taken, ...others] : others)),
    );
  };
  return distinct(carve(cluster.points, guesses[cluster.level - 1]), nameOf);
}

/** Every clustering, with parents before children. Each cluster chooses radii for itself. */
export function allClusterings(metric: Metric, guesses: Guesses): Region[][] {
  const below = (cluster: Region): Region[][] =>
    cluster.level < 0
      ? [[cluster]]
      : childSets(metric, guesses, cluster).flatMap((children) =>
          children
            .map((points) => below({ level: cluster.level - 1, points }))
            .reduce((all, more) => all.flatMap((a) => more.map((b) => [...a, ...b])), [[cluster]]),
        );
  return below({ level: guesses.length - 1, points: range(metric.size) });
}

/**
 * The lightest cyclic order that crosses no cluster more than r times. A step passes one portal of
 * each cluster that it leaves, innermost first, and then one of each that it enters.
 */
export function lightestOrder(rule: PortalRule, clusters: readonly Region[], r: number): number {
  const points = range(rule.metric.size);
  const portalAt = portalTable(rule);
  const only = (x: Point, y: Point): number[] =>
    range(clusters.length).filter(
      (i) => clusters[i].points.includes(x) && !clusters[i].points.includes(y),
    );
  const portals = clusters.map(({ level, points }) => points.map((x) => portalAt(x, level)));
  const leaves = points.map((x) => points.map((y) => only(x, y)));
  const steps = points.map((x) =>
    points.map((y) => {
      const gates = [...leaves[x][y].toReversed(), ...leaves[y][x]].map((i) => portals[i]);
      return shortestThrough(rule.metric, x, [...gates, [y]]);
    }),
  );

  let least = Infinity;
  for (const order of orders([0], points.slice(1))) {
    const next = (i: number): Point => order[(i + 1) % order.length];
    const length = sum(order.map((x, i) => steps[x][next(i)]));
    if (length >= least) continue;
    const exits = order.flatMap((x, i) => leaves[x][next(i)]);
    const crossings = (cluster: number): number => 2 * exits.filter((i) => i === cluster).length;
    if (exits.every((cluster) => crossings(cluster) <= r)) least = length;
  }
  return least;
}

/** The shortest way from `start` through one point of each gate in turn. */
function shortestThrough(metric: Metric, start: Point, gates: readonly Point[][]): number {
  let reached = [{ at: start, cost: 0 }];
  for (const gate of gates) {
    const from = reached;
    reached = gate.map((at) => ({
      at,
      cost: Math.min(...from.map((before) => before.cost + metric.distance(before.at, at))),
    }));
  }
  return reached[0].cost;
}

function orders(start: Point[], rest: Point[]): Point[][] {
  if (rest.length === 0) return [start];
  return rest.flatMap((x, i) => orders([...start, x], rest.toSpliced(i, 1)));
}

function distinct<T>(items: readonly T[], name: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [name(item), item])).values()];
}
