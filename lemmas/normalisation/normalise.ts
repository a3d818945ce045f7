import { closedTour, type Tour } from "../../src/graph/tour.ts";
import {
  allPoints,
  diameter,
  inUnitsOf,
  type Metric,
  nearest,
  type Point,
  subspace,
} from "../../src/metric/metric.ts";
import { greedyNet, type Net } from "../../src/metric/nets.ts";

/** A space, and the share of its optimum that may be given up. */
export interface NormalisationInput {
  /** The space S. It may hold repeated points. */
  readonly metric: Metric;
  /** The paper's ε. */
  readonly epsilon: number;
}

/** How a space was scaled and snapped. */
export interface Normalisation {
  /** ρ: the new unit of length, and the farthest that a point moves. */
  readonly unit: number;
  /** The points that are kept, a ρ-net. */
  readonly net: Net;
  /** For each point of the space, the kept point that stands for it. */
  readonly snappedTo: readonly Point[];
}

/**
 * Snaps the space to a net at ρ = εΔ/n. In units of ρ, distances then exceed 1 and are at most
 * n/ε, so a hierarchy needs only O(log n) levels.
 *
 * @param input - The space, and ε.
 * @example
 * ```ts
 * import { pointMetric } from "doubling-tsp";
 * import { normalise } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [1], [50], [64]]);
 * normalise({ metric, epsilon: 1 / 8 }).snappedTo; // => [0, 0, 2, 3]
 * ```
 */
export function normalise({ metric, epsilon }: NormalisationInput): Normalisation {
  // If all points coincide, any unit will do.
  const unit = (epsilon * diameter(metric)) / metric.size || 1;
  const net = greedyNet(metric, unit);
  const kept = new Set(net);
  const snappedTo = allPoints(metric).map((x) => (kept.has(x) ? x : nearest(metric, x, net)));
  return { unit, net, snappedTo };
}

/**
 * The space that the rest of the paper works in. Its point i is `net[i]`.
 *
 * @param normalisation - What {@link normalise} returned.
 * @example
 * ```ts
 * import { pointMetric } from "doubling-tsp";
 * import { normalise, normalisedMetric } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [1], [50], [64]]);
 * const normalisation = normalise({ metric, epsilon: 1 / 8 });
 * normalisedMetric(metric, normalisation).distance(0, 1); // => 25
 * ```
 */
export function normalisedMetric(metric: Metric, { unit, net }: Normalisation): Metric {
  return inUnitsOf(subspace(metric, net), unit);
}

/**
 * Turns a closed tour of the net into one of the whole space, by visiting after each net point the
 * points that were snapped to it. Each adds at most 2ρ.
 *
 * @param normalisation - What {@link normalise} returned.
 * @param tour - Names points as the original space does: `net[i]`, not i.
 * @example
 * ```ts
 * import { closedTour, pointMetric } from "doubling-tsp";
 * import { lift, normalise } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [1], [50], [64]]);
 * const normalisation = normalise({ metric, epsilon: 1 / 8 });
 * lift(normalisation, closedTour([3, 0, 2])).points; // => [3, 0, 1, 2]
 * ```
 */
export function lift({ snappedTo }: Normalisation, tour: Tour): Tour {
  const waiting: Point[][] = snappedTo.map(() => []);
  snappedTo.forEach((u, x) => {
    if (u !== x) waiting[u].push(x);
  });
  return closedTour(tour.points.flatMap((u) => [u, ...waiting[u].splice(0)]));
}
