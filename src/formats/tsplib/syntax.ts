import { InputError } from "../../metric/input-error.ts";
import { decimal, isUsable, notANumber } from "../numbers.ts";
import { plainLines, quoted } from "../text.ts";

/** What follows a keyword: the rest of its line, or for a section, all up to the next keyword. */
export interface Passage {
  readonly line: number;
  readonly text: string;
}

/** A TSPLIB file, cut at its keywords. */
export interface Document {
  /** By keyword, in capitals. */
  readonly entries: ReadonlyMap<string, Passage>;
  readonly warnings: readonly string[];
}

const KEYWORDS = [
  "NAME",
  "TYPE",
  "COMMENT",
  "DIMENSION",
  "CAPACITY",
  "EOF",
  "FIXED_EDGES_SECTION",
  "FIXED_EDGES",
  "EDGE_WEIGHT_TYPE",
  "EDGE_WEIGHT_FORMAT",
  "EDGE_DATA_FORMAT",
  "NODE_COORD_TYPE",
  "DISPLAY_DATA_TYPE",
  "NODE_COORD_SECTION",
  "EDGE_WEIGHT_SECTION",
  "DISPLAY_DATA_SECTION",
  "TOUR_SECTION",
];
const KEYWORD = new RegExp(
  `^(?:${KEYWORDS.join("|").replaceAll("_", "[-_ ]?")}|\\w{1,40}_SECTION)\\b`,
  "i",
);
const LINE_OF_WORDS = /^[^\S\n]*(\p{L}[^\n]*)/gmu;

/** Whether `text` has a line that only a TSPLIB file would have. */
export function looksLikeTsplib(text: string): boolean {
  // A spreadsheet's title may well begin "Name:" or "Type:", so those alone do not tell.
  const telltale =
    /^[ \t]*(TYPE[ \t:=]+(A?TSP|CVRP|TOUR)\s*$|DIMENSION[ \t:=]+\d+\s*$|EDGE[-_ ]WEIGHT[-_ ](TYPE|FORMAT)|(NODE_COORD|EDGE_WEIGHT|TOUR)_SECTION)/im;
  return telltale.test(text.slice(0, 2 ** 16));
}

/** Cuts a file at its keywords, whatever their case, and with or without their colons. */
export function parseDocument(content: string): Document {
  const text = plainLines(content).replace(/^[^\S\n]*(?:#|%|\/\/).*/gm, "");
  const entries = new Map<string, Passage>();
  const warnings: string[] = [];
  let open: { keyword: string; line: number; start: number } | undefined;
  let [line, counted] = [1, 0];

  /** Gives the text from the last line of words up to `end` to the open section. */
  const close = (end: number): void => {
    if (open) entries.set(open.keyword, { line: open.line, text: text.slice(open.start, end) });
    else refuseLooseData(text.slice(counted, end), line);
    for (; counted < end; counted++) if (text[counted] === "\n") line++;
  };

  for (const { 0: whole, 1: words, index } of text.matchAll(LINE_OF_WORDS)) {
    close(index);
    counted = index + whole.length;
    const spelt = KEYWORD.exec(words)?.[0];
    if (spelt === undefined) {
      if (open && !/^[\w ]+:/.test(words))
        throw notANumber(`line ${line}`, words.split(/\s/, 1)[0]);
      if (warnings.length < 5)
        warnings.push(`line ${line}: ${quoted(words)} is not TSPLIB, and is ignored`);
      open = undefined;
      continue;
    }
    const bare = (word: string): string => word.toUpperCase().replace(/[-_ ]/g, "");
    const keyword = KEYWORDS.find((known) => bare(known) === bare(spelt)) ?? spelt.toUpperCase();
    if (keyword === "EOF") {
      if (/\d/.test(text.slice(counted))) warnings.push(`line ${line}: all after EOF is ignored`);
      return { entries, warnings };
    }
    const rest = words.slice(spelt.length).replace(/^\s*[:=]*/, "");
    const isSection = /_SECTION$|^FIXED_EDGES$/.test(keyword);
    const earlier = entries.get(keyword);
    if (earlier && keyword !== "COMMENT" && (isSection || earlier.text !== rest.trim())) {
      throw new InputError(`line ${line}: ${keyword} was already given on line ${earlier.line}`);
    }
    entries.set(keyword, earlier ?? { line, text: rest.trim() });
    open = isSection ? { keyword, line, start: counted - rest.length } : undefined;
  }
  close(text.length);
  return { entries, warnings };
}

function refuseLooseData(text: string, line: number): void {
  const start = text.search(/\d/);
  if (start < 0) return;
  const place = line + text.slice(0, start).split("\n").length - 1;
  throw new InputError(
    `line ${place}: numbers stand outside any section, such as NODE_COORD_SECTION`,
  );
}

/** The first word of a keyword's value, in capitals: "TSP" for `TYPE: tsp (a remark)`. */
export function wordAt({ entries }: Document, keyword: string): string | undefined {
  const text = entries.get(keyword)?.text.slice(0, 60).toUpperCase();
  return text?.replace(/[- ](?=[23]D|ROW|COL|DIAG|MATRIX)/g, "_").match(/\w+/)?.[0];
}

/** The DIMENSION, if the file has one. */
export function dimensionOf({ entries }: Document): number | undefined {
  const entry = entries.get("DIMENSION");
  if (entry === undefined) return undefined;
  const n = decimal(entry.text.replace(/[;,]$/, ""));
  if (Number.isInteger(n) && n >= 1) return n;
  throw new InputError(
    `line ${entry.line}: DIMENSION must be a whole number from 1 up, not ${quoted(entry.text)}`,
  );
}

/** Calls `visit` on each number of a section, with its line. */
export function forEachNumber(
  section: Passage,
  visit: (value: number, line: number) => void,
): void {
  let { line } = section;
  for (const [word] of section.text.matchAll(/\n|[^\s,;:]+/g)) {
    if (word === "\n") {
      line++;
      continue;
    }
    const value = decimal(word);
    if (isUsable(value)) visit(value, line);
    else if (word.toUpperCase() === "EOF") return;
    else throw notANumber(`line ${line}`, word);
  }
}
