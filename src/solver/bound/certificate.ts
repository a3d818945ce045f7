import type { Spanning } from "../common/spanning.ts";

/**
 * A proof that no tour is shorter than `lowerBound`.
 *
 * Add `penalties[x] + penalties[y]` to the cost of every edge xy. Each tour then gains exactly
 * twice the sum of the penalties. A tour is also a spanning tree plus one more edge at point 0, so
 * it costs at least the cheapest such *1-tree*, which is easy to find.
 */
export interface Certificate {
  /** The cheapest penalised 1-tree less twice the sum of the penalties, or a little below that. */
  readonly lowerBound: number;
  /** One number per point. Any numbers give a valid bound, and good ones give a high bound. */
  readonly penalties: readonly number[];
}

/** The bound that a minimum spanning tree proves, less a margin for floating-point error. */
export function boundFrom({ penalties, tree, roundoff }: Spanning, integral: boolean): number {
  const n = penalties.length;
  if (n < 2) return 0;
  // Prim's first edge is the cheapest at point 0. It stands in for the edge into point 0.
  const closing = tree.prices[tree.order[1]];
  let value = 0;
  let scale = 0;
  for (let x = 0; x < n; x++) {
    const price = x === 0 ? closing : tree.prices[x];
    value += price - 2 * penalties[x];
    scale += Math.abs(price) + 4 * Math.abs(penalties[x]);
  }
  // Each edge of the true 1-tree is at most `roundoff` cheaper than its β, and no 1-tree has a smaller
  // sum of β than ours. The sum above errs by less than (n + 4)·ε·scale. Four times that leaves
  // room for a checker's own error, and for the margin that the checker takes in turn.
  const safe = Math.max(0, value - n * roundoff - 4 * (n + 4) * Number.EPSILON * scale);
  return integral ? Math.ceil(safe) : safe;
}
