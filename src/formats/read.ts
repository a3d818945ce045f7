import { InputError } from "../metric/input-error.ts";
import type { Instance } from "../metric/instance.ts";
import { readCsv } from "./csv/read.ts";
import type { CsvOptions } from "./csv/sheet.ts";
import { readJson } from "./json/read.ts";
import { looksLikeJson } from "./json/syntax.ts";
import { readTsplib } from "./tsplib/read.ts";
import { looksLikeTsplib } from "./tsplib/syntax.ts";

/**
 * Reads an instance in TSPLIB, JSON, CSV or TSV. The content tells which.
 *
 * @throws InputError that names the cause and the place.
 * @example
 * ```ts
 * import { readInstance } from "doubling-tsp";
 *
 * const instance = readInstance("Name;X;Y\nDepot;0;0\nMill;1,5;2");
 * instance.labels; // => ["Depot", "Mill"]
 * instance.cost.distance(0, 1); // => 2.5
 * ```
 */
export function readInstance(text: string, options: CsvOptions = {}): Instance {
  if (text.trim() === "") throw new InputError("there is nothing in it");
  if (looksLikeJson(text)) return readJson(text, options);
  return looksLikeTsplib(text) ? readTsplib(text, options) : readCsv(text, options);
}
