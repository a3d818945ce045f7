import { stringify } from "csv-stringify/sync";
import { readText } from "../../formats/files.ts";
import { type CsvRow, type CsvTable, headingKey, readTable } from "../../formats/table.ts";
import { at, printable } from "../../formats/text.ts";
import { InputError } from "../../metric/input-error.ts";
import { asText, unescaped } from "./cell.ts";

/** A row of a sheet: its cells by what they mean, and where it stands. */
export interface NamedRow<Column extends string> {
  readonly place: string;
  readonly cells: Readonly<Record<Column, string>>;
}

/** A table from its row of headings down. */
export interface HeadedTable extends Pick<CsvTable, "rows" | "separator"> {
  readonly headings: readonly string[];
}

/** CSV in which no text is run as a formula. The byte-order mark makes Excel read it as UTF-8. */
export function csvOf(rows: readonly (readonly (string | number | undefined)[])[]): string {
  const string = (text: string): string => asText(printable(text));
  return stringify([...rows], { bom: true, cast: { string }, quoted_match: /[;|]/ });
}

/** The first column that has the earliest of these `names` that is there, or −1. */
export function columnHeaded(headings: readonly string[], names: readonly string[]): number {
  const keys = headings.map(headingKey);
  return keys.indexOf(names.map(headingKey).find((key) => keys.includes(key)) ?? "?");
}

/** Reads the rows below the first that has all the `required` columns, each known by some names. */
export function readHeaded(file: string, required: readonly (readonly string[])[]): HeadedTable {
  const text = readText(file);
  const isHeader = ({ cells }: CsvRow): boolean =>
    required.every((names) => columnHeaded(cells, names) >= 0);
  // The header tells the separator better than a guess does, since names are full of commas.
  let fault: unknown;
  for (const separator of [",", ";", "\t"]) {
    try {
      const { rows } = at(printable(file), () => readTable(text, separator));
      const top = rows.findIndex(isHeader);
      if (top >= 0) return { headings: rows[top].cells, rows: rows.slice(top + 1), separator };
    } catch (error) {
      fault ??= error;
    }
  }
  const wanted = required.map(([name]) => `"${name}"`).join(" and ");
  throw fault ?? new InputError(`${printable(file)}: no row has the heading ${wanted}.`);
}

export function readNamedRows<Column extends string>(
  file: string,
  columns: readonly Column[],
  required: readonly NoInfer<Column>[],
): NamedRow<Column>[] {
  const { headings, rows } = readHeaded(
    file,
    required.map((name) => [name]),
  );
  return rows.map(({ line, cells }) => {
    const pairs = columns.map((name) => [name, unescaped(cells[columnHeaded(headings, [name])])]);
    return { place: `${printable(file)}: line ${line}`, cells: Object.fromEntries(pairs) };
  });
}
