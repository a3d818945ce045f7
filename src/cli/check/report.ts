// The terminal report of `dtsp check`: a row for each statement, with its evidence beneath it.

import { aligned, counted, figure, hanging } from "../../metric/text.ts";
import type {
  ConclusionReport,
  EnumerationReport,
  ExperimentReport,
  MutantReport,
  ObservationReport,
  SensitivityReport,
  StatementReport,
} from "../../testing/report.ts";
import { caseBlock } from "../common/cases.ts";
import { gauge, mark, paint, percent } from "../common/style.ts";

const UNJUDGED = "not applicable, or beyond the reach of an exact oracle";

/** Rows are printed as they become known, so the columns have fixed widths. */
const tableLine = (...cells: string[]): string => aligned([cells], "<24 <7 >7 >9 <16")[0];

/** The line above the rows. */
export const HEADING = paint(
  "dim",
  tableLine("  statement", "proof", "cases", "exercised", "tightness", "conclusions"),
);

/** One statement. `inDetail` adds a line for each of its conclusions and experiments. */
export function statementLines(row: StatementReport, inDetail: boolean): string[] {
  const title = `${row.id === row.name ? "" : row.id}`.padEnd(6) + row.name;
  if (row.skipped)
    return [paint("yellow", hanging(`- ${title}`.padEnd(26), `skipped: ${row.skipped}`))];
  const counts = row.sampled ?? row;
  const hasBound = row.conclusions.some(({ tightness }) => tightness !== null);
  const standing = row.errata?.length ? "erratum" : (row.standing ?? "");
  return [
    tableLine(
      `${mark(row.holds)} ${paint("bold", title)}`,
      standing,
      counts.cases.toLocaleString("en"),
      percent(counts.nonVacuous, counts.cases),
      hasBound ? gauge(row.tightness) : "–".padStart(16),
      conclusionCount(row.conclusions),
    ),
    ...(inDetail ? detailLines(row) : gapLines(row)),
    ...exhaustiveLines(row.exhaustive),
    ...experimentLines(row.experiments ?? [], inDetail),
    ...(row.mutants ?? []).map(mutantLine),
    ...(row.sensitivity ?? []).map(slipLine),
    ...failureLines(row, inDetail),
  ];
}

function conclusionCount(conclusions: readonly ConclusionReport[]): string {
  const vacuous = conclusions.filter((conclusion) => conclusion.vacuous).length;
  return `${String(conclusions.length).padStart(2)}${vacuous > 0 ? ` (${vacuous} vacuous)` : ""}`;
}

/** What a tick does not cover. */
function gapLines({ holds, nonVacuous, vacuousWhen, conclusions }: StatementReport): string[] {
  const unjudged = conclusions.filter(({ cases }) => cases === 0).map(({ name }) => name);
  const gaps = [
    nonVacuous === 0 && hanging("    - vacuous     ", vacuousWhen),
    unjudged.length > 0 && hanging("    - unjudged    ", `${unjudged.join(", ")}: ${UNJUDGED}`),
  ];
  return gaps.flatMap((gap) => (gap && holds ? [paint("yellow", gap)] : []));
}

function detailLines(row: StatementReport): string[] {
  const { says, vacuousWhen, conclusions } = row;
  const lines = conclusions.flatMap(({ name, form, cases, holds, tightness, ...rest }) => {
    const sign = cases === 0 ? paint("yellow", "-") : mark(holds);
    const count = cases.toLocaleString("en");
    const head = `${name} (${form})`;
    const tail = tightness === null ? "" : `${" ".repeat(13)}${gauge(tightness)}`;
    const notes = [
      ...(rest.says === name ? [] : [rest.says]),
      // A statement with no standing is a user's own, and Lean has never seen it.
      ...(form === "erratum" || !row.standing
        ? []
        : [`Proved in Lean by: ${rest.machineChecked ?? "none"}`]),
      ...(rest.vacuous ? [`Vacuous: ${rest.vacuous}`] : []),
      ...(cases === 0 ? [`Unjudged: ${UNJUDGED}`] : []),
    ];
    return [
      `    ${sign} ${head} ${count.padStart(Math.max(0, 35 - head.length))}${tail}`,
      ...notes.map((note) => paint("dim", hanging("        ", note))),
    ];
  });
  const heading = says === row.name ? [] : [hanging("    ", says)];
  return [...heading, ...lines, hanging("    A case is vacuous when: ", vacuousWhen)];
}

/** A line of evidence beneath a row. */
function evidenceLine(holds: boolean, kind: string, text: string): string {
  return `    ${mark(holds)} ${hanging(`      ${kind.padEnd(12)}`, text).trimStart()}`;
}

function exhaustiveLines(families?: readonly EnumerationReport[]): string[] {
  return (families ?? []).map(({ holds, cases, nonVacuous, covers }) => {
    const counts = `${counted(cases, "case")}, ${nonVacuous.toLocaleString("en")} exercised`;
    const extent = holds ? `all ${counts}` : `stopped after ${counts}`;
    return evidenceLine(holds && cases > 0, "exhaustive", `${extent}: ${covers}`);
  });
}

function experimentLines(all: readonly ExperimentReport[], inDetail: boolean): string[] {
  const sizeOf = (observations: readonly ObservationReport[]): string => {
    const draws = Math.max(0, ...observations.map(({ draws }) => draws));
    return `${counted(observations.length, "mean")} of up to ${counted(draws, "draw")}`;
  };
  if (!inDetail && all.length > 0 && all.every(({ holds }) => holds)) {
    const size = sizeOf(all.flatMap(({ observations }) => observations));
    return [evidenceLine(true, "statistical", `${size}, against exact expectations`)];
  }
  return all.flatMap(({ name, says, holds, observations }) => [
    evidenceLine(holds, "statistical", `${name}: ${says} (${sizeOf(observations)})`),
    ...observations
      .filter((observation) => !observation.holds)
      .slice(0, 3)
      .map(({ what, observed, accepted: [low, high] }) => {
        const range = `${figure(low, 3)} to ${figure(high, 3)}`;
        return hanging(" ".repeat(18), `${what}: ${figure(observed, 3)}, outside ${range}`);
      }),
  ]);
}

function mutantLine({ name, mistake, killed, by, conclusion, afterCases }: MutantReport): string {
  const how = by === "sampled" ? `case ${afterCases}` : by === "pinned" ? "pinned input" : by;
  // A wrong claim goes by its mutant's name.
  const fate = conclusion === name ? `refuted (${how})` : `killed by ${conclusion} (${how})`;
  return evidenceLine(killed, "mutant", `${name}: ${killed ? fate : `survives. ${mistake}`}`);
}

function slipLine(slip: SensitivityReport): string {
  const { parameter, change, caught, by, conclusion, afterCases, loose } = slip;
  const how = by === "sampled" ? `case ${afterCases}` : by;
  const missed = loose === undefined ? "nothing notices" : `loose. ${loose}`;
  const fate = caught ? `caught by ${conclusion} (${how})` : missed;
  return evidenceLine(caught || loose !== undefined, "slip", `${parameter} ${change}: ${fate}`);
}

function failureLines(
  { errata = [], counterexample, problems }: StatementReport,
  inDetail: boolean,
): string[] {
  const printed = errata.flatMap((erratum, index) => {
    const { conclusion, because = "", foundUnaidedAfter } = erratum;
    const size = counted(erratum.counterexample.distances.length, "point");
    const unaided = foundUnaidedAfter
      ? `Random cases find a failure unaided, at case ${foundUnaidedAfter}.`
      : "These random cases did not find a failure unaided.";
    const text = `${conclusion} is false on ${size}. ${because} ${unaided}`;
    // An erratum fails whatever is built, so the witness would only distract.
    const found = { ...erratum.counterexample, witness: undefined };
    const table = index === 0 || inDetail ? [caseBlock(found)] : [];
    return [evidenceLine(false, "as printed", text), ...table];
  });
  const isErratum = errata.some((erratum) => erratum.counterexample === counterexample);
  return [
    ...problems.slice(isErratum ? 1 : 0).map((problem) => paint("red", hanging("    ", problem))),
    ...(counterexample && !isErratum ? [caseBlock(counterexample)] : []),
    ...printed,
  ];
}
