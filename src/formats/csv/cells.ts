import { InputError } from "../../metric/input-error.ts";
import { decimal, isUsable, notANumber } from "../numbers.ts";
import type { CsvRow } from "../table.ts";
import { quoted } from "../text.ts";

/** What parts the whole from the fraction: 3.5 or 3,5. */
export type DecimalMark = "point" | "comma";

interface NumberReader {
  /** Reads the number in a row's cell. */
  read(row: CsvRow, column: number): number;
  /** What to tell of the numbers' spelling, if it is not the usual one. */
  readonly note?: string;
}

const GROUPED = {
  point: /^[-+−]?[1-9]\d{0,2}(?:(?:[,'’\s]\d{3})+|(?:,\d\d)+,\d{3})(?:\.\d*)?$/,
  comma: /^[-+−]?[1-9]\d{0,2}(?:[.'’\s]\d{3})+(?:,\d*)?$/,
};

/** The value of a cell with this decimal mark and any grouping of thousands, or NaN. */
function valueWith(mark: DecimalMark, cell: string): number {
  if (mark === "point") {
    const value = decimal(cell);
    if (!Number.isNaN(value) || !GROUPED.point.test(cell)) return value;
    return decimal(cell.replace(/[,'’\s]/g, ""));
  }
  if (GROUPED.comma.test(cell)) return decimal(cell.replace(/[.'’\s]/g, "").replace(",", "."));
  return cell.includes(".") ? NaN : decimal(cell.replace(",", "."));
}

/** The value of a cell under either mark, or NaN: good enough to tell what a table holds. */
export function roughValue(cell = ""): number {
  const value = valueWith("point", cell);
  return Number.isNaN(value) ? valueWith("comma", cell) : value;
}

/** Whether a cell is a number under either mark. */
export function isNumeric(cell: string | undefined): boolean {
  return !Number.isNaN(roughValue(cell));
}

/** Whether each cell is one more than the last. */
export function countsUp(cells: readonly string[]): boolean {
  return cells.every((cell, i) => Number(cell) === Number(cells[0]) + i);
}

/** Whether a cell is empty, or has one of the marks that stand for no value. */
export function isBlank(cell = ""): boolean {
  return /^(|[-–—x∞]|n\/?a|nan|inf(inity)?|null|none)$/i.test(cell);
}

/** Whether a cell could be a point's distance from itself. */
export function isOnDiagonal(cell: string | undefined): boolean {
  return isBlank(cell) || roughValue(cell) === 0;
}

/** Where a row is, as a message says it. */
export function rowName({ noun = "line", line }: CsvRow): string {
  return `${noun} ${line}`;
}

/** Where a cell is, as a message says it. */
export function placeOf(row: CsvRow, column: number): string {
  return `${rowName(row)}, ${row.noun ? "field" : "column"} ${column + 1}`;
}

/**
 * A reader for the numbers in `columns`. One decimal mark serves them all: the one that is
 * `given`, or else the one that some cell, such as 3,5, leaves no doubt about.
 *
 * @throws InputError if the cells disagree, or if 1,234 or 1.234 could be read both ways.
 */
export function numberReader(
  rows: readonly CsvRow[],
  columns: readonly number[],
  { separator, decimal: given }: { readonly separator: string; readonly decimal?: DecimalMark },
): NumberReader {
  const mark = given ?? inferMark(rows, columns, separator);
  const read = (row: CsvRow, column: number): number => {
    const cell = row.cells[column] ?? "";
    const value = valueWith(mark, cell);
    if (isUsable(value)) return value;
    if (!Number.isNaN(value) || !isNumeric(cell)) throw notANumber(placeOf(row, column), cell);
    throw new InputError(
      `${placeOf(row, column)}: ${quoted(cell)} is not a number with a decimal ${mark}, which ` +
        (given ? "--decimal asks for" : "earlier cells have"),
    );
  };
  return { read, note: mark === "comma" ? "with decimal commas" : undefined };
}

function inferMark(
  rows: readonly CsvRow[],
  columns: readonly number[],
  separator: string,
): DecimalMark {
  let doubt: { row: CsvRow; column: number } | undefined;
  let hasWholeNumbers = false;
  for (const row of rows) {
    for (const column of columns) {
      const cell = row.cells[column] ?? "";
      if (!cell.includes(".") && !cell.includes(",")) {
        hasWholeNumbers ||= /[1-9]/.test(cell);
        continue;
      }
      const [byPoint, byComma] = [valueWith("point", cell), valueWith("comma", cell)];
      if (Number.isNaN(byPoint) !== Number.isNaN(byComma))
        return Number.isNaN(byComma) ? "point" : "comma";
      if (!Number.isNaN(byPoint)) doubt ??= { row, column };
    }
  }
  if (doubt === undefined) return "point";
  // Semicolons go with decimal commas, and every other separator with decimal points.
  const cell = doubt.row.cells[doubt.column];
  if (cell.includes(".") && separator !== ";") return "point";
  if (cell.includes(",") && separator === ";" && !hasWholeNumbers) return "comma";
  throw new InputError(
    `${placeOf(doubt.row, doubt.column)}: ${quoted(cell)} is ambiguous: it is ` +
      `${valueWith("point", cell)} with --decimal point, and ${valueWith("comma", cell)} with --decimal comma`,
  );
}
