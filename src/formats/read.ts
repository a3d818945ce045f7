import { InputError } from "../metric/input-error.ts";
import type { Instance } from "../metric/instance.ts";
import { readCsv } from "./csv/read.ts";
import type { CsvOptions } from "./csv/sheet.ts";
import { looksLikeDimacs, readDimacs } from "./dimacs.ts";
import { readJson } from "./json/read.ts";
import { looksLikeJson } from "./json/syntax.ts";
import { looksLikeEdgeList, readEdgeList } from "./networkx.ts";
import { at } from "./text.ts";
import { readTsplib } from "./tsplib/read.ts";
import { looksLikeTsplib } from "./tsplib/syntax.ts";
import { looksLikeXml, readXml } from "./xml.ts";

/**
 * Reads an instance: TSPLIB, a table, JSON, or what a map tool, a routing server or a graph library
 * wrote. The content tells which, and the instance's `reading` tells what was made of it.
 *
 * @throws InputError that names the cause and the place.
 * @example
 * ```ts
 * import { readInstance } from "doubling-tsp";
 *
 * const instance = readInstance("Name;X;Y\nDepot;0;0\nMill;1,5;2");
 * instance.reading?.slice(0, 21); // => "2 points in the plane"
 * instance.labels; // => ["Depot", "Mill"]
 * instance.cost.distance(0, 1); // => 2.5
 * ```
 */
export function readInstance(text: string, options: CsvOptions = {}): Instance {
  if (text.trim() === "") throw new InputError("there is nothing in it");
  if (looksLikeXml(text)) return readXml(text, options);
  if (looksLikeJson(text)) return readJson(text, options);
  if (looksLikeTsplib(text)) return readTsplib(text, options);
  if (looksLikeDimacs(text)) return at("as DIMACS", () => readDimacs(text, options));
  if (looksLikeEdgeList(text))
    return at("as NetworkX's edges, each with a dict", () => readEdgeList(text, options));
  const foreign = FOREIGN.find(([, telltale]) => telltale.test(text.slice(0, 4096).trimStart()));
  if (!foreign) return readCsv(text, options);
  throw new InputError(
    `this is ${foreign[0]}, which cannot be read: save its points or edges as CSV`,
  );
}

/** Formats whose lines of numbers would pass for a table. */
const FOREIGN: readonly [string, RegExp][] = [
  ["Matrix Market", /^%%MatrixMarket/i],
  ["Pajek", /^\*vertices\s+\d/im],
  ["GML", /^graph\s*\[/m],
  ["DOT", /^(strict\s+)?(di)?graph\b[^\n,;]*\{/],
];
