// The marks that an instructor gives: for proofs, and in place of automatic ones. They live in a
// file of their own, which grading reads and never rewrites.
import { existsSync } from "node:fs";
import { writeWhole } from "../../formats/files.ts";
import { quoted } from "../../formats/text.ts";
import { InputError } from "../../metric/input-error.ts";
import { canonicalId } from "../grading/grade.ts";
import type { Report } from "../grading/report.ts";
import { type Outline, type Sheet, total } from "../outline.ts";
import { csvOf, readNamedRows } from "./csv.ts";
import type { Student } from "./roster.ts";

/** One student's marks and comments, by exercise. */
type Marks = ReadonlyMap<string, { readonly marks?: number; readonly comment: string }>;

/** What counts for one exercise. */
export interface Score {
  readonly sheet: Sheet;
  /** Missing for a proof that has not been marked. */
  readonly score?: number;
  readonly automatic?: number;
  readonly comment?: string;
}

/** Where a student stands, once the instructor's marks are counted. */
export interface Standing {
  readonly rows: readonly Score[];
  readonly total: number;
  readonly most: number;
}

/** One student's automatic marks. Unless the status is "graded", they are all 0. */
export interface Graded {
  readonly student: Student;
  readonly status: "graded" | "missing" | "problem";
  readonly problem?: string;
  readonly report: Report;
  /** Whether an earlier run's report still stood. */
  readonly reused: boolean;
}

/** The same, with the instructor's marks. */
export interface Marked extends Graded {
  readonly standing: Standing;
}

const HEADINGS = { id: ["id"], exercise: ["exercise"], marks: ["marks"], comment: ["comment"] };

export function marksOf({ sheets }: Outline, report: Report, marks?: Marks): Standing {
  const rows = sheets.map((sheet) => {
    const automatic = report.tests.find(({ name }) => name === sheet.id)?.score;
    const given = marks?.get(sheet.id);
    return { sheet, score: given?.marks ?? automatic, automatic, comment: given?.comment };
  });
  const most = total(sheets.map((sheet) => sheet.marks));
  return { rows, total: total(rows.map(({ score }) => score ?? 0)), most };
}

/** Everyone's marks, by {@link canonicalId}. A doubtful row is refused, so that no mark is lost. */
export function readMarks(
  file: string,
  outline: Outline,
  roster: readonly Student[],
): Map<string, Marks> {
  const all = new Map(roster.map(({ id }) => [canonicalId(id), new Map()]));
  const entries = existsSync(file)
    ? readNamedRows(file, HEADINGS, ["id", "exercise", "marks"])
    : [];
  for (const { place, cells } of entries) {
    const refusal = (why: string): InputError => new InputError(`${place}: ${why}.`);
    if (cells.marks === "" && cells.comment === "") continue;
    const own = all.get(canonicalId(cells.id));
    const sheet = outline.sheets.find(({ id }) => id === cells.exercise);
    if (!own) throw refusal(`${quoted(cells.id)} is not on the roster`);
    if (!sheet) throw refusal(`there is no exercise ${quoted(cells.exercise)}`);
    if (own.has(sheet.id)) throw refusal(`${quoted(cells.id)} has a second row for ${sheet.id}`);
    const marks = cells.marks === "" ? undefined : Number(cells.marks.replace(",", "."));
    if (marks !== undefined && !(/^\d*[.,]?\d+$/.test(cells.marks) && marks <= sheet.marks)) {
      throw refusal(`${quoted(cells.marks)} is not a number from 0 to ${sheet.marks}`);
    }
    own.set(sheet.id, { marks, comment: cells.comment });
  }
  return all;
}

/** Starts the file with a blank row for each proof. One that exists is left as it is. */
export function startMarks(file: string, { sheets }: Outline, roster: readonly Student[]): void {
  if (existsSync(file)) return;
  const proofs = sheets.filter(({ kind }) => kind === "prove");
  const rows = proofs.flatMap((proof) => roster.map(({ id }) => [id, proof.id, "", ""]));
  writeWhole(file, csvOf([Object.keys(HEADINGS), ...rows]));
}
