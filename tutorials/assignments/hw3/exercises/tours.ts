// What the conclusions and hypotheses of several exercises ask of a tour.
import type { Edge, Metric, Point, Tour } from "doubling-tsp";
import { type Hypothesis, oracles } from "doubling-tsp/testing";
import type { Crossed } from "../solutions/types.ts";

export function missed(metric: Metric, tour: Tour): string[] {
  return oracles.unvisited(tour, oracles.range(metric.size));
}

export function revisited({ points }: Tour): string[] {
  return points.filter((x, i) => points.indexOf(x) < i).map((x) => `point ${x} is visited twice`);
}

/** The edges of `wanted` that are left once each edge of `supply` has cancelled one. */
export function beyond(wanted: readonly Edge[], supply: readonly Edge[]): Edge[] {
  const left = [...wanted];
  for (const [x, y] of supply) {
    const at = left.findIndex(([u, v]) => (u === x && v === y) || (u === y && v === x));
    if (at >= 0) left.splice(at, 1);
  }
  return left;
}

/** MST(Ĉ), or with `doors` MST(K). */
export function crossPointTree(input: Crossed, doors: readonly Point[] = []): number {
  const points = new Set([...oracles.crossingsOf(input.tour, input.cluster), ...doors]);
  return oracles.mstWeight(input.metric, [...points]);
}

export const crossedCluster: Record<string, Hypothesis<Crossed>> = {
  visitsEveryPoint: {
    says: "the tour visits every point",
    holds: ({ metric, tour }) => missed(metric, tour).length === 0,
  },
  isACluster: {
    says: "the cluster has some of the points, but not all",
    holds: ({ metric, cluster }) => cluster.length > 0 && cluster.length < metric.size,
  },
};
