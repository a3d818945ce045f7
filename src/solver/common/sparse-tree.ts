import { Heap } from "../../metric/heap.ts";
import type { Point } from "../../metric/metric.ts";
import type { SparseGraph } from "./sparse-graph.ts";

/**
 * If π(y) − π(x) > d(x, y), then every edge at y would be cheaper at x. The best penalties never
 * differ by so much, but a sparse graph lacks those cheaper edges and would let them. A rebate of
 * this much per unit of overshoot stands in for the missing edges, and pulls the penalties back.
 */
export const REBATE = 2;

/** The minimum spanning tree of a connected sparse graph, grown from point 0 as often as needed. */
export class SparseTree {
  /** The points, in the order in which they joined. */
  readonly order: Int32Array;
  readonly parents: Int32Array;
  /** For each point but 0, the arc that leads to it from its parent, and that arc's price. */
  readonly arcs: Int32Array;
  readonly prices: Float64Array;
  private readonly graph: SparseGraph;
  private readonly gaps: Float64Array;
  private readonly heap = new Heap();

  constructor(graph: SparseGraph) {
    this.graph = graph;
    this.order = new Int32Array(graph.size);
    this.parents = new Int32Array(graph.size);
    this.arcs = new Int32Array(graph.size);
    this.prices = new Float64Array(graph.size);
    this.gaps = new Float64Array(graph.size);
  }

  /** The total price of the tree's edges. */
  get weight(): number {
    return this.prices.reduce((sum, price) => sum + price, 0);
  }

  /**
   * Prim's algorithm. The price of an edge is its cost plus the penalties at its ends, less a
   * {@link REBATE} if those differ by more than its cost plus `slack`.
   */
  grow(penalties: Float64Array, slack = Infinity): this {
    const { first, heads, costs } = this.graph;
    const { order, parents, arcs, prices, gaps, heap } = this;
    gaps.fill(Infinity);
    gaps[0] = 0;
    heap.push(0, 0);
    for (let count = 0; heap.size > 0; ) {
      const x = heap.pop();
      if (gaps[x] === -Infinity) continue;
      order[count++] = x;
      prices[x] = gaps[x];
      // No price undercuts this, so x is never reached again.
      gaps[x] = -Infinity;
      const here = penalties[x];
      for (let arc = first[x], end = first[x + 1]; arc < end; arc++) {
        const y = heads[arc];
        const overshoot = Math.abs(here - penalties[y]) - costs[arc] - slack;
        const price = costs[arc] + here + penalties[y] - (overshoot > 0 ? REBATE * overshoot : 0);
        if (!(price < gaps[y])) continue;
        gaps[y] = price;
        parents[y] = x;
        arcs[y] = arc;
        heap.push(price, y);
      }
    }
    return this;
  }
}

/** β(x, y): the price of the dearest edge on the tree's path between two points. */
export type Bottleneck = (x: Point, y: Point) => number;

/**
 * Prim's algorithm finishes with all edges below a price before it pays that price. So β(x, y) is
 * the most that it paid after reaching one point, up to reaching the other: a range maximum.
 */
export function bottleneckOf({ order, prices }: SparseTree): Bottleneck {
  const n = order.length;
  const turns = new Int32Array(n);
  // `maxima[k * n + i]` is the most paid in the 2^k turns from turn i on.
  const maxima = new Float64Array(n * (32 - Math.clz32(n)));
  order.forEach((x, turn) => {
    turns[x] = turn;
    maxima[turn] = prices[x];
  });
  for (let row = n, half = 1; 2 * half <= n; row += n, half *= 2) {
    for (let i = 0; i + 2 * half <= n; i++) {
      maxima[row + i] = Math.max(maxima[row - n + i], maxima[row - n + i + half]);
    }
  }
  return (x, y) => {
    if (x === y) return -Infinity;
    const from = Math.min(turns[x], turns[y]) + 1;
    const to = Math.max(turns[x], turns[y]) + 1;
    const k = 31 - Math.clz32(to - from);
    return Math.max(maxima[k * n + from], maxima[k * n + to - (1 << k)]);
  };
}
