import type { Metric, Point } from "../../metric/metric.ts";

/**
 * A sparse graph. Every edge is two arcs, one in each direction, and the arcs out of x are those
 * from `first[x]` up to, but not including, `first[x + 1]`.
 */
export interface Graph {
  readonly size: number;
  readonly first: Int32Array;
  /** Where each arc leads. */
  readonly heads: Int32Array;
  readonly costs: Float64Array;
}

/** The graph with an edge between `ends[0]` and `ends[1]`, and so on, without loops or repeats. */
export function graphOf(cost: Metric, ends: readonly Point[]): Graph {
  const n = cost.size;
  const slots = new Int32Array(n + 1);
  for (const x of ends) slots[x]++;
  for (let x = 0; x < n; x++) slots[x + 1] += slots[x];
  const heads = new Int32Array(ends.length);
  // `i ^ 1` is the other end of the edge. Filling backwards leaves `slots[x]` at the start of x.
  for (let i = 0; i < ends.length; i++) heads[--slots[ends[i]]] = ends[i ^ 1];

  const first = new Int32Array(n + 1);
  const costs = new Float64Array(ends.length);
  const seenFrom = new Int32Array(n).fill(-1);
  let count = 0;
  for (let x = 0; x < n; x++) {
    seenFrom[x] = x;
    for (let slot = slots[x]; slot < slots[x + 1]; slot++) {
      const y = heads[slot];
      if (seenFrom[y] === x) continue;
      seenFrom[y] = x;
      heads[count] = y;
      costs[count++] = cost.distance(x, y);
    }
    first[x + 1] = count;
  }
  return { size: n, first, heads: heads.slice(0, count), costs: costs.slice(0, count) };
}

/** The ends of the edges whose arcs pass `keep`, in the form that {@link graphOf} takes. */
export function endsOf(graph: Graph, keep: (arc: number) => boolean = () => true): Point[] {
  const ends: Point[] = [];
  for (let x = 0; x < graph.size; x++) {
    for (let arc = graph.first[x]; arc < graph.first[x + 1]; arc++) {
      if (x < graph.heads[arc] && keep(arc)) ends.push(x, graph.heads[arc]);
    }
  }
  return ends;
}

/** The arc from x to y, or −1. */
export function arcBetween({ first, heads }: Graph, x: Point, y: Point): number {
  for (let arc = first[x]; arc < first[x + 1]; arc++) {
    if (heads[arc] === y) return arc;
  }
  return -1;
}
