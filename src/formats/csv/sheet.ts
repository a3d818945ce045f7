import { InputError } from "../../metric/input-error.ts";
import type { ReadOptions } from "../instances.ts";
import { type CsvRow, headingKey } from "../table.ts";
import { quoted } from "../text.ts";
import { countsUp, type DecimalMark, isNumeric } from "./cells.ts";

/** What a table may hold. */
export const TABLE_KINDS = ["points", "latlon", "matrix", "edges"] as const;

/** What settles a table that could be read in more than one way. */
export interface CsvOptions extends ReadOptions {
  /** What the table holds. */
  readonly as?: (typeof TABLE_KINDS)[number];
  /** The columns to read, by heading or by number from 1: the coordinates, or from, to and length. */
  readonly columns?: readonly string[];
  /** The character between cells. A space stands for any run of blanks. */
  readonly separator?: string;
  /** Whether three and a half is 3.5 or 3,5. */
  readonly decimal?: DecimalMark;
}

/** A table without its title, and how to read it. */
export interface CsvSheet extends CsvOptions {
  readonly separator: string;
  readonly header?: CsvRow;
  readonly body: readonly CsvRow[];
  /** 0, 1, … for each column of the header or the body. */
  readonly allColumns: readonly number[];
}

/** The headings that give a column its meaning, as {@link headingKey} spells them. */
const HEADINGS = {
  x: /^(x|xcoord(inate)?|coord(inate)?x|posx|xpos|xk?m|east(ing)?)$/,
  y: /^(y|ycoord(inate)?|coord(inate)?y|posy|ypos|yk?m|north(ing)?)$/,
  z: /^(z|zcoord(inate)?|coord(inate)?z|posz|zpos|zk?m)$/,
  w: /^w$/,
  x1: /^(x|dim|coord)1$/,
  x2: /^(x|dim|coord)2$/,
  latitude: /^(gps|geo|stop|decimal)?(lat|latitud[eo]?|latitudine|breite(ngrad)?)(deg(rees)?|dd)?$/,
  longitude:
    /^(gps|geo|stop|decimal)?(lon|lng|long|longitud[eo]?|longitudine|lange(ngrad)?)(deg(rees)?|dd)?$/,
  from: /^(from|source|src|origin|start|tail|u|von|(node|city|point|vertex)[1a])(id|node|city)?$/,
  to: /^(to|target|dst|dest(ination)?|end|head|v|nach|(node|city|point|vertex)[2b])(id|node|city)?$/,
  length:
    /^(weight|w|dist(ance)?|d|length|cost|(travel)?time|duration|km|miles|minutes)(k?m|mi|min|s)?$/,
  name: /^((stop|city|place|site|point|node|customer|location)?(name|label)|city|place|town|stop|site|location|address|customer|nom|nombre|ort|stadt)$/,
  id: /^((stop|city|place|site|point|node|customer|location|object)?(id|no|nr|number|index)|node|point|vertex|idx|row|code|unnamed0)$/,
};

/** The first column whose heading has this meaning, or −1. */
export function columnOf(header: CsvRow | undefined, meaning: keyof typeof HEADINGS): number {
  const keys = header?.cells.map(headingKey) ?? [];
  // A first column headed by nothing, or by "#", counts the rows.
  return meaning === "id" && keys[0] === ""
    ? 0
    : keys.findIndex((key) => HEADINGS[meaning].test(key));
}

/** Whether a row has all these headings. */
export function hasHeadings(
  row: CsvRow | undefined,
  ...meanings: (keyof typeof HEADINGS)[]
): boolean {
  return meanings.every((meaning) => columnOf(row, meaning) >= 0);
}

/** How many rows a title may take. */
export const TITLE_ROWS = 30;

/** Parts the header and the body from a title above them. */
export function toSheet(
  rows: readonly CsvRow[],
  options: CsvOptions & Pick<CsvSheet, "separator">,
): CsvSheet {
  const start = firstBodyRow(rows);
  const above = rows[start - 1];
  const isComment = ({ cells }: CsvRow): boolean =>
    cells[0].startsWith("#") && !cells.slice(1).some(isNumeric);
  const body = rows.slice(start).filter((row) => !isComment(row));
  if (body.length === 0) {
    throw new InputError("found no rows of numbers: expected TSPLIB, JSON, or a table such as CSV");
  }
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const isHeader = above?.cells.length > 1 || width === 1 || hasHeadings(above, "x");
  // In "# x y", the mark heads no column.
  const isMarked =
    options.separator === " " && above?.cells[0] === "#" && above.cells.length > width;
  const headings = isMarked ? { ...above, cells: above.cells.slice(1) } : above;
  const header = isHeader ? headings : undefined;
  const length = Math.max(width, header?.cells.length ?? 0);
  return { ...options, header, body, allColumns: Array.from({ length }, (_, column) => column) };
}

function firstBodyRow(rows: readonly CsvRow[]): number {
  const top = rows.slice(0, TITLE_ROWS);
  const known = top.findIndex(
    (row) =>
      hasHeadings(row, "x", "y") ||
      hasHeadings(row, "latitude", "longitude") ||
      hasHeadings(row, "from", "to", "length"),
  );
  const width = top.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  // A number beside a short title, such as a year, does not start the body.
  const isTitle = (row: CsvRow, i: number): boolean =>
    top
      .slice(i + 1)
      .some(
        ({ cells }) =>
          cells.length > row.cells.length && cells.length >= width - 1 && !cells.some(isNumeric),
      );
  const first = top.findIndex((row, i) => row.cells.some(isNumeric) && !isTitle(row, i));
  if (known >= 0) return known + 1;
  if (first < 0) return rows.length;
  return headsByNumber(top[first], rows.slice(first + 1)) ? first + 1 : first;
}

/** Whether a row numbers the columns, as above a data frame, or a matrix whose rows count alike. */
function headsByNumber({ cells }: CsvRow, below: readonly CsvRow[]): boolean {
  const start = cells.findIndex(isNumeric);
  const numbers = cells.slice(start);
  const isFrame = start === 1 && cells[0] === "" && numbers[0] === "0";
  const isMatrix =
    start > 1 &&
    below.length === numbers.length &&
    below.every((row, x) => row.cells.slice(0, start).includes(numbers[x]));
  return (isFrame || isMatrix) && countsUp(numbers);
}

/** The columns that the `columns` option names. */
export function chosenColumns({ columns, header, allColumns }: CsvSheet): number[] | undefined {
  return columns?.map((wanted) => {
    const headings = header?.cells ?? [];
    const exact = headings.indexOf(wanted);
    const named =
      exact >= 0 ? exact : headings.findIndex((cell) => headingKey(cell) === headingKey(wanted));
    const column = named >= 0 ? named : Number(wanted) - 1;
    if (allColumns.includes(column)) return column;
    const choices = header
      ? headings.slice(0, 12).map(quoted).join(", ")
      : `1 to ${allColumns.length}`;
    throw new InputError(
      `--columns: there is no column ${quoted(wanted)}; the columns are ${choices}`,
    );
  });
}

/** The columns in which most filled cells are numbers. */
export function numericColumns({ body, allColumns }: CsvSheet): number[] {
  const sample = body.slice(0, 200);
  return allColumns.filter((column) => {
    const filled = sample.map(({ cells }) => cells[column]).filter(Boolean);
    return filled.length > 0 && 2 * filled.filter(isNumeric).length >= filled.length;
  });
}

/** Refuses a row with cells beyond the header: its numbers may have slid into the wrong columns. */
export function refuseLongRows({ header, body, separator }: CsvSheet): void {
  const width = (header ?? body[0]).cells.length;
  const long = body.find(
    ({ cells }) => cells.length > width && (header || cells.slice(width).some(isNumeric)),
  );
  if (long === undefined) return;
  const advice =
    separator === ","
      ? "Put quotation marks around any cell with a comma in it"
      : "If the separator is wrong, give --separator";
  throw new InputError(
    `line ${long.line} has ${long.cells.length} cells, but line ${(header ?? body[0]).line} has ${width}. ${advice}`,
  );
}

/** Refuses headings of several words where spaces part the cells: they stand over other columns. */
export function refuseSplitHeadings({ header, body, separator, columns }: CsvSheet): void {
  const isRead = hasHeadings(header, "x", "y") || hasHeadings(header, "latitude", "longitude");
  if (!header || !isRead || separator !== " " || columns) return;
  if (body.some(({ cells }) => cells.length >= header.cells.length)) return;
  throw new InputError(
    `line ${header.line} has more words than the rows have cells: give --columns by number, such as 2,3`,
  );
}
