// The checker's side of Lemma 3.3.
import type { Tour } from "../../src/graph/tour.ts";
import type { Point } from "../../src/metric/metric.ts";
import { atMost } from "../../src/metric/tolerance.ts";
import {
  crossingsOf,
  mstWeight,
  pairsOf,
  pointsWithin,
  range,
} from "../../src/statement/oracles.ts";
import { greedyLevels, isHierarchy } from "../../src/statement/oracles-nets.ts";
import { OPTIMUM_REACH } from "../../src/statement/oracles-optimum.ts";
import { ballTrees } from "../annulus/statement-ball-trees.ts";
import type { NetSpace } from "../net-respecting/convert.ts";
import type { Split, SplitInput } from "./split.ts";

/** Faults unless S₁ and S₂ are sets of points that make up S and share a point. */
export function coverFaults({ metric }: SplitInput, split: Split): string[] {
  const space = new Set(range(metric.size));
  const isSet = (points: readonly Point[]): boolean =>
    new Set(points).size === points.length && points.every((x) => space.has(x));
  if (!isSet(split.inner) || !isSet(split.outer)) return ["S₁ or S₂ is not a set of points"];
  const kept = new Set([...split.inner, ...split.outer]);
  const lost = [...space].filter((x) => !kept.has(x)).map((x) => `point ${x} is in neither set`);
  return overlapOf(split).length > 0 ? lost : [...lost, "the sets share no point"];
}

/** Faults unless the sets lie on the two sides of a cut at 12 to 13 times the ball's scale. */
export function cutFaults(input: SplitInput, split: Split): string[] {
  const { metric, s, delta } = input;
  const inside = new Set(insideOf(input, split));
  const [inner, outer] = [new Set(split.inner), new Set(split.outer)];
  const faults = range(metric.size)
    .filter((x) => !(inside.has(x) ? inner : outer).has(x))
    .map((x) => `point ${x} is missing from its side of the cut`);
  if (!split.dense) return faults;
  const { level, centre, radius } = split.dense;
  const a = s ** level;
  if (!atMost(12 * a, radius) || !atMost(radius, 13 * a))
    faults.push(`h = ${radius} is not in [12s^i, 13s^i]`);
  if (inner.size === metric.size && inside.size < metric.size)
    faults.push("S₁ is all of S, though the cut is not");
  const far = split.inner.filter(
    (x) => !atMost(metric.distance(centre, x), radius + 3 * delta * a),
  );
  return [...faults, ...far.map((x) => `point ${x} of S₁ is far outside the cut`)];
}

/** Faults unless the ball that was split off is dense. */
export function densityFaults({ metric, s, q }: SplitInput, { dense }: Split): string[] {
  if (!dense) return [];
  if (!Number.isInteger(dense.level)) return [`${dense.level} is not a level`];
  const ball = pointsWithin(metric, dense.centre, 3 * s ** dense.level);
  const [weight, threshold] = [mstWeight(metric, ball), 2 * q * s ** dense.level];
  // Only whole distances can tell a tie from a rounding error.
  const ties =
    weight === threshold && pairsOf(ball).every(([x, y]) => metric.distance(x, y) % 1 === 0);
  return ties || !atMost(threshold, weight)
    ? [`the ball's tree weighs ${weight}, not more than ${threshold}`]
    : [];
}

/** Faults if a lower level has a dense ball, or the same level a heavier one. */
export function choiceFaults({ metric, s, q }: SplitInput, { dense }: Split): string[] | undefined {
  const points = range(metric.size);
  // From this level up, every ball is the whole space.
  let level = 0;
  while (points.some((x) => metric.distance(0, x) > s ** level)) level++;
  const faults: string[] = [];
  for (level = dense?.level ?? level; ; level--) {
    const trees = ballTrees(metric, 3 * s ** level);
    if (!trees) return undefined;
    const most = level === dense?.level ? trees[dense.centre] : 2 * q * s ** level;
    const heavier = points.filter((u) => !atMost(trees[u], most));
    faults.push(
      ...heavier.map(
        (u) => `the ball of level ${level} around ${u} weighs ${trees[u]}, above ${most}`,
      ),
    );
    if (trees.every((weight) => weight === 0)) return faults;
  }
}

/** I = B(v, h), or the whole space if no ball is dense. */
export function insideOf({ metric }: SplitInput, { dense }: Split): Point[] {
  return dense ? pointsWithin(metric, dense.centre, dense.radius) : range(metric.size);
}

/** S₁ ∩ S₂. */
export function overlapOf({ inner, outer }: Split): Point[] {
  const inInner = new Set(inner);
  return outer.filter((x) => inInner.has(x));
}

/** w(MST(Y)), where Y is the overlap with the points at which the tour crosses I. */
export function seamWeight(input: SplitInput, split: Split, tour: Tour): number {
  const Y = new Set([...overlapOf(split), ...crossingsOf(tour, insideOf(input, split))]);
  return mstWeight(input.metric, [...Y]);
}

/** Balls below `level` are sparse, and a part of one has a tree at most twice as heavy. */
export function innerTreeAllowance(
  { metric, s, q }: SplitInput,
  { inner }: Split,
  level: number,
): number {
  const below = s ** (level - 1);
  const Z: Point[] = [];
  for (const x of inner) if (!Z.some((z) => metric.distance(z, x) <= 3 * below)) Z.push(x);
  return Z.length * 4 * q * below + mstWeight(metric, Z);
}

/** The space with nets, if Lemma 1.11 applies to it and its optimal tours are within reach. */
export function withNets({ metric, s, epsilon }: SplitInput): NetSpace | undefined {
  if (metric.size > OPTIMUM_REACH || s < 6 || epsilon > 1 / 8) return undefined;
  const hierarchy = greedyLevels(metric, s);
  return isHierarchy(metric, hierarchy) ? { metric, hierarchy, epsilon } : undefined;
}
