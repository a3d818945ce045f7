import type { Random } from "../../metric/random.ts";
import type { Pass } from "./plans.ts";

/** The edges of a subproblem before they are priced, numbered as in `Subproblem`. */
export interface EdgeList {
  readonly size: number;
  readonly pointAt: Int32Array;
  readonly fixed: Uint8Array;
  /** For each edge, its cost in the instance. */
  readonly length: Float64Array;
  /** For each edge, its frequency. */
  readonly frequency: readonly number[];
  /** For each point, its Held-Karp penalty. */
  readonly penalties: Float64Array;
}

/**
 * The costs that the dynamic program minimises, and the prices by which it ranks states. `unit` is
 * the mean length of the tour's edges that may go, in which a pass states its biases.
 */
export function priced(
  { size, pointAt, fixed, length, frequency, penalties }: EdgeList,
  { perturbation, ceiling, tourBias, frequencyBias }: Pass,
  random: Random,
): { cost: Float64Array; price: Float64Array; unit: number } {
  const free = length.subarray(0, size).filter((_, edge) => !fixed[edge]);
  const unit = free.reduce((sum, each) => sum + each, 0) / free.length;

  // The penalties add the same to every tour, but make unfinished ones fairer to compare. Only a
  // perturbation changes which tour is best.
  const cost = length.map((plain, edge) => {
    if (fixed[edge]) return 0;
    const off = perturbation
      ? perturbation.discount * frequency[edge] + perturbation.noise * (random() - 0.5)
      : 0;
    return plain * (1 - off) + penalties[pointAt[2 * edge]] + penalties[pointAt[2 * edge + 1]];
  });

  const cheapest = new Float64Array(size).fill(Infinity);
  pointAt.forEach((x, end) => {
    if (!fixed[end >> 1]) cheapest[x] = Math.min(cheapest[x], cost[end >> 1]);
  });
  // A portal's price is half of its edge, and a bias. Without the bias, tables fill with states that
  // look cheap only because they leave the hard part of the tour to other clusters.
  const price = new Float64Array(pointAt).map((x, end) => {
    const edge = end >> 1;
    if (fixed[edge]) return 0;
    // A dense group must be left by some long edge, so a long edge is not charged in full.
    const half = Math.min(cost[edge], cheapest[x] + ceiling * unit) / 2;
    return (
      half + unit * (tourBias * (edge < size ? -1 : 1) + frequencyBias * (1 - 2 * frequency[edge]))
    );
  });
  return { cost, price, unit };
}
