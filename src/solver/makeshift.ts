import type { Instance } from "../metric/instance.ts";
import {
  allPoints,
  farthestFrom,
  type Metric,
  nearest,
  type Point,
  subspace,
} from "../metric/metric.ts";
import { bareStage } from "./bound/stage.ts";
import type { Solution } from "./solution.ts";

/** So few points are simply visited nearest first. */
const FEW = 64;

/** For a run that is stopped long before its first tour. It takes O(n log n) distances in any space. */
export function makeshift(instance: Instance): Solution {
  const tour = [0];
  visit(instance.cost, allPoints(instance.cost).slice(1), tour);
  return { ...bareStage(instance, undefined), tour, rounds: 0, relaxations: [], isMakeshift: true };
}

/** Halves `points` between two that lie far apart, and adds the nearer half to the tour first. */
function visit(cost: Metric, points: Point[], tour: Point[]): void {
  const last = (): Point => tour[tour.length - 1];
  if (points.length <= FEW) {
    while (points.length > 0) {
      tour.push(...points.splice(points.indexOf(nearest(cost, last(), points)), 1));
    }
    return;
  }
  const part = subspace(cost, points);
  const end = farthestFrom(part, 0);
  const [a, b] = [points[end], points[farthestFrom(part, end)]];
  const side = (x: Point): number => cost.distance(a, x) - cost.distance(b, x);
  const sides = points.map(side);
  const sorted = allPoints(part)
    .sort((i, j) => sides[i] - sides[j])
    .map((i) => points[i]);
  const middle = points.length >> 1;
  if (side(last()) > side(sorted[middle])) sorted.reverse();
  visit(cost, sorted.slice(0, middle), tour);
  visit(cost, sorted.slice(middle), tour);
}
