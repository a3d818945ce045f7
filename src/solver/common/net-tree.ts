import type { Ends } from "../../metric/adjacency.ts";
import type { Instance } from "../../metric/instance.ts";
import { allPoints, type Metric, nearest, type Point, subspace } from "../../metric/metric.ts";
import type { NetLayout } from "./layout.ts";

/** A net point with all the points that descend from it. */
export interface NetNode {
  /** Its position in {@link NetTree.nodes}. */
  readonly id: number;
  readonly centre: Point;
  /** Its points are those from `start` up to, but not including, `end`. */
  readonly start: Point;
  readonly end: Point;
  /** None if it has so few points that a search may as well try them all. */
  readonly children: readonly NetNode[];
}

/**
 * The net hierarchy as a search tree, which lets a search pass over far regions as a whole. It
 * renumbers the points so that those of each node are consecutive, which also keeps neighbours
 * close together in memory. Point 0 stays point 0.
 */
export interface NetTree extends Pick<Instance, "rounding"> {
  /** The instance's metric and cost, in the new numbers. */
  readonly metric: Metric;
  readonly cost: Metric;
  /** The instance's number for each point, and the other way round. */
  readonly oldNumbers: Int32Array;
  readonly newNumbers: Int32Array;
  /** Edges between neighbours in the coarse nets, which join clusters that lie far apart. */
  readonly coarseEdges: Ends;
  /** The root first, and parents before their children. */
  readonly nodes: readonly NetNode[];
}

const LEAF_SIZE = 8;

/** Groups the points by their ancestors, level by level. */
export function netTreeOf({ metric, cost, rounding }: Instance, layout: NetLayout): NetTree {
  const { nets } = layout.hierarchy;
  const split = splitter(layout);
  const order: Point[] = [];
  const nodes: NetNode[] = [];
  const add = (centre: Point, members: Point[], level: number): NetNode => {
    const groups = members.length > LEAF_SIZE ? split(members, level - 1) : [];
    if (groups.length === 1) return add(centre, members, level - 1);
    const start = order.length;
    const children: NetNode[] = [];
    const node = { id: nodes.length, centre, start, end: start + members.length, children };
    nodes.push(node);
    if (groups.length === 0) order.push(...members);
    for (const [child, group] of groups) children.push(add(child, group, level - 1));
    return node;
  };
  add(nets[nets.length - 1][0], allPoints(metric), nets.length - 1);

  const newNumbers = new Int32Array(order.length);
  for (const [x, old] of order.entries()) newNumbers[old] = x;
  for (const node of nodes) Object.assign(node, { centre: newNumbers[node.centre] });
  return {
    metric: subspace(metric, order),
    cost: subspace(cost, order),
    rounding,
    oldNumbers: Int32Array.from(order),
    newNumbers,
    coarseEdges: coarseEdgesOf(layout).map((old) => newNumbers[old]),
    nodes,
  };
}

/** An array with a row for each point, with its rows moved to the instance's numbers. */
export function inOldOrder<Rows extends Int32Array | Float64Array>(
  { newNumbers }: NetTree,
  rows: Rows,
): Rows {
  const width = rows.length / newNumbers.length;
  return rows.map((_, i) => rows[newNumbers[Math.floor(i / width)] * width + (i % width)]) as Rows;
}

/** Splits points by their ancestors in one net. The first group holds the first point. */
type Splitter = (members: Point[], level: number) => [ancestor: Point, group: Point[]][];

/** A point's parent is its nearest point in the finest net that lacks it. */
function splitter({ metric, hierarchy: { nets }, reaches }: NetLayout): Splitter {
  const heights = new Int32Array(metric.size).fill(-1);
  for (const [level, net] of nets.entries()) for (const u of net) heights[u] = level;
  const parents = heights.map((height, x) => nearest(metric, x, reaches[height + 1]?.[x] ?? [x]));
  return (members, level) => {
    // Below the finest net lie duplicates and near duplicates, which any halving will serve.
    if (level < 0) return halves(members).map((half) => [half[0], half]);
    const groups = new Map<Point, Point[]>();
    for (const x of members) {
      let ancestor = x;
      while (heights[ancestor] < level) ancestor = parents[ancestor];
      const group = groups.get(ancestor);
      if (group) group.push(x);
      else groups.set(ancestor, [x]);
    }
    return [...groups];
  };
}

function coarseEdgesOf({ metric, hierarchy, reaches }: NetLayout): Ends {
  const ends: Ends = [];
  for (const [level, net] of hierarchy.nets.entries()) {
    // Finer nets would add many edges that near neighbours supply anyway.
    if (net.length > metric.size / 6) continue;
    for (const u of net) for (const v of reaches[level][u].slice(0, 8)) ends.push(u, v);
  }
  return ends;
}

function halves(points: Point[]): Point[][] {
  return [points.slice(0, points.length >> 1), points.slice(points.length >> 1)];
}
