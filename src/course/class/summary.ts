import { type Html, html, page } from "../feedback/html.ts";
import { type Outline, type Sheet, total } from "../outline.ts";
import { ISOLATION } from "../sandbox/limits.ts";
import type { Marked } from "./marks.ts";

/** How a class did. Averages and mistakes count only those who handed something in. */
export interface Summary {
  readonly assignment: string;
  readonly isolation: readonly string[];
  readonly students: readonly {
    readonly id: string;
    readonly name: string;
    readonly status: Marked["status"];
    readonly problem?: string;
    readonly score: number;
    readonly total: number;
    readonly reused: boolean;
  }[];
  /** Entries of the folder of submissions that match nobody on the roster. */
  readonly unlisted: readonly string[];
  readonly exercises: readonly Spread[];
  /** The commonest first. */
  readonly mistakes: readonly Mistake[];
}

interface Spread {
  readonly name: string;
  readonly max_score: number;
  readonly marked: number;
  readonly mean?: number;
  readonly full: number;
}

interface Mistake {
  readonly exercise: string;
  readonly mistake: string;
  readonly students: string[];
}

export function summarise(
  outline: Outline,
  results: readonly Marked[],
  unlisted: readonly string[],
): Summary {
  const graded = results.filter(({ status }) => status === "graded");
  const scoresAt = (k: number): number[] =>
    graded.flatMap(({ standing }) => standing.rows[k].score ?? []);
  return {
    assignment: outline.name,
    isolation: ISOLATION,
    students: results.map(({ student, status, problem, report, standing, reused }) => {
      return { ...student, status, problem, score: report.score, total: standing.total, reused };
    }),
    unlisted,
    exercises: outline.sheets.map((sheet, k) => spreadOf(sheet, scoresAt(k))),
    mistakes: mistakesOf(graded),
  };
}

function spreadOf({ id, marks }: Sheet, scores: readonly number[]): Spread {
  const mean = scores.length > 0 ? total([total(scores) / scores.length]) : undefined;
  const full = scores.filter((score) => score === marks).length;
  return { name: id, max_score: marks, marked: scores.length, mean, full };
}

function mistakesOf(results: readonly Marked[]): Mistake[] {
  const found = new Map<string, Mistake>();
  for (const { student, report } of results) {
    for (const { name, failures } of report.tests) {
      for (const { summary: mistake } of failures) {
        const key = `${name} ${mistake}`;
        if (!found.has(key)) found.set(key, { exercise: name, mistake, students: [] });
        found.get(key)?.students.push(student.id);
      }
    }
  }
  return [...found.values()].sort((a, b) => b.students.length - a.students.length);
}

/** What the instructor should see to, a line for each. */
export function looseEnds({ students, unlisted }: Summary): string[] {
  const missing = students.filter(({ status }) => status === "missing").map(({ id }) => id);
  return [
    ...(missing.length > 0 ? [`No submission: ${missing.join(", ")}`] : []),
    ...(unlisted.length > 0 ? [`Not on the roster, so not graded: ${unlisted.join(", ")}`] : []),
    ...students.flatMap(({ id, problem }) => (problem ? `${id} is not graded: ${problem}` : [])),
  ];
}

export function summaryPage({ title }: Outline, summary: Summary): string {
  const { students, exercises, mistakes } = summary;
  const graded = students.filter(({ status }) => status === "graded").length;
  const mistakeRow = ({ exercise, mistake, students }: Mistake): Html =>
    html`<tr><td class="n">${students.length}</td><td class="name">${exercise}</td>
<td><details><summary>${mistake}</summary>${students.join(", ")}</details></td></tr>`;
  const exerciseRow = ({ name, mean, max_score, full, marked }: Spread): Html =>
    html`<tr><td>${name}</td><td class="n">${mean ?? "–"} / ${max_score}</td>
<td class="n">${marked > 0 ? `${full} of ${marked}` : "not marked"}</td></tr>`;
  return page(
    `${title}: the class`,
    html`<h1>${title}</h1><p class="faint">${summary.assignment}: ${graded} of ${students.length} students graded</p>
${looseEnds(summary).map((line) => html`<p class="bad">${line}</p>`)}
<h2>What went wrong most</h2>
<table><thead><tr><th class="n">Students</th><th>Exercise</th><th>Mistake</th></tr></thead>
<tbody>${mistakes.map(mistakeRow)}</tbody></table>
<h2>Exercises</h2>
<table><thead><tr><th>Exercise</th><th class="n">Mean</th><th class="n">Full marks</th></tr></thead>
<tbody>${exercises.map(exerciseRow)}</tbody></table>`,
  );
}
