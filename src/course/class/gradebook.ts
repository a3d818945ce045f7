import type { Outline } from "../outline.ts";
import { csvOf } from "./csv.ts";
import type { Marked } from "./marks.ts";

/** One row for each student of the roster, in its order. A proof that is not marked is blank. */
export function gradebook(
  { sheets }: Outline,
  results: readonly Marked[],
  hasDeadline: boolean,
): string {
  const exercises = sheets.map(({ id, marks }) => `${id} (${marks})`);
  const headings = ["id", "name", "status", "total", "out of", "automatic", ...exercises];
  if (hasDeadline) headings.push("late penalty");
  const rows = results.map(({ student, status, report, standing }) => [
    ...[student.id, student.name, status, standing.total, standing.most, report.score],
    ...standing.rows.map(({ score }) => score),
    ...(hasDeadline ? [standing.penalty?.marks ?? 0] : []),
  ]);
  return csvOf([headings, ...rows]);
}
