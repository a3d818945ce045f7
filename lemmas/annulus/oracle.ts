// The checkers' own measure of density, for Lemmas 3.3 and 3.4: every ball's tree, by Kruskal.
import type { Metric } from "../../src/metric/metric.ts";
import { mstWeight, pointsWithin, range, sum } from "../../src/statement/oracles.ts";

/** Beyond this many points, or this many pairs within the balls, a checker does without. */
const MOST_POINTS = 300;
const MOST_PAIRS = 500_000;

const known = new WeakMap<Metric, Map<number, number[] | undefined>>();

/** w(MST(B(u, radius))) for every point u, or `undefined` if that is out of reach. */
export function ballTrees(metric: Metric, radius: number): number[] | undefined {
  const byRadius = known.get(metric) ?? new Map<number, number[] | undefined>();
  if (!byRadius.has(radius)) known.set(metric, byRadius.set(radius, weighAll(metric, radius)));
  return byRadius.get(radius);
}

function weighAll(metric: Metric, radius: number): number[] | undefined {
  if (metric.size > MOST_POINTS) return undefined;
  const balls = range(metric.size).map((u) => pointsWithin(metric, u, radius));
  const distinct = [...new Map(balls.map((ball) => [ball.join(), ball]))];
  if (sum(distinct.map(([, ball]) => ball.length ** 2 / 2)) > MOST_PAIRS) return undefined;
  const weights = new Map(distinct.map(([key, ball]) => [key, mstWeight(metric, ball)]));
  return balls.map((ball) => weights.get(ball.join()) ?? 0);
}
