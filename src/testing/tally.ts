import { ratioOf } from "../statement/conclusions.ts";
import type { Finding } from "../statement/evaluate.ts";
import type { Statement } from "../statement/statement.ts";
import type { Counterexample } from "./counterexample.ts";
import type { Evidence } from "./evidence.ts";
import type { ConclusionReport, Coverage, StatementReport } from "./report.ts";
import type { Trial } from "./trial.ts";

/** Running counts over trials. A tally also counts towards the one that it is part of. */
export class Tally {
  #cases = 0;
  #nonVacuous = 0;
  #seen = new Map<string, { cases: number; holds: boolean; tightness: number | null }>();
  #whole?: Tally;

  constructor(whole?: Tally) {
    this.#whole = whole;
  }

  /** Counts one case. */
  add(trial: Trial<unknown>): void {
    if (trial.skipped) return;
    this.#whole?.add(trial);
    this.#cases++;
    if (trial.exercised) this.#nonVacuous++;
    for (const finding of trial.findings) this.note(finding);
  }

  /** Counts one finding, but no case. */
  note(finding: Finding): void {
    const seen = this.#seen.get(finding.conclusion) ?? { cases: 0, holds: true, tightness: null };
    seen.cases++;
    seen.holds &&= finding.holds;
    if (finding.kind === "bound") {
      seen.tightness = Math.max(seen.tightness ?? 0, tightnessOf(finding));
    }
    this.#seen.set(finding.conclusion, seen);
  }

  /** The counts so far. */
  coverage(): Coverage {
    const ratios = [...this.#seen.values()].map(({ tightness }) => tightness ?? 0);
    return { cases: this.#cases, nonVacuous: this.#nonVacuous, tightness: Math.max(0, ...ratios) };
  }

  /** The counts of each conclusion. An erratum appears only if it was judged. */
  conclusions({ conclusions }: Statement): ConclusionReport[] {
    return Object.entries(conclusions)
      .filter(([name, { form }]) => form !== "erratum" || this.#seen.has(name))
      .map(([name, { says, form, kind, vacuous }]) => ({
        ...{ name, says, form, kind, vacuous },
        ...(this.#seen.get(name) ?? { cases: 0, holds: true, tightness: null }),
      }));
  }
}

/** lhs / rhs. Rounding does not lift a bound that holds above 1, and JSON has no infinity. */
export function tightnessOf(finding: Finding): number {
  return Math.min(ratioOf(finding) || 0, finding.holds ? 1 : Number.MAX_VALUE);
}

/** The part of a report that every way of checking shares. */
export function reportOf(
  { statement, standing, provedBy }: Evidence,
  tally: Tally,
  counterexample: Counterexample | null,
  otherProblems: readonly string[] = [],
): StatementReport {
  const { id, name, says, vacuousWhen } = statement;
  const problems = [...(counterexample ? [problemOf(counterexample)] : []), ...otherProblems];
  return {
    ...{ id, name, says, standing, vacuousWhen },
    holds: problems.length === 0,
    ...tally.coverage(),
    problems,
    counterexample,
    conclusions: tally.conclusions(statement).map((conclusion) => ({
      ...conclusion,
      machineChecked: provedBy?.(statement, conclusion.name) ?? null,
    })),
  };
}

function problemOf({ kind, conclusion }: Counterexample): string {
  if (kind === "hypothesis") return `A generated case breaks the hypothesis ${conclusion}.`;
  if (kind === "exception") return "The construction, or a check of its result, threw an error.";
  return `The conclusion ${conclusion} fails.`;
}
