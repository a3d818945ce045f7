// The handout's definitions, for the conclusions and hypotheses of several exercises.
import type { Metric, Tour } from "doubling-tsp";
import { oracles } from "doubling-tsp/testing";
import type { Ball, Moat, Toured } from "../solutions/types.ts";

const { lengthInside, mstWeight, pairsOf, pointsWithin, range, sum, unvisited } = oracles;

/** A fault for each way in which this is not a closed tour that visits every point once. */
export function ringFaults(metric: Metric, tour: Tour): string[] {
  const again = tour.points.filter((x, i) => tour.points.indexOf(x) < i);
  return [
    ...(tour.closed ? [] : ["the tour is open"]),
    ...unvisited(tour, range(metric.size)),
    ...again.map((x) => `point ${x} is visited twice`),
  ];
}

/** T[B] − 2·MST(B). */
export function wasteOf({ metric, tour }: Toured, { centre, radius }: Ball): number {
  const points = pointsWithin(metric, centre, radius);
  return lengthInside(metric, tour, points) - 2 * mstWeight(metric, points);
}

export function everyBall(metric: Metric): Ball[] {
  return pairsOf(range(metric.size)).flatMap(([x, y]) =>
    [x, y].map((centre) => ({ centre, radius: metric.distance(x, y) })),
  );
}

export function worthOf(moats: readonly Moat[]): number {
  return 2 * sum(moats.map((moat) => moat.width));
}

/** A fault for each entry that is no moat, and for each pair with too much water between them. */
export function moatFaults(metric: Metric, moats: readonly Moat[]): string[] {
  const shapes = moats.flatMap(({ inside, width }) => {
    if (width < 0) return `a moat has width ${width}`;
    if (inside.length === 0) return "a moat has no point inside";
    return inside.length === metric.size ? "a moat has no point outside" : [];
  });
  const overflows = pairsOf(range(metric.size)).flatMap(([x, y]) => {
    const between = moats.filter(
      ({ inside }) => inside.filter((u) => u === x || u === y).length === 1,
    );
    const [water, d] = [worthOf(between) / 2, metric.distance(x, y)];
    // Widths such as 1/3 do not add up exactly.
    if (water <= d * (1 + 1e-9)) return [];
    return `points ${x} and ${y} are ${d} apart, and the moats between them are ${water} wide`;
  });
  return [...shapes, ...overflows];
}
