import { allPoints, type Metric, type Point } from "./metric.ts";

/** Balls of one radius that cover some points. */
interface Cover {
  /** Their centres, which may be any points of the space. */
  readonly centres: readonly Point[];
  /** Whether the search ran to its end, which proves that no fewer will do. */
  readonly smallest: boolean;
}

/** A ball, with one bit for each of the points to be covered that it holds. */
interface Candidate {
  readonly centre: Point;
  readonly holds: bigint;
}

/** Set cover is NP-hard, so the search gives up after this many branches. */
const MOST_BRANCHES = 5000;

/** The fewest closed balls of a given radius that cover `points`, by branch and bound. */
export function smallestCover(metric: Metric, points: readonly Point[], radius: number): Cover {
  const candidates = maximalBalls(metric, points, radius);
  // The points with the fewest choices are settled first.
  const needs = points
    .map((_, i) => 1n << BigInt(i))
    .map((bit) => ({ bit, choices: candidates.filter(({ holds }) => holds & bit) }))
    .map((need) => ({ ...need, sharesWith: need.choices.reduce((all, c) => all | c.holds, 0n) }))
    .sort((a, b) => a.choices.length - b.choices.length);

  /** Points of which no two share a ball need one ball each. */
  const atLeast = (uncovered: bigint): number => {
    let [count, rest] = [0, uncovered];
    for (const { bit, sharesWith } of needs) {
      if (rest & bit) [count, rest] = [count + 1, rest & ~sharesWith];
    }
    return count;
  };

  let best = points;
  let branches = 0;
  const search = (uncovered: bigint, centres: Point[]): void => {
    if (centres.length + atLeast(uncovered) >= best.length) return;
    const need = needs.find(({ bit }) => uncovered & bit);
    if (!need) best = centres;
    else if (branches++ < MOST_BRANCHES) {
      for (const { centre, holds } of fullestFirst(need.choices, uncovered)) {
        search(uncovered & ~holds, [...centres, centre]);
      }
    }
  };
  search((1n << BigInt(points.length)) - 1n, []);
  return { centres: best, smallest: branches <= MOST_BRANCHES };
}

/** A ball whose points all lie in another ball is never needed. */
function maximalBalls(metric: Metric, points: readonly Point[], radius: number): Candidate[] {
  const balls = allPoints(metric).flatMap((centre) => {
    let holds = 0n;
    points.forEach((x, i) => {
      if (metric.distance(centre, x) <= radius) holds |= 1n << BigInt(i);
    });
    return holds ? [{ centre, holds }] : [];
  });
  const maximal: Candidate[] = [];
  for (const ball of fullestFirst(balls, -1n)) {
    if (maximal.every(({ holds }) => ball.holds & ~holds)) maximal.push(ball);
  }
  return maximal;
}

function fullestFirst(balls: readonly Candidate[], wanted: bigint): Candidate[] {
  return balls
    .map((ball) => ({ ball, count: (ball.holds & wanted).toString(2).replaceAll("0", "").length }))
    .sort((a, b) => b.count - a.count)
    .map(({ ball }) => ball);
}
