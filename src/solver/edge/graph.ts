import type { Point } from "../../metric/metric.ts";
import type { Stage } from "../bound/ascent.ts";
import type { Cycle } from "./cycle.ts";

/** Where distances tie, one point can be everyone's candidate. It takes only this many edges. */
export const MOST_EDGES = 16;
/** A candidate that was in a smaller share of the bound's trees is not believed at all. */
const LEAST_BELIEF = 0.1;

/**
 * A sparse graph of the edges that may enter a tour. Each has a belief: a guess, from 0 to 1, at the
 * chance that a shortest tour uses it. The edges at x are in the slots from `first(x)` up to `last(x)`.
 */
export class Graph {
  readonly neighbour: Int32Array;
  readonly belief: Float32Array;
  private readonly degree: Uint8Array;

  constructor(size: number) {
    this.neighbour = new Int32Array(MOST_EDGES * size);
    this.belief = new Float32Array(MOST_EDGES * size);
    this.degree = new Uint8Array(size);
  }

  first(x: Point): number {
    return MOST_EDGES * x;
  }

  last(x: Point): number {
    return MOST_EDGES * x + this.degree[x];
  }

  /** The belief in the edge xy, which is 0 if the graph lacks it. */
  beliefIn(x: Point, y: Point): number {
    const slot = this.slotOf(x, y);
    return slot < 0 ? 0 : this.belief[slot];
  }

  /** Adds the edge xy, unless it is there already or one of its points is full. Tells if it did. */
  add(x: Point, y: Point, belief: number): boolean {
    const { degree } = this;
    if (Math.max(degree[x], degree[y]) === MOST_EDGES || this.slotOf(x, y) >= 0) return false;
    this.neighbour[this.last(x)] = y;
    this.neighbour[this.last(y)] = x;
    this.belief[this.last(x)] = this.belief[this.last(y)] = belief;
    degree[x]++;
    degree[y]++;
    return true;
  }

  private slotOf(x: Point, y: Point): number {
    for (let slot = this.first(x); slot < this.last(x); slot++) {
      if (this.neighbour[slot] === y) return slot;
    }
    return -1;
  }
}

/** Each point's best candidate, and those that the bound's trees use: the oftener, the more believed. */
export function candidateGraph({ penalties, width, candidates, frequencies }: Stage): Graph {
  const graph = new Graph(penalties.length);
  for (let rank = 0; rank < width; rank++) {
    for (let x = 0; x < penalties.length; x++) {
      const i = x * width + rank;
      if (rank === 0 || frequencies[i] > LEAST_BELIEF) graph.add(x, candidates[i], frequencies[i]);
    }
  }
  return graph;
}

/** The edges of some tours, each believed in proportion to the tours that use it. */
export function unionGraph(tours: readonly Cycle[]): Graph {
  const n = tours[0].order.length;
  const graph = new Graph(n);
  for (const tour of tours) {
    for (let x = 0; x < n; x++) {
      const y = tour.next(x);
      let users = 0;
      for (const other of tours) users += Number(other.joins(x, y));
      graph.add(x, y, users / tours.length);
    }
  }
  return graph;
}

/** The edges of two graphs on n points, with the mean of their beliefs. */
export function blend(n: number, one: Graph, other: Graph): Graph {
  const graph = new Graph(n);
  for (const source of [one, other]) {
    for (let x = 0; x < n; x++) {
      for (let slot = source.first(x); slot < source.last(x); slot++) {
        const y = source.neighbour[slot];
        if (x < y) graph.add(x, y, (one.beliefIn(x, y) + other.beliefIn(x, y)) / 2);
      }
    }
  }
  return graph;
}
