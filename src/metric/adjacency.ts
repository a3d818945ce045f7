import type { Point } from "./metric.ts";

/** A list of edges as a flat list of their ends: x, y, x, y, … */
export type Ends = Point[];

/**
 * Adjacency lists in flat arrays. Every edge is two arcs, one in each direction, and the arcs out
 * of x are those from `first[x]` up to, but not including, `first[x + 1]`.
 */
export interface Adjacency {
  readonly first: Int32Array;
  /** Where each arc leads. */
  readonly heads: Int32Array;
}

/** The arcs of these edges, in the order of the list. `edges` has each arc's position in it. */
export function adjacencyOf(size: number, ends: Ends): Adjacency & { edges: Int32Array } {
  const first = new Int32Array(size + 1);
  for (let i = 0; i < ends.length; i++) first[ends[i]]++;
  for (let x = 0; x < size; x++) first[x + 1] += first[x];
  const heads = new Int32Array(ends.length);
  const edges = new Int32Array(ends.length);
  // `i ^ 1` is the other end of the edge. Filling backwards leaves `first[x]` at the start of x.
  for (let i = ends.length - 1; i >= 0; i--) {
    const arc = --first[ends[i]];
    heads[arc] = ends[i ^ 1];
    edges[arc] = i >> 1;
  }
  return { first, heads, edges };
}
