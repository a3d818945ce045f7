import { allPoints, type Metric, type Point } from "./metric.ts";

/** A b-net: points more than b apart, with every point of the space within b of one of them. */
export type Net = readonly Point[];

/** A b-net of `points`: take each in turn, unless one already taken covers it. */
export function greedyNet(
  metric: Metric,
  b: number,
  points: readonly Point[] = allPoints(metric),
): Net {
  const net: Point[] = [];
  for (const x of points) {
    if (net.every((u) => metric.distance(u, x) > b)) net.push(x);
  }
  return net;
}

/** Points in farthest-first order. Every prefix is a net. */
interface FarthestFirst {
  /** Each point is the farthest from all before it. */
  readonly order: readonly Point[];
  /** `gaps[k]` is the distance from `order[k]` to the earlier points: infinite for the first. */
  readonly gaps: readonly number[];
}

/** Orders `points` farthest-first, starting from the first of them, in quadratic time. */
export function farthestFirst(
  metric: Metric,
  points: readonly Point[] = allPoints(metric),
): FarthestFirst {
  const order = [...points];
  const gaps = order.map(() => Infinity);
  for (let k = 1; k < order.length; k++) {
    let farthest = k;
    for (let i = k; i < order.length; i++) {
      gaps[i] = Math.min(gaps[i], metric.distance(order[k - 1], order[i]));
      if (gaps[i] > gaps[farthest]) farthest = i;
    }
    [order[k], order[farthest]] = [order[farthest], order[k]];
    [gaps[k], gaps[farthest]] = [gaps[farthest], gaps[k]];
  }
  return { order, gaps };
}
