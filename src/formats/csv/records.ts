import type { Instance } from "../../metric/instance.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import { demand } from "../text.ts";
import { findLabelledGrid, readMatrix } from "./matrix.ts";
import { readSheet } from "./read.ts";
import { type SheetOptions, sheetOf } from "./sheet.ts";

/** The cells of a row by their headings, after the number by which messages call the row. */
export type NumberedRecord = readonly [number, ReadonlyMap<string, string>];

/**
 * Reads the records of another format as the table that they would make, so that every format
 * knows the same headings, takes the same flags and has the same doubts.
 *
 * @param noun - What that format calls a row.
 */
export function readRecords(
  records: readonly NumberedRecord[],
  noun: string,
  given: Omit<SheetOptions, "separator">,
): Instance {
  demand(records.length > 0, "there are no points");
  const keys = new Set<string>();
  for (const [, record] of records) for (const key of record.keys()) keys.add(key);
  checkLimit(keys.size, LIMITS.columns, "fields");
  checkLimit(keys.size * records.length, LIMITS.values, "cells");
  // JavaScript moves keys that are numbers to the front, where the rows' names should be.
  const isCount = (key: string): number => Number(/^\d+$/.test(key));
  const header = { line: 0, noun, cells: [...keys].sort((a, b) => isCount(a) - isCount(b)) };
  const body = records.map(([line, record]) => {
    const cells = header.cells.map((key) => record.get(key) ?? "");
    return { line, noun, cells };
  });
  const options = { ...given, separator: "," };
  const grid = findLabelledGrid([header, ...body], options);
  return grid ? readMatrix(grid, options) : readSheet(sheetOf(header, body, options));
}
