import fc from "fast-check";
import { randomIndex, seededRandom } from "../metric/random.ts";
import type { Input } from "../statement/statement.ts";
import { type Counterexample, counterexampleOf, type Departure } from "./counterexample.ts";
import type { Evidence } from "./evidence.ts";
import { failsAlike, shrinkFailure } from "./shrink.ts";
import { runTrial, type Trial } from "./trial.ts";

/** How many cases to draw, and from which stream. */
export interface Sampling {
  /** The same seed gives the same cases. */
  readonly seed: number;
  /** The number of cases. */
  readonly runs: number;
}

/** The number of sampled cases, unless the evidence or the user says otherwise. */
export const DEFAULT_RUNS = 200;

/** The most trials that fast-check may spend on shrinking one failure, if no other shrink follows. */
const SHRINKS = 3000;

/** The cases near the bound. They may fill up to half of its runs. */
export function nearCases<I extends Input, W>(evidence: Evidence<I, W>, runs: number): I[] {
  return evidence.nearTheBound?.().slice(0, Math.ceil(runs / 2)) ?? [];
}

/** The cases that are no accident: those near the bound, and then those pinned to a mutant. */
export function fixedCases<I extends Input, W>(evidence: Evidence<I, W>, runs: number): I[] {
  // A mistake that only its pinned input exposes would otherwise pass, if someone really made it.
  const pinned = Object.values(evidence.mutants ?? {}).flatMap(({ construct, pinned }) =>
    construct && pinned ? [pinned()] : [],
  );
  return [...nearCases(evidence, runs), ...pinned].slice(0, Math.ceil(runs / 2));
}

/** All the cases that a check samples, in its order. */
export function checkedCases<I extends Input, W>(
  evidence: Evidence<I, W>,
  { seed, runs }: Sampling,
): I[] {
  const fixed = fixedCases(evidence, runs);
  return [...fixed, ...sampleCases(evidence, { seed, runs: runs - fixed.length })];
}

/** The random cases that {@link search} tries, in the same order. */
export function sampleCases<I extends Input, W>(evidence: Evidence<I, W>, sampling: Sampling): I[] {
  return fc.sample(evidence.cases, parametersFor(evidence, sampling));
}

/**
 * Tries random cases until `stopsAt` accepts a trial, and returns that case as fast-check shrinks
 * it. `stopsAt` sees each drawn case once, and none of the shrunk ones.
 */
export function search<I extends Input, W>(
  evidence: Evidence<I, W>,
  sampling: Sampling,
  stopsAt: (trial: Trial<W>, input: I) => boolean,
): I | undefined {
  let first: Trial<W> | undefined;
  let shrinks = evidence.beyondCases ? SHRINKS / 6 : SHRINKS;
  const passes = (input: I): boolean => {
    if (first) return --shrinks < 0 || !failsAlike(first, runTrial(evidence.statement, input));
    const trial = runTrial(evidence.statement, input);
    if (stopsAt(trial, input)) first = trial;
    // fast-check draws another case in its place, and gives up after a hundred for each run.
    fc.pre(!trial.skipped);
    return !first;
  };
  const run = fc.check(fc.property(evidence.cases, passes), parametersFor(evidence, sampling));
  if (run.counterexample && !first) throw run.errorInstance;
  return run.counterexample?.[0];
}

/** Shrinks an input on which the statement fails, and writes it down. */
export function shrunkCounterexample<I extends Input, W>(
  evidence: Evidence<I, W>,
  input: I,
  failed: Trial<W>,
  departure?: Departure,
): Counterexample | null {
  const smallest = shrinkFailure(evidence, input);
  // A failure that only exact arithmetic sees, or that does not recur, is reported as it was found.
  const again = runTrial(evidence.statement, smallest);
  const { failure, witness } = again.failure ? again : failed;
  return failure ? counterexampleOf(evidence, smallest, failure, { ...departure, witness }) : null;
}

/**
 * Each statement has its own stream, so its cases do not depend on which others are checked.
 * fast-check's bias towards tiny values is off: it would make many cases vacuous.
 */
function parametersFor(
  { statement }: { statement: { id: string } },
  { seed, runs }: Sampling,
): { seed: number; numRuns: number; unbiased: true } {
  const own = randomIndex(seededRandom(seed, "cases", statement.id), 2 ** 31);
  return { seed: own, numRuns: runs, unbiased: true };
}
