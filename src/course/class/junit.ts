import { element, escapeMarkup } from "../../draw/markup.ts";
import { describeTest } from "../feedback/text.ts";
import type { Outline } from "../outline.ts";
import type { Marked, Score } from "./marks.ts";

/** A suite for each student and a case for each exercise. A proof that is not marked is skipped. */
export function junit({ name }: Outline, results: readonly Marked[]): string {
  const suites = results.map((result) => {
    const { rows } = result.standing;
    const cases = rows.map((row) => `\n    ${testCase(name, result, row)}`).join("");
    return `\n  ${element("testsuite", { name: result.student.id, ...counts(rows) }, `${cases}\n  `)}`;
  });
  const all = counts(results.flatMap(({ standing }) => standing.rows));
  const root = element("testsuites", { name, ...all }, `${suites.join("")}\n`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}

function isFailed({ score, sheet }: Score): boolean {
  return score !== undefined && score < sheet.marks;
}

function counts(rows: readonly Score[]): Record<string, number> {
  const skipped = rows.filter(({ score }) => score === undefined).length;
  return { tests: rows.length, failures: rows.filter(isFailed).length, errors: 0, skipped };
}

function testCase(assignment: string, { student, report }: Marked, row: Score): string {
  const { sheet, score, comment } = row;
  const test = report.tests.find(({ name }) => name === sheet.id);
  const why = escapeMarkup([comment, test && describeTest(test)].filter(Boolean).join("\n\n"));
  const type = test?.failures[0]?.cause ?? "marked";
  let verdict = "";
  if (score === undefined) verdict = element("skipped", { message: "Not marked yet." });
  if (isFailed(row))
    verdict = element("failure", { message: `${score} of ${sheet.marks}`, type }, why);
  return element("testcase", { classname: `${assignment}.${student.id}`, name: sheet.id }, verdict);
}
