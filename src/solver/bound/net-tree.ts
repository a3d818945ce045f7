import type { Instance } from "../../metric/instance.ts";
import { allPoints, nearest, type Point } from "../../metric/metric.ts";
import type { Layout } from "../layout.ts";

/** A net point with all the points that descend from it. */
export interface NetNode {
  /** Its position in {@link NetTree.nodes}. */
  readonly id: number;
  readonly centre: Point;
  /** Its points are `order[start]` up to, but not including, `order[end]`. */
  readonly start: number;
  readonly end: number;
  /** None if it has so few points that a search may as well try them all. */
  readonly children: readonly NetNode[];
}

/** The net hierarchy as a search tree, which lets a search pass over far regions as a whole. */
export interface NetTree {
  readonly instance: Instance;
  /** The points, listed so that those of each node are consecutive. */
  readonly order: Int32Array;
  /** The root first, and parents before their children. */
  readonly nodes: readonly NetNode[];
  /** Each point's nearest point in the first net that lacks it. The top point is its own parent. */
  readonly parents: Int32Array;
}

const LEAF_SIZE = 8;

/** Hangs every point under its nearest point in the net above. */
export function netTreeOf(instance: Instance, { metric, hierarchy, reaches }: Layout): NetTree {
  const L = hierarchy.nets.length - 1;
  const points = allPoints(metric);
  const heights = new Int32Array(metric.size).fill(-1);
  hierarchy.nets.forEach((net, level) => {
    for (const u of net) heights[u] = level;
  });
  const parents = Int32Array.from(points, (x) =>
    heights[x] === L ? x : nearest(metric, x, reaches[heights[x] + 1][x]),
  );

  const groupByAncestor = (members: Point[], level: number): [Point, Point[]][] => {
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

  const order: Point[] = [];
  const nodes: NetNode[] = [];
  const add = (centre: Point, members: Point[], level: number): NetNode => {
    const groups = members.length > LEAF_SIZE ? groupByAncestor(members, level - 1) : [];
    if (groups.length === 1) return add(centre, members, level - 1);
    const start = order.length;
    const children: NetNode[] = [];
    const node = { id: nodes.length, centre, start, end: start + members.length, children };
    nodes.push(node);
    if (groups.length === 0) order.push(...members);
    for (const [child, group] of groups) children.push(add(child, group, level - 1));
    return node;
  };

  add(hierarchy.nets[L][0], points, L);
  return { instance, order: Int32Array.from(order), nodes, parents };
}

function halves(points: Point[]): Point[][] {
  return [points.slice(0, points.length >> 1), points.slice(points.length >> 1)];
}
