// The checker's accounts of Lemma 3.1: what the proof allows a walk to spend. They are worked out
// from the tour and the clusters alone, so a witness has no say in them.

import type { Edge } from "../../src/graph/tour.ts";
import type { Point } from "../../src/metric/metric.ts";
import { lengthOf, mstWeight, range, stepsOf, sum } from "../../src/statement/oracles.ts";
import type { Clustering } from "../clustering/cluster.ts";
import { portalTable } from "../clustering/oracle.ts";
import type { SparsePartitionInput } from "./sparse-partition.ts";

/** What may be added to w(T), on one clustering. */
export interface Allowance {
  /** 2Σ (d(x, p_j(x)) + d(y, p_j(y))), over the edges of T and the levels j that separate them. */
  readonly detours: number;
  /** The paper's price for those: 4s^j/M each, and nothing for a long edge if M ≥ 1/ε. */
  readonly flatRate: number;
  /** 4Σ MST(used portals), over the clusters that Lemma 1.4 leaves with more than r crossings. */
  readonly patches: number;
}

/** The allowance of a tour on a clustering. */
export function allowanceOn(input: SparsePartitionInput, clustering: Clustering): Allowance {
  const { metric, hierarchy, depth, epsilon, tour, r } = input;
  const portalAt = portalTable(input);
  const neighbours = neighboursAlong(metric.size, stepsOf(tour));
  const M = hierarchy.s ** depth;
  let [detours, flatRate, patches] = [0, 0, 0];
  for (const { level, points } of clustering) {
    const [members, scale] = [new Set(points), hierarchy.s ** level];
    const uses = new Map<Point, number>();
    for (const x of points) {
      for (const y of neighbours[x].filter((z) => !members.has(z))) {
        const portal = portalAt(x, level);
        uses.set(portal, (uses.get(portal) ?? 0) + 1);
        detours += 2 * metric.distance(x, portal);
        // Being net-respecting, a long edge ends at portals already.
        const isFree = level <= depth || (metric.distance(x, y) > scale && epsilon * M >= 1);
        if (!isFree) flatRate += (2 * scale) / M;
      }
    }
    const crossings = sum([...uses.values()].map((count) => 2 - (count % 2)));
    if (crossings > r) patches += 4 * mstWeight(metric, [...uses.keys()]);
  }
  return { detours, flatRate, patches };
}

/** The least q for which the tour is q-sparse. */
export function leastSparsity({ metric, hierarchy, tour }: SparsePartitionInput): number {
  const points = range(metric.size);
  const neighbours = neighboursAlong(metric.size, stepsOf(tour));
  const densities = hierarchy.nets.flatMap((net, level) =>
    net.map((u) => {
      const isInside = (x: Point): boolean => metric.distance(u, x) <= 3 * hierarchy.s ** level;
      const bothWays = points
        .filter(isInside)
        .flatMap((x) => neighbours[x].filter(isInside).map((y): Edge => [x, y]));
      return lengthOf(metric, bothWays) / 2 / hierarchy.s ** level;
    }),
  );
  return densities.reduce((most, q) => Math.max(most, q), 0);
}

/** For one level: how many of the tour's short edges the ball B(centre, radius) cuts. */
export function cutCounter(
  { metric, hierarchy, tour }: SparsePartitionInput,
  level: number,
): (centre: Point, radius: number) => number {
  const short = stepsOf(tour).filter(([x, y]) => metric.distance(x, y) <= hierarchy.s ** level);
  return (centre, radius) =>
    short.filter(
      ([x, y]) => metric.distance(centre, x) <= radius !== metric.distance(centre, y) <= radius,
    ).length;
}

/** Radii in [from, to) all give one ball. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly valid: boolean;
}

/** [s^level, 2s^level), divided wherever the ball around `centre` gains a point. */
export function stretchesOf(input: SparsePartitionInput, level: number, centre: Point): Stretch[] {
  const { metric, hierarchy, threshold } = input;
  const a = hierarchy.s ** level;
  const between = range(metric.size)
    .map((x) => metric.distance(centre, x))
    .filter((d) => d > a && d < 2 * a);
  const marks = [...new Set([a, ...between, 2 * a])].sort((x, y) => x - y);
  const cut = cutCounter(input, level);
  return marks
    .slice(1)
    .map((to, i) => ({ from: marks[i], to, valid: cut(centre, marks[i]) < threshold }));
}

function neighboursAlong(size: number, steps: readonly Edge[]): Point[][] {
  const neighbours = range(size).map((): Point[] => []);
  for (const [x, y] of steps) {
    neighbours[x].push(y);
    neighbours[y].push(x);
  }
  return neighbours;
}
