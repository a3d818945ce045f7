import { InputError } from "../../metric/input-error.ts";
import type { Instance } from "../../metric/instance.ts";
import { matrixInstance } from "../instances.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import type { CsvRow } from "../table.ts";
import { quoted } from "../text.ts";
import { countsUp, isNumeric, numberReader, roughValue } from "./cells.ts";
import { type CsvSheet, numericColumns, TITLE_ROWS } from "./sheet.ts";

/** Where a matrix lies in a table. */
export interface Grid {
  /** One row for each point. */
  readonly body: readonly CsvRow[];
  /** The column of each point. */
  readonly columns: readonly number[];
  readonly labels?: readonly string[];
}

const isBlank = (cell = ""): boolean => /^(|[-–—x]|n\/?a|nan|inf)$/i.test(cell);

/**
 * Finds a matrix whose header names the same points as its first column, in any order.
 *
 * @throws InputError if most names match, but not all.
 */
export function findLabelledGrid(rows: readonly CsvRow[]): Grid | undefined {
  for (const [index, header] of rows.slice(0, TITLE_ROWS).entries()) {
    if (rows.length - index > 2 * header.cells.length) continue;
    const body = rows.slice(index + 1);
    const headings = matrixHeadings(header, body);
    if (headings) return matchColumns(headings, body);
  }
  return undefined;
}

const key = (label: string): string => label.normalize().toLowerCase();

/** The cells of `header` after its corner, if they seem to name the rows of `body`. */
function matrixHeadings({ cells }: CsvRow, body: readonly CsvRow[]): readonly string[] | undefined {
  const names = new Set(body.map((row) => key(row.cells[0])));
  // Some programs write no corner, so that the header is one cell short.
  const isShort = cells[0] !== "" && names.has(key(cells[0])) && cells.length <= body.length;
  const headings = cells.slice(isShort ? 0 : 1);
  const matches = headings.filter((heading) => heading !== "" && names.has(key(heading))).length;
  if (matches < 2 || 2 * matches <= headings.length) return undefined;
  if (!headings.some(isNumeric)) return headings;
  // A symmetric matrix has its first row as its first column, so numbers need more evidence: a
  // diagonal, and a corner that is not part of it.
  const diagonal = body.map((row, x) => row.cells[x + 1] ?? "");
  const isEven =
    diagonal.every(isOnDiagonal) ||
    (body.length > 2 && diagonal.every((cell) => cell === diagonal[0]));
  const isCorner = !isNumeric(cells[0]) && (cells[0] !== diagonal[0] || countsUp(headings));
  return isEven && isCorner && body.length <= headings.length ? headings : undefined;
}

function matchColumns(headings: readonly string[], body: readonly CsvRow[]): Grid {
  const labels = body.map(({ cells }) => cells[0]);
  const unclaimed: (string | undefined)[] = headings.map(key);
  const columns = body.map(({ cells, line }) => {
    const column = unclaimed.indexOf(key(cells[0]));
    if (column < 0)
      throw new InputError(
        `line ${line}: the matrix has no column for the row ${quoted(cells[0])}`,
      );
    if (cells.length > headings.length + 1)
      throw new InputError(`line ${line} has more cells than the header`);
    unclaimed[column] = undefined;
    return column + 1;
  });
  // A spare column of remarks does no harm, but one of numbers means that a row is lost.
  const lost = unclaimed.findIndex(
    (heading, i) => heading !== undefined && body.some(({ cells }) => isNumeric(cells[i + 1])),
  );
  if (lost >= 0)
    throw new InputError(`the matrix has a column ${quoted(headings[lost])}, but no such row`);
  return { body, columns, labels };
}

function isOnDiagonal(cell: string | undefined): boolean {
  return isBlank(cell) || roughValue(cell) === 0;
}

/** The sheet as a matrix, square or not. Columns of text, and one that counts the rows, are no part. */
export function plainGrid(sheet: CsvSheet): Grid {
  const { header, body, allColumns } = sheet;
  const numeric = new Set(numericColumns(sheet));
  const cellsIn = (column: number): string[] => body.map(({ cells }) => cells[column] ?? "");
  const text = allColumns.filter((column) => !numeric.has(column) && isText(cellsIn(column)));
  let columns = allColumns.filter((column) => !text.includes(column));
  const isIndexed = body.length > 2 && columns.length === body.length + 1;
  const index = isIndexed && countsUp(cellsIn(columns[0])) ? [columns[0]] : [];
  columns = columns.slice(index.length);

  const naming = [...text, ...index].map(cellsIn);
  const labels = naming.find((names) => new Set(names).size === names.length) ?? naming[0];
  if (labels) return { body, columns: inOrderOf(labels, header) ?? columns, labels };
  const [first, ...rest] = body;
  const isHeader = rest.length > 2 && rest.length === columns.length && countsUp(first.cells);
  if (isHeader) return { body: rest, columns, labels: first.cells };
  const headings = header?.cells.length === columns.length ? header.cells : undefined;
  return { body, columns, labels: headings };
}

/** Whether words outnumber numbers, among cells that are not blank. */
function isText(cells: readonly string[]): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  return 2 * filled.filter(isNumeric).length < filled.length;
}

/** The column that each label heads, if each heads one of its own. */
function inOrderOf(labels: readonly string[], header?: CsvRow): number[] | undefined {
  if (!header || labels.length > header.cells.length) return undefined;
  const headings = header.cells.map(key);
  const columns = labels.map((label) => headings.lastIndexOf(key(label)));
  return columns.includes(-1) || new Set(columns).size < labels.length ? undefined : columns;
}

/** Whether the grid has a matrix's diagonal: all zero or blank, or one filler in a symmetric table. */
export function hasDiagonal({ body, columns }: Grid): boolean {
  const cell = (x: number, y: number): string | undefined => body[x].cells[columns[y]];
  const size = Math.min(body.length, columns.length);
  const points = Array.from({ length: size }, (_, x) => x);
  return (
    points.every((x) => isOnDiagonal(cell(x, x))) ||
    (size > 2 && points.every((x) => cell(x, x) === cell(0, 0) && cell(x, 0) === cell(0, x)))
  );
}

/** Reads a matrix. One triangle may be left blank as a whole. */
export function readMatrix(
  { body, columns, labels }: Grid,
  sheet: Pick<CsvSheet, "separator" | "decimal" | "name" | "strict">,
): Instance {
  checkLimit(body.length, LIMITS.matrixPoints, "points for a matrix");
  if (columns.length !== body.length) {
    throw new InputError(`the matrix has ${body.length} rows, but ${columns.length} columns`);
  }

  const read = numberReader(body, columns, sheet);
  const blankAt = (x: number, y: number): boolean => isBlank(body[x].cells[columns[y]]);
  const noUpper = body.every((_, x) => columns.every((_, y) => y <= x || blankAt(x, y)));
  const noLower = body.every((_, x) => columns.every((_, y) => y >= x || blankAt(x, y)));
  const entry = (x: number, y: number): number => {
    if (x === y && blankAt(x, x)) return 0;
    return (x < y ? noUpper : noLower) ? read(body[y], columns[x]) : read(body[x], columns[y]);
  };
  const rows = body.map((_, x) => Float64Array.from(columns, (_, y) => entry(x, y)));
  return matrixInstance(rows, { name: sheet.name, strict: sheet.strict, labels });
}
