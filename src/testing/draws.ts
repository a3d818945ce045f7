// What the experiments on random constructions share.
import fc from "fast-check";
import { type Random, randomIndex } from "../metric/random.ts";
import { range, sum } from "../statement/oracles.ts";
import type { Observation } from "./evidence.ts";

/** A number in [0, 1] that depends on an outcome, and its exact expectation. */
export interface Measure<W> {
  readonly what: string;
  readonly expected: number;
  of(outcome: W): number | boolean;
}

/** Seeds for cases. */
export const seeds = fc.nat(1_000_000);

/** A seed for one draw of an experiment. There are so many that draws are as good as independent. */
export function freshSeed(random: Random): number {
  return randomIndex(random, 2 ** 32);
}

/** The mean of each measure over `draws` outcomes. */
export function observe<W>(
  draws: number,
  draw: () => W,
  measures: readonly Measure<W>[],
): Observation[] {
  const outcomes = range(draws).map(draw);
  return measures.map(({ what, expected, of }) => {
    const observed = sum(outcomes.map((outcome) => Number(of(outcome)))) / draws;
    return { what, draws, observed, expected };
  });
}
