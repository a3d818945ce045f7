import type { Hierarchy } from "../../../src/metric/levels.ts";
import { allPoints, type Metric, nearest, type Point } from "../../../src/metric/metric.ts";
import type { Net } from "../../../src/metric/nets.ts";
import { power } from "../../../src/metric/power.ts";
import { complete } from "../../../src/metric/steps.ts";
import { topLevel } from "../hierarchy.ts";

/** For each point, the points of one net H_i within 2s^i of it (more if s < 2). Packing keeps them few. */
export type Reach = readonly (readonly Point[])[];

/** A net, with its reach. */
interface NetLevel {
  readonly net: Net;
  readonly reach: Reach;
}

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
export function levelsFromTheTop(
  metric: Metric,
  s: number,
  order: readonly Point[],
  most = Infinity,
): NetLevel[] {
  return complete(levelsInSteps(metric, s, order, most));
}

/** In high dimension a level takes quadratic time, so its caller may want to pause, or give up. */
const DISTANCES_PER_STEP = 100_000;

/** {@link levelsFromTheTop}, in steps. Each yields about how many distances it took. */
export function* levelsInSteps(
  metric: Metric,
  s: number,
  order: readonly Point[],
  most: number,
): Generator<number, NetLevel[]> {
  const top = [order[0]];
  const levels: NetLevel[] = [{ net: top, reach: order.map(() => top) }];
  let work = 0;
  for (let level = topLevel(metric, s, order[0]) - 1; level >= 0; level--) {
    const scale = power(s, level);
    const above = levels[levels.length - 1];
    const net = [...above.net];
    const children = childrenOf(metric, net, above.reach);
    const isStepOver = (x: Point): boolean => {
      if (work >= DISTANCES_PER_STEP) work = 0;
      for (const parent of above.reach[x]) work += children[parent].length;
      return work >= DISTANCES_PER_STEP;
    };
    for (const x of order) {
      if (isStepOver(x)) yield work;
      const covers = (u: Point): boolean => metric.distance(u, x) <= scale;
      if (above.reach[x].some((parent) => children[parent].some(covers))) continue;
      net.push(x);
      children[nearest(metric, x, above.reach[x])].push(x);
    }
    const reachOf = descent(metric, above.reach, children, reachFactor(s) * scale, most);
    const reach: Point[][] = [];
    for (let x = 0; x < order.length; x++) {
      if (isStepOver(x)) yield work;
      reach.push(reachOf(x));
    }
    levels.push({ net, reach });
  }
  return levels;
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

/** Finds a point's reach at one level from that at the level above. */
function descent(
  metric: Metric,
  reachAbove: Reach,
  children: Point[][],
  radius: number,
  most: number,
): (x: Point) => Point[] {
  const near: Point[] = [];
  const distances = new Float64Array(reachAbove.length);
  return (x) => {
    let count = 0;
    for (const parent of reachAbove[x]) {
      for (const u of children[parent]) {
        distances[count] = metric.distance(u, x);
        if (distances[count] <= radius) near[count++] = u;
      }
    }
    // An array that grew by `push` would keep spare room, and there is one per point and level.
    const reach = near.slice(0, count);
    return count <= most ? reach : nearestFew(reach, distances.subarray(0, count), most);
  };
}

function nearestFew(among: Point[], distances: Float64Array, count: number): Point[] {
  const limit = distances.toSorted()[count - 1];
  const nearer = among.filter((_, i) => distances[i] < limit);
  return nearer.concat(among.filter((_, i) => distances[i] === limit)).slice(0, count);
}
