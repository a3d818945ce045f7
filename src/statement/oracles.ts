// The checkers' own arithmetic. It repeats, by other means, what src/graph does for the
// constructions, so that one mistake cannot sit on both sides of a check.
import type { Edge, Tour } from "../graph/tour.ts";
import type { Metric, Point } from "../metric/metric.ts";

/** 0, 1, …, count − 1. */
export function range(count: number): number[] {
  return [...Array(count).keys()];
}

/** Every unordered pair of entries. */
export function pairsOf(points: readonly Point[]): Edge[] {
  return points.flatMap((x, i) => points.slice(i + 1).map((y): Edge => [x, y]));
}

/** The sum of a list. */
export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/**
 * The steps of a tour, without those that stay in place.
 *
 * @param tour - Open or closed.
 */
export function stepsOf({ points, closed }: Tour): Edge[] {
  const stops = closed ? [...points, ...points.slice(0, 1)] : points;
  return stops
    .slice(1)
    .map((y, i): Edge => [stops[i], y])
    .filter(([x, y]) => x !== y);
}

/** The total length of some edges. */
export function lengthOf(metric: Metric, edges: readonly Edge[]): number {
  return sum(edges.map(([x, y]) => metric.distance(x, y)));
}

/** w(T). */
export function tourLength(metric: Metric, tour: Tour): number {
  return lengthOf(metric, stepsOf(tour));
}

/** T[X]: the length of the tour's steps that have both ends in `points`. */
export function lengthInside(metric: Metric, tour: Tour, points: readonly Point[]): number {
  const inside = new Set(points);
  const steps = stepsOf(tour).filter(([x, y]) => inside.has(x) && inside.has(y));
  return lengthOf(metric, steps);
}

/** For each step that crosses the cluster, its end inside the cluster. */
export function crossingsOf(tour: Tour, cluster: readonly Point[]): Point[] {
  const inside = new Set(cluster);
  return stepsOf(tour)
    .filter(([x, y]) => inside.has(x) !== inside.has(y))
    .map(([x, y]) => (inside.has(x) ? x : y));
}

/** B(centre, radius). */
export function pointsWithin(metric: Metric, centre: Point, radius: number): Point[] {
  return range(metric.size).filter((x) => metric.distance(x, centre) <= radius);
}

/** diam(points). */
export function diameterOf(metric: Metric, points: readonly Point[]): number {
  return pairsOf(points).reduce((most, [x, y]) => Math.max(most, metric.distance(x, y)), 0);
}

/** w(MST(points)) by Kruskal's algorithm. The constructions use Prim's. */
export function mstWeight(metric: Metric, points: readonly Point[]): number {
  const component = range(points.length);
  const pairs = pairsOf(component)
    .map(([i, j]) => ({ i, j, length: metric.distance(points[i], points[j]) }))
    .sort((a, b) => a.length - b.length);
  let total = 0;
  for (const { i, j, length } of pairs) {
    const [kept, merged] = [component[i], component[j]];
    if (kept === merged) continue;
    total += length;
    for (let k = 0; k < points.length; k++) {
      if (component[k] === merged) component[k] = kept;
    }
  }
  return total;
}

/** A fault for each of `points` that the tour does not visit. */
export function unvisited(tour: Tour, points: readonly Point[]): string[] {
  const visited = new Set(tour.points);
  return points.filter((x) => !visited.has(x)).map((x) => `point ${x} is not visited`);
}
