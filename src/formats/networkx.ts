import type { Instance } from "../metric/instance.ts";
import { readRecords } from "./csv/records.ts";
import type { CsvOptions } from "./csv/sheet.ts";
import { noted } from "./details.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import { demand, filledLinesOf } from "./text.ts";

/** Whether a line ends in a Python dict, as NetworkX's `write_edgelist` ends each. */
export function looksLikeEdgeList(text: string): boolean {
  return /^[^{\n]+[\s,;|]\{(['"]\w[^\n]*)?\}[ \t]*$/m.test(text.slice(0, 4096));
}

/** A key and its value. NumPy wraps its numbers, as in np.float64(2.5). */
const ATTRIBUTE =
  /(['"])([^'"]*)\1\s*:\s*(?:[\w.]+\(([^()]*)\)|('[^']*'|"[^"]*"|[([{].*?[)\]}]|[^,}]*))/g;

/** Reads lines such as `0 3 {'weight': 58}`. */
export function readEdgeList(text: string, options: CsvOptions): Instance {
  const records: [number, Map<string, string>][] = [];
  for (const { line, content } of filledLinesOf(text)) {
    if (content.startsWith("#")) continue;
    const brace = content.indexOf("{");
    const names = content.slice(0, Math.max(0, brace));
    const mark =
      options.separator ?? /[\t,;|]/.exec(names.trimEnd().slice(-1) + names.slice(-1))?.[0];
    const ends = names
      .split(mark ?? /\s+/)
      .map((end) => end.trim())
      .filter(Boolean);
    demand(
      ends.length === 2 && content.endsWith("}"),
      `line ${line}: expected two names and a dict. Names with spaces need another delimiter`,
    );
    const cells = new Map([
      ["from", ends[0]],
      ["to", ends[1]],
    ]);
    for (const [, , key, wrapped, bare] of content.slice(brace, brace + 4096).matchAll(ATTRIBUTE)) {
      if (!cells.has(key)) cells.set(key, (wrapped ?? bare).trim().replace(/^'(.*)'$/, "$1"));
    }
    checkLimit(records.push([line, cells]), LIMITS.edges, "edges");
  }
  const instance = readRecords(records, "line", { ...options, as: "edges" });
  return noted(instance, "in NetworkX's list of edges");
}
