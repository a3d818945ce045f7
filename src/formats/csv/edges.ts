import { InputError } from "../../metric/input-error.ts";
import type { Instance } from "../../metric/instance.ts";
import type { WeightedEdge } from "../../metric/shortest-paths.ts";
import { instanceFrom } from "../instances.ts";
import type { CsvRow } from "../table.ts";
import { numberReader, placeOf } from "./cells.ts";
import { type CsvSheet, chosenColumns, columnOf, hasHeadings, numericColumns } from "./sheet.ts";

/** Reads one edge a row. Points are in numerical order if all have numbers, else as they appear. */
export function readEdges(sheet: CsvSheet): Instance {
  const [from, to, length] = edgeColumns(sheet);
  const end = (row: CsvRow, column: number): string => {
    if (row.cells[column]) return row.cells[column].normalize();
    throw new InputError(`${placeOf(row, column)}: an end of the edge is missing`);
  };
  const labels = [...new Set(sheet.body.flatMap((row) => [end(row, from), end(row, to)]))];
  if (labels.every((label) => /^\d+$/.test(label))) labels.sort((a, b) => Number(a) - Number(b));
  const positions = new Map(labels.map((label, x) => [label, x]));
  const point = (row: CsvRow, column: number): number => Number(positions.get(end(row, column)));
  const read = numberReader(sheet.body, [length], sheet);
  const edges = sheet.body.map(
    (row): WeightedEdge => [point(row, from), point(row, to), read(row, length)],
  );
  return instanceFrom({ edges }, { name: sheet.name, labels });
}

function edgeColumns(sheet: CsvSheet): number[] {
  const { header } = sheet;
  const chosen = chosenColumns(sheet);
  const named = hasHeadings(header, "from", "to");
  const ends = named ? [columnOf(header, "from"), columnOf(header, "to")] : [0, 1];
  const spare = numericColumns(sheet).filter((column) => !ends.includes(column));
  const lengths = spare.filter(
    (column) => header && hasHeadings({ ...header, cells: [header.cells[column] ?? ""] }, "length"),
  );
  const columns = chosen ?? [...ends, ...(lengths.length > 0 ? lengths : spare)];
  if (columns.length === 3) return columns;
  const problem =
    columns.length > 3
      ? "more than one column could hold the lengths"
      : "no column holds the lengths";
  throw new InputError(`${problem} of the edges: give --columns FROM,TO,LENGTH`);
}

/** Whether the rows could be edges: two ends that differ, among few enough points to be connected. */
export function couldBeEdges({ body, allColumns }: CsvSheet): boolean {
  if (allColumns.length !== 3 || body.some(({ cells }) => cells[0] === cells[1])) return false;
  const ends = new Set(body.flatMap(({ cells }) => cells.slice(0, 2)));
  return ends.size <= body.length + 1 && ![...ends].some((end) => /^-|\d[.,]\d/.test(end));
}
