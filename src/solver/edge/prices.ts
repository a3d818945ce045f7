import type { Random } from "../../metric/random.ts";
import type { Pass } from "./plans.ts";

/** A piece before it is priced. Its edges are numbered as in `Piece`. */
export interface Outline {
  readonly size: number;
  readonly pointAt: Int32Array;
  readonly fixed: Uint8Array;
  /** For each edge, its cost in the instance. */
  readonly length: Float64Array;
  /** For each edge, the belief in it. */
  readonly belief: readonly number[];
  /** For each point, its Held-Karp penalty. */
  readonly penalties: Float64Array;
}

/** The mean length of the tour's edges that may go: the unit in which a pass states its biases. */
export function unitOf({ size, fixed, length }: Outline): number {
  let sum = 0;
  let count = 0;
  for (let edge = 0; edge < size; edge++) {
    if (fixed[edge]) continue;
    sum += length[edge];
    count++;
  }
  return sum / count;
}

/**
 * What the dynamic program minimises. The penalties add the same to every tour, but make unfinished
 * ones fairer to compare. Only steering changes which tour is best.
 */
export function costsOf(outline: Outline, { steering }: Pass, random: Random): Float64Array {
  const { pointAt, fixed, length, belief, penalties } = outline;
  return length.map((plain, edge) => {
    if (fixed[edge]) return 0;
    const discount = steering
      ? steering.pull * belief[edge] + steering.noise * (random() - 0.5)
      : 0;
    return plain * (1 - discount) + penalties[pointAt[2 * edge]] + penalties[pointAt[2 * edge + 1]];
  });
}

/**
 * What a state pays for each portal: half of the edge, and a bias. Without the bias, tables fill with
 * states that look cheap only because they leave the hard part of the tour to other clusters.
 */
export function pricesOf(outline: Outline, cost: Float64Array, pass: Pass): Float64Array {
  const { size, pointAt, fixed, belief } = outline;
  const unit = unitOf(outline);
  const cheapest = new Float64Array(size).fill(Infinity);
  pointAt.forEach((x, end) => {
    if (!fixed[end >> 1]) cheapest[x] = Math.min(cheapest[x], cost[end >> 1]);
  });
  return new Float64Array(pointAt).map((x, end) => {
    const edge = end >> 1;
    if (fixed[edge]) return 0;
    // A dense group must be left by some long edge, so a long edge is not charged in full.
    const half = Math.min(cost[edge], cheapest[x] + pass.ceiling * unit) / 2;
    const disloyalty = edge < size ? -1 : 1;
    const disbelief = 1 - 2 * belief[edge];
    return half + unit * (pass.loyalty * disloyalty + pass.trust * disbelief);
  });
}
