import { InputError } from "../../metric/input-error.ts";
import type { Instance } from "../../metric/instance.ts";
import { readTable } from "../table.ts";
import { at } from "../text.ts";
import { couldBeEdges, readEdges } from "./edges.ts";
import { findLabelledGrid, type Grid, hasDiagonal, plainGrid, readMatrix } from "./matrix.ts";
import { readPlaces, readPoints } from "./points.ts";
import { withoutRemarks } from "./remarks.ts";
import {
  type CsvOptions,
  type CsvSheet,
  columnOf,
  hasHeadings,
  numericColumns,
  refuseLongRows,
  refuseSplitHeadings,
  toSheet,
} from "./sheet.ts";

type Kind = NonNullable<CsvOptions["as"]>;

/**
 * Reads a table as spreadsheets save it: points, latitudes and longitudes, a matrix or edges.
 *
 * @throws InputError that names the place, and for an ambiguous table the option that settles it.
 */
export function readCsv(text: string, options: CsvOptions = {}): Instance {
  const table = readTable(text, options.separator);
  const { separator } = table;
  const rows = withoutRemarks(table.rows);
  const mayBeMatrix = options.as === "matrix" || (!options.as && !options.columns);
  const grid = mayBeMatrix ? findLabelledGrid(rows) : undefined;
  if (grid) return readMatrix(grid, { ...options, separator });

  const sheet = toSheet(rows, { ...options, separator });
  const kind = options.as ?? kindByHeadings(sheet) ?? kindByShape(sheet);
  if (kind === "matrix") {
    const read = (): Instance => readMatrix(plainGrid(sheet), sheet);
    return options.as ? read() : at("taken as a matrix (if it is not, give --as points)", read);
  }
  refuseLongRows(sheet);
  refuseSplitHeadings(sheet);
  return { points: readPoints, latlon: readPlaces, edges: readEdges }[kind](sheet);
}

function kindByHeadings({ header, columns }: CsvSheet): Kind | undefined {
  const chosen = columns && { line: 0, cells: columns };
  if (hasHeadings(chosen, "latitude", "longitude")) return "latlon";
  if (hasHeadings(chosen, "x", "y")) return "points";
  const isPlane = hasHeadings(header, "x", "y");
  const isGlobe = hasHeadings(header, "latitude", "longitude");
  if (isPlane && isGlobe) {
    throw ambiguous("it has both x, y and latitude, longitude", "points", "latlon");
  }
  if (isGlobe) return "latlon";
  if (isPlane || hasHeadings(header, "x1", "x2")) return "points";
  if (hasHeadings(header, "from", "to")) return "edges";
  return columns ? "points" : undefined;
}

function kindByShape(sheet: CsvSheet): Kind {
  const grid = plainGrid(sheet);
  const [height, width] = [grid.body.length, grid.columns.length];
  const numeric = numericColumns(sheet);
  if (hasDiagonal(grid)) {
    // Points may well start at the origin, so a short diagonal of zeros says little.
    if (height === width && height > 2) return "matrix";
    if (height === width && height === 2)
      throw ambiguous("it is square, with zeros on its diagonal", "matrix", "points");
    if (Math.min(height, width) > 2 && Math.abs(height - width) <= 2 && mirrors(grid))
      return "matrix";
  }
  if (sheet.allColumns.length === 3 && numeric.join() === "2") return "edges";
  if (numeric.length === 3 && height > 1 && couldBeEdges(sheet)) {
    if (columnOf(sheet.header, "length") === 2) return "edges";
    throw ambiguous(
      "its three columns could be from, to and length, or coordinates",
      "edges",
      "points",
    );
  }
  if (height === width && (height > 5 || (height > 3 && mirrors(grid)))) {
    throw ambiguous("it is square, but its diagonal is not zero", "matrix", "points");
  }
  return "points";
}

/** Whether the first row begins as the first column does, as in a matrix that is damaged elsewhere. */
function mirrors({ body, columns }: Grid): boolean {
  return [1, 2].every((i) => body[0].cells[columns[i]] === body[i].cells[columns[0]]);
}

function ambiguous(cause: string, ...kinds: Kind[]): InputError {
  const flags = kinds.map((kind) => `--as ${kind}`).join(" or ");
  return new InputError(`the table is ambiguous: ${cause}. Give ${flags}`);
}
