import { stringify } from "csv-stringify/sync";
import { readText } from "../../formats/files.ts";
import { headingKey, readTable } from "../../formats/table.ts";
import { at, printable } from "../../formats/text.ts";
import { InputError } from "../../metric/input-error.ts";

/** A row of a sheet: its cells by what they mean, and where it stands. */
export interface NamedRow<Column extends string> {
  readonly place: string;
  readonly cells: Readonly<Record<Column, string>>;
}

/** How a spreadsheet would take text for a formula. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** CSV in which no text is run as a formula. The byte-order mark makes Excel read it as UTF-8. */
export function csvOf(rows: readonly (readonly (string | number | undefined)[])[]): string {
  const string = (text: string): string =>
    (FORMULA.test(printable(text)) ? "'" : "") + printable(text);
  return stringify([...rows], { bom: true, cast: { string }, quoted_match: /[;|]/ });
}

/**
 * Reads the rows below the first that has all the `required` columns. Each column is known by
 * several headings, of which the earliest that is present wins.
 */
export function readNamedRows<Column extends string>(
  file: string,
  headings: Readonly<Record<Column, readonly string[]>>,
  required: readonly NoInfer<Column>[],
): NamedRow<Column>[] {
  const text = readText(file);
  const columnIn = (cells: readonly string[], column: Column): number => {
    const keys = cells.map(headingKey);
    return keys.indexOf(headings[column].map(headingKey).find((key) => keys.includes(key)) ?? "?");
  };
  const isHeader = ({ cells }: { cells: readonly string[] }): boolean =>
    required.every((column) => columnIn(cells, column) >= 0);
  // The header tells the separator better than a guess does, since names are full of commas.
  const tables = [",", ";", "\t"].map((by) => at(printable(file), () => readTable(text, by).rows));
  const rows = tables.find((each) => each.some(isHeader)) ?? [];
  const top = rows.findIndex(isHeader);
  if (top < 0) {
    const wanted = required.map((column) => `"${headings[column][0]}"`).join(" and ");
    throw new InputError(`${printable(file)}: no row has the heading ${wanted}.`);
  }
  const columns = Object.keys(headings) as Column[];
  return rows.slice(top + 1).map(({ line, cells }) => {
    const pairs = columns.map((column) => [
      column,
      unescaped(cells[columnIn(rows[top].cells, column)]),
    ]);
    return { place: `${printable(file)}: line ${line}`, cells: Object.fromEntries(pairs) };
  });
}

function unescaped(cell = ""): string {
  return cell.startsWith("'") && FORMULA.test(cell.slice(1)) ? cell.slice(1) : cell;
}
