import type { Input, Statement } from "../statement/statement.ts";
import { counterexampleOf } from "./counterexample.ts";
import type { Evidence } from "./evidence.ts";
import type { ErratumReport } from "./report.ts";
import { type Sampling, sampleCases, shrunkCounterexample } from "./search.ts";
import type { Tally } from "./tally.ts";
import { refutes, runTrial } from "./trial.ts";
import { withConclusions } from "./variants.ts";

/** The names of the conclusions that are false as printed. */
export function errataOf({ conclusions }: Statement): string[] {
  return Object.keys(conclusions).filter((name) => conclusions[name].form === "erratum");
}

/**
 * Refutes each erratum by the counterexamples on record, and sees whether random cases alone would
 * have found one. An erratum that nothing refutes is left out. The smallest comes first.
 */
export function refuteErrata<I extends Input, W>(
  evidence: Evidence<I, W>,
  sampling: Sampling,
  tally: Tally,
): ErratumReport[] {
  const { statement, errata = [] } = evidence;
  const names = errataOf(statement);
  const cases = names.length > 0 ? sampleCases(evidence, sampling) : [];
  const refute = (conclusion: string): ErratumReport[] => {
    const printed = withConclusions(evidence, [conclusion]);
    const found = cases.findIndex((input) => {
      const trial = runTrial(printed.statement, input);
      return refutes(trial) && trial.exercised;
    });
    const heading = { conclusion, foundUnaidedAfter: found < 0 ? null : found + 1 };
    const recorded = errata.filter((erratum) => erratum.conclusion === conclusion);
    for (const erratum of recorded) {
      const input = erratum.input();
      const trial = runTrial(printed.statement, input);
      if (!trial.failure || !refutes(trial)) continue;
      tally.note(trial.findings[0]);
      const counterexample = counterexampleOf(evidence, input, trial.failure, trial);
      return [{ ...heading, because: erratum.because, counterexample }];
    }
    if (found < 0) return [];
    const trial = runTrial(printed.statement, cases[found]);
    tally.note(trial.findings[0]);
    const counterexample = shrunkCounterexample(printed, cases[found], trial);
    return counterexample ? [{ ...heading, counterexample }] : [];
  };
  const sizeOf = ({ counterexample }: ErratumReport): number => counterexample.distances.length;
  return names.flatMap(refute).sort((a, b) => sizeOf(a) - sizeOf(b));
}
