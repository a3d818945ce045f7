import { power } from "../../src/metric/power.ts";

/**
 * F(r): the chance that a random radius at scale `a` is at most r. Radii lie in [a, 2a], with
 * density proportional to 2^(−8·ddim·r/a).
 *
 * @example
 * ```ts
 * import { radiusDistribution } from "doubling-tsp/lemmas";
 *
 * [16, 17, 32].map((r) => radiusDistribution(16, 2, r).toFixed(2)); // => ["0.00", "0.50", "1.00"]
 * ```
 */
export function radiusDistribution(a: number, ddim: number, r: number): number {
  const x = Math.min(1, Math.max(0, r / a - 1));
  return (1 - power(2, -8 * ddim * x)) / (1 - power(2, -8 * ddim));
}

/**
 * The radius r with F(r) = u. A uniform u in [0, 1) gives the paper's exponential radius.
 *
 * @example
 * ```ts
 * import { exponentialRadius } from "doubling-tsp/lemmas";
 *
 * // At D = 2, half of the radii lie in the first sixteenth of [16, 32].
 * exponentialRadius(16, 2, 1 / 2).toFixed(2); // => "17.00"
 * ```
 */
export function exponentialRadius(a: number, ddim: number, u: number): number {
  return a * (1 - Math.log2(1 - u * (1 - power(2, -8 * ddim))) / (8 * ddim));
}
