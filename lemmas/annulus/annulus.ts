import { spanningWeight } from "../../src/graph/spanning-tree.ts";
import { edgesOf, type Tour, weight } from "../../src/graph/tour.ts";
import { leastBy } from "../../src/metric/least.ts";
import { type Hierarchy, netAt, signedLevelOf } from "../../src/metric/levels.ts";
import { allPoints, annulus, ball, type Metric, type Point } from "../../src/metric/metric.ts";
import { greedyNet, type Net } from "../../src/metric/nets.ts";
import { power } from "../../src/metric/power.ts";
import { TOLERANCE } from "../../src/metric/tolerance.ts";

/** The input of Lemma 3.4. */
export interface AnnulusInput {
  /** The space S. */
  readonly metric: Metric;
  /** Its nets. */
  readonly hierarchy: Hierarchy;
  /** The ε for which the tour is net-respecting. */
  readonly epsilon: number;
  /** T, a closed tour of S. */
  readonly tour: Tour;
  /** The level i of the dense ball. */
  readonly level: number;
  /** δ: an annulus is 12δ·s^i wide. */
  readonly delta: number;
}

/** A place to cut around the densest ball of a level. */
export interface Annulus {
  /** The point v for which MST(B(v, 3s^i)) is heaviest. */
  readonly centre: Point;
  /** Z, a 3s^i-net of B(v, 13s^i). No ball around it is denser than v's, which gives (i). */
  readonly cover: Net;
  /** The radius h whose annulus holds the least of the tour, which gives (ii). */
  readonly radius: number;
  /** N(h): the points of H_k that cover a point within δ·s^i of the cut. They feature in (iii). */
  readonly boundary: readonly Point[];
}

/**
 * Lemma 3.4: of the disjoint annuli between 12s^i and 13s^i, one holds little of the tour.
 *
 * @example
 * ```ts
 * import { closedTour, pointMetric } from "doubling-tsp";
 * import { buildHierarchy, chooseAnnulus } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [15], [-15], [74], [76]]);
 * const space = { metric, hierarchy: buildHierarchy(metric, 6), epsilon: 1 / 100 };
 * const tour = closedTour([2, 0, 1, 3, 4]);
 * // Of the two annuli between 72 and 78, the first holds no edge of the tour.
 * chooseAnnulus({ ...space, tour, level: 1, delta: 1 / 24 }).radius; // => 73.5
 * ```
 */
export function chooseAnnulus(input: AnnulusInput): Annulus {
  const { metric, hierarchy, tour, level, delta } = input;
  const a = power(hierarchy.s, level);
  const centre = heaviestBall(metric, 3 * a);
  const cover = greedyNet(metric, 3 * a, ball(metric, centre, 13 * a));

  const radius = leastBy(candidateRadii(a, delta), (h) => {
    const ring = new Set(annulus(metric, centre, h, 6 * delta * a));
    const inside = edgesOf(tour).filter(([x, y]) => ring.has(x) && ring.has(y));
    return weight(metric, inside);
  });
  return { centre, cover, radius, boundary: boundaryAt(input, centre, radius) };
}

/** The centre of the ball whose spanning tree is heaviest. */
export function heaviestBall(metric: Metric, radius: number): Point {
  return leastBy(allPoints(metric), (u) => -spanningWeight(metric, ball(metric, u, radius)));
}

/** N(h), where k is the level with s^k ≤ δ·s^i < s^(k+1). */
export function boundaryAt(
  input: Omit<AnnulusInput, "tour" | "epsilon">,
  centre: Point,
  h: number,
): Point[] {
  const { metric, hierarchy, level, delta } = input;
  const margin = delta * power(hierarchy.s, level);
  const k = signedLevelOf(margin, hierarchy.s);
  const nearCut = annulus(metric, centre, h, margin);
  return netAt(metric, hierarchy, k).filter((u) =>
    nearCut.some((x) => metric.distance(u, x) <= power(hierarchy.s, k)),
  );
}

/** The middles of the ⌊1/(12δ)⌋ disjoint annuli of width 12δa that fit between 12a and 13a. */
export function candidateRadii(a: number, delta: number): number[] {
  const count = Math.max(1, Math.floor((1 + TOLERANCE) / (12 * delta)));
  return Array.from({ length: count }, (_, j) => 12 * a + 6 * delta * a * (2 * j + 1));
}
