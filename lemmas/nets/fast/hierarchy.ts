import type { Hierarchy } from "../../../src/metric/levels.ts";
import { allPoints, type Metric, nearest, type Point } from "../../../src/metric/metric.ts";
import type { Net } from "../../../src/metric/nets.ts";
import { power } from "../../../src/metric/power.ts";
import { topLevel } from "../hierarchy.ts";

/** For each point, the points of one net H_i within 2s^i of it (more if s < 2). Packing keeps them few. */
export type Reach = readonly (readonly Point[])[];

/**
 * Builds the nets from the top down, extending each greedily to the next. If all distances exceed
 * 1, as they do after normalisation, then H_0 is the whole space.
 *
 * In low doubling dimension a level takes linear time, because each point is compared only with
 * the children of the coarser net points that reach it.
 *
 * @param order - The order in which points are offered to each net. The first is the top point.
 * @throws InputError unless s > 1.
 * @example
 * ```ts
 * import { pointMetric } from "doubling-tsp";
 * import { buildHierarchy } from "doubling-tsp/lemmas";
 *
 * buildHierarchy(pointMetric([[0], [3], [30]]), 6).nets; // => [[0, 2, 1], [0, 2], [0]]
 * ```
 */
export function buildHierarchy(
  metric: Metric,
  s: number,
  order: readonly Point[] = allPoints(metric),
): Hierarchy {
  return { s, nets: Array.from(levelsFromTheTop(metric, s, order), ({ net }) => net).reverse() };
}

/**
 * The levels of {@link buildHierarchy}, from L down to 0, each with its reach.
 *
 * @param most - A reach keeps only this many of the nearest net points. Packing makes that no
 * restriction in low dimension. In high dimension it keeps memory linear, and the nets still cover,
 * but some of their points may lie too close together.
 */
export function* levelsFromTheTop(
  metric: Metric,
  s: number,
  order: readonly Point[],
  most = Infinity,
): Generator<{ net: Net; reach: Reach }> {
  const L = topLevel(metric, s, order[0]);
  let above: Net = [order[0]];
  let reach: Reach = order.map(() => above);
  yield { net: above, reach };
  for (let level = L - 1; level >= 0; level--) {
    const scale = power(s, level);
    const net = [...above];
    const children = childrenOf(metric, net, reach);
    for (const x of order) {
      const covers = (u: Point): boolean => metric.distance(u, x) <= scale;
      if (reach[x].some((parent) => children[parent].some(covers))) continue;
      net.push(x);
      children[nearest(metric, x, reach[x])].push(x);
    }
    reach = descend(metric, reach, children, reachFactor(s) * scale, most);
    above = net;
    yield { net, reach };
  }
}

/** Hands each point of `net` to its nearest point in the net above. */
function childrenOf(metric: Metric, net: Net, reachAbove: Reach): Point[][] {
  const children: Point[][] = reachAbove.map(() => []);
  for (const u of net) children[nearest(metric, u, reachAbove[u])].push(u);
  return children;
}

/** A net point within c·s^i of x has its parent within c·s^i + s^(i+1) ≤ c·s^(i+1) of x. */
function reachFactor(s: number): number {
  return Math.max(2, s / (s - 1));
}

/** The reach of one level from that of the level above. */
function descend(
  metric: Metric,
  reachAbove: Reach,
  children: Point[][],
  radius: number,
  most: number,
): Reach {
  const near: Point[] = [];
  return reachAbove.map((parents, x) => {
    let count = 0;
    for (const parent of parents) {
      for (const u of children[parent]) {
        if (metric.distance(u, x) <= radius) near[count++] = u;
      }
    }
    // An array that grew by `push` would keep spare room, and there is one per point and level.
    const reach = near.slice(0, count);
    return count <= most ? reach : nearestFew(metric, x, reach, most);
  });
}

function nearestFew(metric: Metric, x: Point, among: Point[], count: number): Point[] {
  const distances = Float64Array.from(among, (u) => metric.distance(u, x));
  const limit = distances.toSorted()[count - 1];
  const nearer = among.filter((_, i) => distances[i] < limit);
  return nearer.concat(among.filter((_, i) => distances[i] === limit)).slice(0, count);
}
