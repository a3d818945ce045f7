// Example spaces for cases and mutants. Several hold many points at a small doubling constant,
// which random points seldom do.

import fc, { type Arbitrary } from "fast-check";
import { allPoints, type Metric, type SubsetInput, subspace } from "../metric/metric.ts";
import { pointMetric } from "../metric/spaces.ts";
import { range } from "../statement/oracles.ts";
import { metrics } from "./generators/metrics.ts";
import { orders, tabulate } from "./generators.ts";

/** A space with all its points. */
export function whole(metric: Metric): SubsetInput {
  return { metric, subset: allPoints(metric) };
}

/** Points along a line. */
export function line(...positions: number[]): Metric {
  return tabulate(positions.length, pointMetric(positions.map((x) => [x])).distance);
}

/** Points that are all `gap` apart. Their doubling constant is their number. */
export function equidistant(count: number, gap: number): SubsetInput {
  return whole(tabulate(count, () => gap));
}

/** Leaves that are 2 apart, and a hub at distance 1 from each that is left out of the subset. */
export function hub(leaves: number): SubsetInput {
  const metric = tabulate(leaves + 1, (_, y) => (y === 0 ? 1 : 2));
  return { metric, subset: allPoints(metric).slice(1) };
}

/** Several spaces side by side, with `gap` between any two points of different ones. */
export function apart(gap: number, ...parts: SubsetInput[]): SubsetInput {
  const points = parts.flatMap((part, i) => allPoints(part.metric).map((x) => ({ part, i, x })));
  const metric = tabulate(points.length, (u, v) =>
    points[u].i === points[v].i ? points[u].part.metric.distance(points[u].x, points[v].x) : gap,
  );
  const subset = points.flatMap(({ part, x }, u) => (part.subset.includes(x) ? [u] : []));
  return { metric, subset };
}

/** λ hubs with λ − 1 leaves each: λ(λ − 1) equidistant points at doubling constant λ. */
export function hubSpace(lambda: number): SubsetInput {
  return apart(2, ...Array<SubsetInput>(lambda).fill(hub(lambda - 1)));
}

/** The leaves of a balanced binary tree whose distances halve at each level. λ is 2. */
export function binaryUltrametric(count: number, diameter: number): SubsetInput {
  if (count === 1) return equidistant(1, 0);
  const halves = [Math.ceil(count / 2), Math.floor(count / 2)];
  return apart(diameter, ...halves.map((half) => binaryUltrametric(half, diameter / 2)));
}

/** No metric: a hub is so near to many far-apart points that λ stays 2. */
export const impossibleHubs: Arbitrary<SubsetInput> = fc
  .integer({ min: 3, max: 9 })
  .map((leaves) => ({
    ...hub(leaves),
    metric: tabulate(leaves + 1, (x, y) => 2 ** (y === 0 ? x - 1 : leaves)),
  }));

/** Random trees of up to 32 points whose distances halve at each level, some ending in hubs. */
export const nestedSpaces: Arbitrary<SubsetInput> = fc.oneof(
  ...[3, 4, 5].map((depth) => nested(2, depth, fc.constant(equidistant(1, 0)))),
  nested(3, 3, fc.constant(equidistant(1, 0))),
  nested(3, 2, fc.constantFrom(hub(1), hub(2), hub(2))),
  nested(4, 1, fc.constantFrom(hub(2), hub(3))),
);

function nested(
  lambda: number,
  depth: number,
  leaf: Arbitrary<SubsetInput>,
): Arbitrary<SubsetInput> {
  if (depth === 0) return leaf;
  const child = nested(lambda, depth - 1, leaf);
  return fc
    .tuple(fc.array(child, { minLength: lambda, maxLength: lambda }), fc.nat(7))
    .map(([children, luck]) => apart(2 ** depth, ...children.slice(luck === 0 ? 1 : 0)));
}

/** Every tree of at most `depth` levels that branches in two and halves its distances at each. */
export function binaryTrees(depth: number): SubsetInput[] {
  if (depth === 0) return [equidistant(1, 0)];
  const lower = binaryTrees(depth - 1);
  const pairs = lower.flatMap((left, i) => lower.slice(i).map((right) => [left, right]));
  return [...lower, ...pairs.map((pair) => apart(2 ** (depth - 1), ...pair))];
}

/**
 * Clumps attached by their first points to the points of `frame`, whose distances are multiplied
 * by `factor`. Clump k is at point k, and the points are numbered clump by clump.
 */
export function clumpsAt(frame: Metric, factor: number, clumps: readonly Metric[]): Metric {
  const points = clumps.flatMap((clump, k) => range(clump.size).map((x) => ({ k, x })));
  return tabulate(points.length, (first, second) => {
    const [u, v] = [points[first], points[second]];
    if (u.k === v.k) return clumps[u.k].distance(u.x, v.x);
    return (
      clumps[u.k].distance(u.x, 0) +
      factor * frame.distance(u.k, v.k) +
      clumps[v.k].distance(0, v.x)
    );
  });
}

/** Two or three clumps of any family, `factor` times as far apart as the points of a small space. */
export function clumpsApart(clumps: Arbitrary<Metric>, factor: number): Arbitrary<Metric> {
  return fc
    .tuple(
      metrics({ minSize: 3, maxSize: 3, spread: 3 }),
      fc.array(clumps, { minLength: 2, maxLength: 3 }),
    )
    .map(([frame, some]) => clumpsAt(frame, factor, some));
}

/** The same space with its points in any order, so that no part is always played by point 0. */
export function relabelled(metric: Metric): Arbitrary<Metric> {
  return orders(metric).map((order) => tabulate(metric.size, subspace(metric, order).distance));
}

/** Whole places on a short line, in any order. Many lie exactly on the rim of a ball. */
export const crowdedLines: Arbitrary<Metric> = fc
  .constantFrom(8, 12, 16)
  .chain((width) =>
    fc
      .shuffledSubarray(range(width).slice(1), { minLength: 4, maxLength: 7 })
      .chain((places) => relabelled(line(0, width, ...places))),
  );

/** The nets depend on the order of the points, so each point comes first in turn. */
export function rotations(metric: Metric): Metric[] {
  return allPoints(metric).map((first) => {
    const order = allPoints(metric).map((x) => (x + first) % metric.size);
    return tabulate(metric.size, subspace(metric, order).distance);
  });
}
