// The paper's own formulas, for comparison with our proof's in the JSON of `dtsp params`.
import type { Constant } from "../../../lemmas/theorem/constants.ts";

/** What the paper leaves inside O(·), and what {@link paperParameters} takes for it. */
export const HIDDEN_CONSTANTS: readonly string[] = [
  "Taken as 1: the constants in diam(S) = O(n/ε), in δ = O(ε/2^(10D)), and in both exponents of q.",
  "c′ = 5.72, which is proved for Claim 2.1, and c″ = 32, the least that the paper allows.",
  "O(log n) guesses is taken as 2·log n, so that a centre fails with chance 1/n².",
];

const C_PRIME = 5.72;

/** The values that the paper's proof asks for, on n ≥ 3 points of doubling dimension D. */
export function paperParameters(n: number, epsilon: number, D: number): Record<string, Constant> {
  const { ceil, log2, log10: lg, max } = Math;
  const s = max(6, log2(n) ** (1 / (32 * D)));
  const logS = (x: number): number => lg(x) / lg(s);
  const q = D * lg(s / epsilon) + D * D * lg(2);
  const delta = lg(epsilon) - 10 * D * lg(2);
  const rTerms = [
    lg(18 * D * logS(log2(n))) + q + 6 * D * lg(2),
    D * lg((2 * C_PRIME * D) / epsilon),
    2 * D * lg((4 * s) / epsilon),
  ];
  const largest = max(...rTerms);
  const r = largest + lg(rTerms.reduce((sum, term) => sum + 10 ** (term - largest), 0));
  const row = (meaning: string, formula: string, log10: number): Constant => ({
    meaning,
    formula,
    log10,
  });
  return {
    s: row("ratio of scales", "max(6, (log n)^(1/(c″D)))", lg(s)),
    L: row("levels", "⌈log_s(n/ε)⌉", lg(ceil(logS(n / epsilon)))),
    M: row(
      "portal fineness",
      "least power of s ≥ D·log_s(n)/ε",
      lg(s) * ceil(logS((D * logS(n)) / epsilon)),
    ),
    m: row("portals", "(8sD·log_s(n)/ε)^D", D * lg((8 * s * D * logS(n)) / epsilon)),
    r: row(
      "crossings, if the tour is q-sparse",
      "18q·2^(6D)·D·log_s(log n) + (2c′D/ε)^D + (4s/ε)^(2D)",
      r,
    ),
    q: row("density", "(s/ε)^D·2^(D²)", q),
    qForSplit: row(
      "q that 3.3 needs",
      "(1+16ε)·(s/(εδ))^(4D)/ε",
      lg((1 + 16 * epsilon) / epsilon) + 4 * D * (lg(s / epsilon) - delta),
    ),
    delta: row("annulus width", "ε/2^(10D)", delta),
    guesses: row("radii per centre", "⌈2·log n⌉", lg(ceil(2 * log2(n)))),
  };
}
