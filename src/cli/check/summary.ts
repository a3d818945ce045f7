// The closing lines of `dtsp check`: the verdict, and how to replay a failure.

import type { CsvOptions } from "../../formats/csv/sheet.ts";
import { counted, hanging } from "../../metric/text.ts";
import { sum } from "../../statement/oracles.ts";
import type { StatementReport } from "../../testing/report.ts";
import { FALSE_ALARM } from "../../testing/statistics.ts";
import type { CaseFlags, SurveyFlags } from "../common/cases.ts";
import { shellWord } from "../common/output.ts";
import { checkCommand, type Subject } from "../common/statements.ts";
import { mark, paint } from "../common/style.ts";

/** The flags of `dtsp check`, which a rerun repeats. */
export interface CheckFlags extends CaseFlags, SurveyFlags, CsvOptions {
  readonly runs?: number;
  readonly exhaustive?: boolean;
  readonly quick?: boolean;
  readonly mutants?: boolean;
  readonly sensitivity?: boolean;
  readonly asPrinted?: boolean;
  readonly input?: string;
  readonly replay?: string;
  readonly verbose?: boolean;
}

/** All that follows the last row. `size` is that of the user's instance, if there is one. */
export function summaryLines(
  rows: readonly StatementReport[],
  subjects: readonly Subject[],
  flags: CheckFlags,
  size = 0,
): string[] {
  const legend = [
    "exercised: the share of cases that were not vacuous.",
    "tightness: the largest lhs/rhs of any bound; 1.00 means that some case met one exactly.",
  ];
  if (rows.some(({ experiments }) => experiments?.length)) {
    const chance = FALSE_ALARM.toExponential();
    legend.push(`statistical: together, these tests raise a false alarm with chance ≤ ${chance}.`);
  }
  const notes = legend.map((line) => paint("dim", `  ${line}`));
  return [
    "",
    ...notes,
    "",
    verdict(rows),
    ...parts(rows, size),
    ...remedies(rows, subjects, flags),
  ];
}

function verdict(rows: readonly StatementReport[]): string {
  const checked = rows.filter(({ skipped }) => !skipped);
  if (checked.length === 0) return `${paint("yellow", "-")} Nothing could be checked.`;
  const held = checked.filter(({ holds }) => holds).length;
  const cases = counted(sum(rows.map((row) => row.cases)), "case");
  const facts = [`${held} of ${counted(checked.length, "statement")} held, on ${cases}.`];
  if (checked.length < rows.length) facts.push(`${rows.length - checked.length} skipped.`);
  const mutants = rows.flatMap((row) => row.mutants ?? []);
  const killed = mutants.filter((mutant) => mutant.killed).length;
  if (mutants.length > 0) facts.push(`${killed} of ${counted(mutants.length, "mutant")} killed.`);
  return `${mark(held === checked.length)} ${facts.join(" ")}`;
}

/** Which statements saw only a part of the instance. A case of one point stands for no part. */
function parts(rows: readonly StatementReport[], size: number): string[] {
  const partial = rows.filter(({ points = 0 }) => points > 1 && points < size);
  return [...new Set(partial.map(({ points }) => points))].map((points = 0) => {
    const ids = partial.filter((row) => row.points === points).map(({ id }) => id);
    return hanging(
      "  ",
      `Checked on parts of up to ${counted(points, "point")}: ${ids.join(", ")}.`,
    );
  });
}

function remedies(
  rows: readonly StatementReport[],
  subjects: readonly Subject[],
  flags: CheckFlags,
): string[] {
  const failed = rows.filter(({ holds }) => !holds);
  if (failed.length === 0) return [];
  const ids = failed.map(({ id }) => id).join(", ");
  const onlyAsPrinted = failed.every(
    ({ problems, errata, counterexample }) =>
      problems.length === 1 && errata?.[0]?.counterexample === counterexample,
  );
  const why = onlyAsPrinted ? ", but only as printed: the corrected forms held" : "";
  const subjectOf = (row: StatementReport): Subject => subjects[rows.indexOf(row)];
  const lines = [
    hanging("  Failed:  ", ids + why),
    `  Rerun:   ${rerun(subjectOf(failed[0]), flags)}`,
  ];
  const example = failed.find((row) => row.counterexample);
  if (example && flags.out === undefined) {
    lines.push(`  Save:    ${rerun(subjectOf(example), flags)} --out case.json --svg case.svg`);
    lines.push(`  Replay:  ${checkCommand(subjectOf(example), "case.json")}`);
  }
  return lines;
}

/** The command that repeats one row. */
function rerun(subject: Subject, flags: CheckFlags): string {
  const { seed, runs, input, as, columns, separator, decimal } = flags;
  const valued = { seed, runs, input, as, columns, separator, decimal };
  const words = [
    checkCommand(subject),
    ...Object.entries(valued).map(([name, value]) => {
      const word = value === "-" ? value : shellWord(String(value).replace("\t", "tab"));
      return value !== undefined && `--${name} ${word}`;
    }),
    flags.exhaustive && (flags.quick ? "--quick" : "--exhaustive"),
    flags.mutants && "--mutants",
    flags.sensitivity && "--sensitivity",
    flags.asPrinted && "--as-printed",
  ];
  return words.filter(Boolean).join(" ");
}
