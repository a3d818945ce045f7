/**
 * Every statement with its cases and mutants, by the name of its folder.
 *
 * @example
 * ```ts
 * import { check, evidence } from "doubling-tsp/testing";
 *
 * check(evidence.patching, { runs: 50 }).holds; // => true
 * ```
 */
export const evidence = {};
