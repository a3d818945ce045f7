// Rows that stand beside a table's data, and hold none of it.
import { InputError } from "../../metric/input-error.ts";
import type { CsvRow } from "../table.ts";
import { isNumeric } from "./cells.ts";
import { TITLE_ROWS } from "./sheet.ts";

const UNIT = /^(|-|[([].*[)\]]|[kcm]?m|mi|miles|ft|deg(rees)?|°|s|min|h|units?)$/i;

/**
 * Drops the counts above a table, units below its header, and a footnote below it.
 * Counts such as "7 9", of the points and then the rows, declare a graph.
 */
export function withoutRemarks(
  all: readonly CsvRow[],
  header?: boolean,
): { rows: CsvRow[]; declared?: number } {
  const rows = all.filter((_, i) => !isUnits(all, i));
  if (endsWithFootnote(rows)) rows.pop();
  const start = rows.findIndex(({ cells }) => !cells[0].startsWith("#"));
  for (const end of [start + 1, start + 2]) {
    const counts = rows.slice(start, end).flatMap(({ cells }) => cells);
    const body = rows.slice(end);
    if (start < 0 || !areCounts(counts, body, rows[end - 1], header)) continue;
    const isGraph =
      counts.length === 2 && body[0].cells.length === 3 && Number(counts[1]) === body.length;
    return {
      rows: body,
      declared: isGraph && counts.join() !== "3,3" ? Number(counts[0]) : undefined,
    };
  }
  return { rows };
}

/** Whether row i is such as "km, km", below a header. */
function isUnits(rows: readonly CsvRow[], i: number): boolean {
  if (i === 0 || i >= TITLE_ROWS) return false;
  const above = rows[i - 1].cells;
  const areUnits = rows[i].cells.every((cell) => UNIT.test(cell));
  return areUnits && above.length > 1 && !above.some(isNumeric);
}

/** A footnote is "EOF", or a lone cell of text that an empty row sets apart. */
function endsWithFootnote(rows: readonly CsvRow[]): boolean {
  if (rows.length < 3) return false;
  const [earlier, before, last] = rows.slice(-3);
  if (last.cells.length > 1 || isNumeric(last.cells[0])) return false;
  const isApart = before.line === earlier.line + 1 && last.line > before.line + 1;
  return last.cells[0] === "EOF" || (isApart && before.cells.length > 1);
}

/** Whether one or two whole numbers only say how many rows, of equal width, follow them. */
function areCounts(
  counts: readonly string[],
  body: readonly CsvRow[],
  last: CsvRow,
  header?: boolean,
): boolean {
  if (counts.length > 2 || !counts.every((count) => /^\d+$/.test(count))) return false;
  const width = body[0]?.cells.length ?? 0;
  if (width < 2 || !body.every(({ cells }) => cells.length === width)) return false;
  if (!counts.includes(String(body.length))) return false;
  if (last.cells.length < width) return true;
  if (header !== undefined || body.length < 3 || counts.join() !== `${body.length},2`) return false;
  throw new InputError(
    `line ${last.line} is ambiguous: it could be a point, or a header that counts the ` +
      `${body.length} points and their 2 coordinates. Give --header yes or --header no`,
  );
}
