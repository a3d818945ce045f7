import type { Metric, Point } from "../../metric/metric.ts";

/**
 * A sparse graph. Every edge is two arcs, one in each direction, and the arcs out of x are those
 * from `first[x]` up to, but not including, `first[x + 1]`.
 */
export interface Graph {
  readonly size: number;
  readonly first: Int32Array;
  /** Where each arc leads. The arcs out of one point are sorted by this. */
  readonly heads: Int32Array;
  readonly costs: Float64Array;
}

/** A list of edges as a flat list of their ends: x, y, x, y, … */
export type Ends = Point[];

/** The graph on these edges, without loops or repeats. */
export function graphOf(cost: Metric, ends: Ends): Graph {
  const n = cost.size;
  const slots = new Int32Array(n + 1);
  for (let i = 0; i < ends.length; i++) slots[ends[i]]++;
  for (let x = 0; x < n; x++) slots[x + 1] += slots[x];
  // `i ^ 1` is the other end of the edge. Filling backwards leaves `slots[x]` at the start of x.
  const unsorted = new Int32Array(ends.length);
  for (let i = 0; i < ends.length; i++) unsorted[--slots[ends[i]]] = ends[i ^ 1];

  const first = new Int32Array(n + 1);
  const heads = new Int32Array(ends.length);
  const costs = new Float64Array(ends.length);
  let count = 0;
  for (let x = 0; x < n; x++) {
    const row = unsorted.subarray(slots[x], slots[x + 1]).sort();
    for (let i = 0; i < row.length; i++) {
      const y = row[i];
      if (y === x || (i > 0 && y === row[i - 1])) continue;
      heads[count] = y;
      // Both arcs get the same cost, even if the last digit of a distance depends on its direction.
      costs[count++] = cost.distance(Math.min(x, y), Math.max(x, y));
    }
    first[x + 1] = count;
  }
  return { size: n, first, heads: heads.slice(0, count), costs: costs.slice(0, count) };
}

/** The edges whose arcs pass `keep`. */
export function endsOf(graph: Graph, keep: (arc: number) => boolean = () => true): Ends {
  const ends: Ends = [];
  for (let x = 0; x < graph.size; x++) {
    for (let arc = graph.first[x]; arc < graph.first[x + 1]; arc++) {
      if (x < graph.heads[arc] && keep(arc)) ends.push(x, graph.heads[arc]);
    }
  }
  return ends;
}

/** The edges from each point x to `partners[x * width]` and the `depth` − 1 partners after it. */
export function endsOfLists(partners: Int32Array, width = 1, depth = width): Ends {
  const ends: Ends = [];
  for (let i = 0; i < partners.length; i++) {
    if (i % width < depth) ends.push(Math.floor(i / width), partners[i]);
  }
  return ends;
}

/** The arc from x to y, or −1. */
export function arcBetween({ first, heads }: Graph, x: Point, y: Point): number {
  for (let low = first[x], high = first[x + 1]; low < high; ) {
    const middle = (low + high) >> 1;
    if (heads[middle] === y) return middle;
    if (heads[middle] < y) low = middle + 1;
    else high = middle;
  }
  return -1;
}
