// Rows that stand beside a table's data, and hold none of it.
import type { CsvRow } from "../table.ts";
import { isNumeric } from "./cells.ts";
import { TITLE_ROWS } from "./sheet.ts";

const UNIT = /^(|-|[([].*[)\]]|[kcm]?m|mi|miles|ft|deg(rees)?|°|s|min|h|units?)$/i;

/** Drops a count of the rows above a table, units below its header, and a footnote below it. */
export function withoutRemarks(all: readonly CsvRow[]): CsvRow[] {
  const rows = all.filter((_, i) => !isUnits(all, i));
  if (endsWithFootnote(rows)) rows.pop();
  return startsWithCount(rows) ? rows.slice(1) : rows;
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

/** Whether the first row only says how many rows, of equal width, follow it. */
function startsWithCount(rows: readonly CsvRow[]): boolean {
  if (rows.length < 2 || rows[0].cells.join() !== String(rows.length - 1)) return false;
  const width = rows[1].cells.length;
  return width > 1 && rows.every(({ cells }, i) => i === 0 || cells.length === width);
}
