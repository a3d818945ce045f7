import type { Metric } from "../../src/metric/metric.ts";
import type { SchemeInput } from "./scheme.ts";

/** On up to six points, these make every point a portal and every tour light. */
export const ALL_LIGHT = { depth: 20, r: 6, guesses: 1 };

/** A case with the smallest parameters of the program and a small q, unless it says otherwise. */
export function schemeCase(metric: Metric, chosen: Partial<SchemeInput> = {}): SchemeInput {
  const program = { ddim: 2, depth: 0, r: 2, guesses: 1, seed: 1 };
  return { metric, epsilon: 1 / 20, s: 2, q: 1 / 2, delta: 1 / 36, ...program, ...chosen };
}
