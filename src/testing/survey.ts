// A check that also writes down each case that it sampled, so that one can see what was tested.
import { distanceMatrix } from "../metric/metric.ts";
import type { Input } from "../statement/statement.ts";
import { type CheckOptions, check } from "./check.ts";
import { describeInput } from "./describe.ts";
import type { Evidence } from "./evidence.ts";
import { dataOf, isTour, readably } from "./fields.ts";
import { familyOf } from "./generators/table.ts";
import type { StatementReport } from "./report.ts";
import { tightnessOf } from "./tally.ts";
import type { Trial } from "./trial.ts";

/** One sampled case. */
export interface SurveyedCase {
  /** The input. */
  readonly input: Input;
  /** Whether the statement fixes it, as near a bound or pinned to a mutant, or it was drawn. */
  readonly origin: "fixed" | "random";
  /** What became of it. A `skipped` one was refused by `fc.pre`. */
  readonly outcome: "exercised" | "vacuous" | "skipped" | "failed";
  /** Why it was not exercised, or "" if it was. */
  readonly reason: string;
  /** Its number of points, its family of metrics, and the value or the size of each other field. */
  readonly features: Readonly<Record<string, number | string>>;
  /** `lhs / rhs` for each bound that applied. */
  readonly tightness: Readonly<Record<string, number>>;
}

/** A check, with the cases that it sampled. */
export interface Survey {
  /** What {@link check} returns. */
  readonly report: StatementReport;
  /** The sampled cases, in order. */
  readonly cases: readonly SurveyedCase[];
}

/**
 * {@link check}, keeping each sampled case, for {@link surveyPage} and {@link observationLines}.
 *
 * @example
 * ```ts
 * import { evidence, survey, surveyPage } from "doubling-tsp/testing";
 *
 * const seen = survey(evidence.patching, { runs: 50 });
 * seen.cases.length; // => 50
 * surveyPage([seen]).startsWith("<!doctype html>"); // => true
 * ```
 */
export function survey<I extends Input, W>(
  evidence: Evidence<I, W>,
  options: CheckOptions<I, W> = {},
): Survey {
  const cases: SurveyedCase[] = [];
  const report = check(evidence, {
    ...options,
    onSampling: () => cases.splice(0),
    onCase(input, trial, origin) {
      const bounds = trial.findings.filter(({ kind }) => kind === "bound");
      const tightness = Object.fromEntries(bounds.map((one) => [one.conclusion, tightnessOf(one)]));
      const fate = fateOf(trial, evidence.statement.vacuousWhen);
      cases.push({ input, origin, ...fate, features: featuresOf(input), tightness });
    },
  });
  return { report, cases };
}

function fateOf(
  { skipped, failure, exercised, findings }: Trial<unknown>,
  vacuousWhen: string,
): Pick<SurveyedCase, "outcome" | "reason"> {
  if (skipped) return { outcome: "skipped", reason: "fc.pre refused it" };
  if (failure) return { outcome: "failed", reason: failure.says };
  if (exercised) return { outcome: "exercised", reason: "" };
  const reason = findings.length > 0 ? vacuousWhen : "no conclusion applies";
  return { outcome: "vacuous", reason };
}

function featuresOf(input: Input): SurveyedCase["features"] {
  const { metric } = input;
  const fields = Object.entries(dataOf(input)).filter(([name]) => name !== "seed");
  return {
    points: metric.size,
    family: familyOf(metric) ?? "built for the statement",
    ...Object.fromEntries(fields.flatMap(([name, value]) => measuresOf(name, value))),
  };
}

function measuresOf(name: string, given: unknown): [string, number | string][] {
  const value = readably(name, given);
  if (value === undefined) return [];
  if (Array.isArray(value)) return [[`size of ${name}`, value.length]];
  if (isTour(value)) {
    return [[name, value.closed ? "closed" : "open"], ...measuresOf(name, value.points)];
  }
  if (typeof value !== "object" || value === null) {
    return [[name, typeof value === "number" ? value : String(value)]];
  }
  return Object.entries(value).flatMap(([key, part]) => measuresOf(`${name}.${key}`, part));
}

/**
 * The cases as JSON lines, in the format of Hypothesis's observations, which Tyche reads. A vacuous
 * or skipped case has the status `gave_up`.
 *
 * @param runStart - When the run began, in seconds since 1970. Tyche groups cases by it.
 */
export function observationLines(surveys: readonly Survey[], runStart: number): string {
  const statuses = {
    exercised: "passed",
    vacuous: "gave_up",
    skipped: "gave_up",
    failed: "failed",
  };
  const lines = surveys.flatMap(({ report, cases }) =>
    cases.map(({ input, origin, outcome, reason, features, tightness }) => ({
      type: "test_case",
      run_start: runStart,
      property: report.name,
      status: statuses[outcome],
      status_reason: reason,
      representation: describeInput(input),
      arguments: { distances: distanceMatrix(input.metric), ...dataOf(input) },
      how_generated: origin,
      features: {
        ...features,
        ...Object.fromEntries(
          Object.entries(tightness).map(([name, x]) => [`tightness: ${name}`, x]),
        ),
      },
      coverage: null,
      timing: {},
      metadata: {},
    })),
  );
  return lines.map((line) => `${JSON.stringify(line, readably)}\n`).join("");
}
