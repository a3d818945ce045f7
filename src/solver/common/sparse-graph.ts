import { type Adjacency, adjacencyOf, type Ends } from "../../metric/adjacency.ts";
import type { Metric, Point } from "../../metric/metric.ts";

/** A graph with a cost on each arc. The arcs out of one point are sorted by their heads. */
export interface SparseGraph extends Adjacency {
  readonly size: number;
  readonly costs: Float64Array;
}

/** The graph on these edges, without loops or repeats. */
export function graphOf(cost: Metric, ends: Ends): SparseGraph {
  const n = cost.size;
  const all = adjacencyOf(n, ends);
  const first = new Int32Array(n + 1);
  const heads = new Int32Array(ends.length);
  const costs = new Float64Array(ends.length);
  let count = 0;
  for (let x = 0; x < n; x++) {
    const row = all.heads.subarray(all.first[x], all.first[x + 1]).sort();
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
export function endsOfGraph(graph: SparseGraph, keep: (arc: number) => boolean = () => true): Ends {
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
export function arcBetween({ first, heads }: SparseGraph, x: Point, y: Point): number {
  for (let low = first[x], high = first[x + 1]; low < high; ) {
    const middle = (low + high) >> 1;
    if (heads[middle] === y) return middle;
    if (heads[middle] < y) low = middle + 1;
    else high = middle;
  }
  return -1;
}
