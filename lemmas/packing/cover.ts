import { smallestCover } from "../../src/metric/cover.ts";
import {
  diameter,
  type Metric,
  nearest,
  type Point,
  type SubsetInput,
  separation,
} from "../../src/metric/metric.ts";
import { atMost } from "../../src/metric/tolerance.ts";

/** Balls of one radius that cover the subset. */
export interface Round {
  /** The radius of every ball. */
  readonly radius: number;
  /** Their centres, which may lie outside the subset. */
  readonly centres: readonly Point[];
}

/** What the proof of Lemma 1.5 builds. */
export interface Halvings {
  /** First one ball. Then, round by round, at most λ times as many balls of half the radius. */
  readonly rounds: readonly Round[];
}

/**
 * Lemma 1.5: covers the subset by one ball, and halves the balls until each is too small to hold
 * two of its points. After k halvings there are at most λ^k balls, and so at most λ^k points.
 *
 * @param input - The space, and the subset S′.
 * @example
 * ```ts
 * import { pointMetric } from "doubling-tsp";
 * import { coverByHalving } from "doubling-tsp/lemmas";
 *
 * const { rounds } = coverByHalving({ metric: pointMetric([[0], [4], [8]]), subset: [0, 1, 2] });
 * rounds.map((round) => round.radius); // => [8, 4, 2, 1]
 * ```
 */
export function coverByHalving({ metric, subset }: SubsetInput): Halvings {
  const alpha = separation(metric, subset);
  let radius = diameter(metric, subset);
  let balls = [{ centre: subset[0], points: subset }];
  const rounds: Round[] = [{ radius, centres: [subset[0]] }];
  // A ball is 2·radius across, so it can hold two points until that is less than α.
  while (atMost(alpha, 2 * radius)) {
    radius /= 2;
    balls = balls.flatMap(({ points }) => halve(metric, points, radius));
    rounds.push({ radius, centres: balls.map((ball) => ball.centre) });
  }
  return { rounds };
}

/** The points lie in one ball of twice the radius, so by definition λ balls are enough. */
function halve(
  metric: Metric,
  points: readonly Point[],
  radius: number,
): { centre: Point; points: Point[] }[] {
  const centres = points.length === 1 ? points : smallestCover(metric, points, radius).centres;
  const homes = points.map((x) => nearest(metric, x, centres));
  return centres.map((centre) => ({
    centre,
    points: points.filter((_, i) => homes[i] === centre),
  }));
}
