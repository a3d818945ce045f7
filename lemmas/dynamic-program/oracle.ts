// The checkers' own search for a light tour. It has no tables: it lists every cyclic order.
import type { Metric, Point } from "../../src/metric/metric.ts";
import { range, sum } from "../../src/statement/oracles.ts";
import { portalTable } from "../clustering/oracle.ts";
import type { PortalRule } from "../clustering/portals.ts";

/** A cluster, as far as a tour cares. */
export interface Members {
  readonly level: number;
  readonly points: readonly Point[];
}

/** Beyond this many points the orders are too many to list. */
export const BRUTE_FORCE_REACH = 7;

/**
 * The lightest cyclic order that crosses no cluster more than r times. A step passes one portal of
 * each cluster that it leaves, innermost first, and then one of each that it enters.
 */
export function lightestOrder(rule: PortalRule, clusters: readonly Members[], r: number): number {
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
