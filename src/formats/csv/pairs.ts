import { InputError } from "../../metric/input-error.ts";
import type { CsvRow } from "../table.ts";
import { quoted } from "../text.ts";
import { placeOf } from "./cells.ts";
import { hasHeadings } from "./headings.ts";
import { type CsvSheet, sheetOf } from "./sheet.ts";

const NUMBER = "([-+]?[\\d.]+(?:e[-+]?\\d+)?)";

/** Well-known text, as GeoPandas and QGIS write a geometry. It has x, or the longitude, first. */
const WKT = new RegExp(`^POINT ?Z? ?\\(${NUMBER} ${NUMBER}(?: [^ ]+)?\\)$`, "i");

/** As Python prints a pair, and as maps on the web copy one, with the latitude first. */
const PAIR = new RegExp(`^(?=[([]|.*\\..*\\.)[([]?${NUMBER}, ?${NUMBER}[)\\]]?$`, "i");

/** Whether a cell holds both coordinates of a point. */
export function isPair(cell: string): boolean {
  return WKT.test(cell) || PAIR.test(cell);
}

/** Where one cell holds both coordinates, and no headings name others, makes two columns of it. */
export function splitPairs(sheet: CsvSheet): CsvSheet {
  const { header, body, columns, as } = sheet;
  const column = body[0].cells.findIndex(isPair);
  const isHeaded =
    hasHeadings(header, "x", "y") ||
    hasHeadings(header, "latitude", "longitude") ||
    hasHeadings(header, "from", "to");
  if (column < 0 || columns || isHeaded || (as && as !== "points" && as !== "latlon")) return sheet;
  const sample = body[0].cells[column];
  if (!as) {
    throw new InputError(
      `${placeOf(body[0], column)} is ambiguous: give --as latlon if ${quoted(sample)} is in ` +
        "degrees, or --as points if it lies in a plane",
    );
  }
  const pattern = WKT.test(sample) ? WKT : PAIR;
  const headings = as === "latlon" && pattern === PAIR ? ["latitude", "longitude"] : ["x", "y"];
  const split = (row: CsvRow): CsvRow => {
    const cell = row.cells[column] ?? "";
    const halves = pattern.exec(cell)?.slice(1, 3) ?? [cell, ""];
    return { ...row, cells: row.cells.toSpliced(column, 1, ...halves) };
  };
  const cells = sheet.allColumns
    .map((k) => header?.cells[k] ?? "")
    .toSpliced(column, 1, ...headings);
  return sheetOf({ line: 0, ...header, cells }, body.map(split), { ...sheet, header: true });
}
