// Most balls are plainly sparse, and computing all their spanning trees would take cubic time.
// Any path through a superset of a ball outweighs the ball's spanning tree, by shortcutting. So
// one short path through the space clears whole cells of centres at once, and clears them for
// good: removing points makes no path longer.

import { signedLevelOf } from "../../../src/metric/levels.ts";
import { allPoints, type Metric, type Point } from "../../../src/metric/metric.ts";
import { power } from "../../../src/metric/power.ts";
import { TOLERANCE } from "../../../src/metric/tolerance.ts";

/** Centres whose balls B(u, 3s^level) the cheap bounds could not show to be sparse. */
export interface Suspects {
  readonly level: number;
  readonly centres: readonly Point[];
  /** A superset of all their balls. */
  readonly nearby: readonly Point[];
}

/** Points within `radius` of the first of them. */
interface Cell {
  readonly points: readonly Point[];
  readonly radius: number;
}

/** All the balls that may be dense, in the space or any part of it, from the lowest level up. */
export function suspectsIn(metric: Metric, s: number, q: number): Suspects[] {
  // A star spans k points of a ball of radius 3a with weight at most 3a(k − 1).
  const tooFew = (points: readonly Point[]): boolean => 3 * (points.length - 1) <= 2 * q;
  const everything = allPoints(metric);
  if (tooFew(everything)) return [];
  const whole = cellOf(metric, everything);
  if (whole.radius === 0) return [];

  // Higher up, every ball is the whole space still, and has to be heavier to be dense.
  const top = signedLevelOf(whole.radius, s) + 1;
  const open = [{ level: top, cell: whole, around: shortPath(metric, whole) }];
  const suspects: Suspects[] = [];
  for (let next = open.pop(); next; next = open.pop()) {
    const { level, cell, around } = next;
    const a = power(s, level);
    const reach = (cell.radius + 3 * a) * (1 + TOLERANCE);
    const nearby = around.filter((x) => metric.distance(cell.points[0], x) <= reach);
    const length = pathLength(metric, nearby);
    if (tooFew(nearby) || length === 0) continue;
    if (length > 2 * q * a && cell.radius > a) {
      for (const part of halve(metric, cell)) open.push({ level, cell: part, around: nearby });
    } else {
      if (length > 2 * q * a) suspects.push({ level, centres: cell.points, nearby });
      open.push({ level: level - 1, cell, around: nearby });
    }
  }
  return suspects.sort((one, other) => one.level - other.level);
}

/** Orders the points so that each cell, and each part of it, is visited in one stretch. */
function shortPath(metric: Metric, whole: Cell): Point[] {
  const path: Point[] = [];
  const open = [whole];
  for (let cell = open.pop(); cell; cell = open.pop()) {
    if (cell.radius === 0) for (const x of cell.points) path.push(x);
    else for (const part of halve(metric, cell).reverse()) open.push(part);
  }
  return path;
}

/** Divides a cell into parts of at most half its radius. The doubling property keeps them few. */
function halve(metric: Metric, { points, radius }: Cell): Cell[] {
  const parts: Point[][] = [];
  for (const x of points) {
    const part = parts.find(([centre]) => metric.distance(centre, x) <= radius / 2);
    if (part) part.push(x);
    else parts.push([x]);
  }
  return parts.map((part) => cellOf(metric, part));
}

function cellOf(metric: Metric, points: readonly Point[]): Cell {
  const radius = points.reduce((most, x) => Math.max(most, metric.distance(points[0], x)), 0);
  return { points, radius };
}

function pathLength(metric: Metric, path: readonly Point[]): number {
  let length = 0;
  for (let i = 1; i < path.length; i++) length += metric.distance(path[i - 1], path[i]);
  return length;
}
