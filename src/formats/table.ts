import { CsvError, parse } from "csv-parse/sync";
import { InputError } from "../metric/input-error.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import { plainLines } from "./text.ts";

/** A row of a spreadsheet that is not empty. */
export interface CsvRow {
  /** Its line in the file, counted from 1. */
  readonly line: number;
  /** What `line` counts, if the row comes from a format that has no lines. */
  readonly noun?: string;
  /** Its cells, trimmed. The empty ones at the end are left out. */
  readonly cells: readonly string[];
}

/** A CSV or TSV file, cut into cells. */
export interface CsvTable {
  readonly rows: readonly CsvRow[];
  /** A space stands for any run of blanks. */
  readonly separator: string;
  /** Whether the last row begins with a cell in quotation marks, and has others without. */
  readonly quotesNames: boolean;
}

/** In order of preference: a comma may be a decimal mark, and a space part of a name. */
const SEPARATORS = ["\t", ";", "|", ",", " "];

/** A row for each point, and some to spare for a title and remarks. */
const MOST_ROWS = LIMITS.points + 100;

/**
 * Reads a table as spreadsheets save it. Empty rows, and empty columns on the left, are dropped.
 * A title stays: only the caller knows what its header looks like.
 *
 * @throws InputError if a quotation mark is never closed.
 */
export function readTable(content: string, givenSeparator?: string): CsvTable {
  let text = plainLines(content);
  // Excel obeys a first line such as "sep=;".
  const hint = /^"?sep=(.)"?[,;\t ]*$/im.exec(text.slice(0, text.indexOf("\n")));
  if (hint !== null) text = text.slice(hint[0].length);
  const separator = givenSeparator ?? hint?.[1] ?? guessSeparator(text);
  if (separator === " ") text = text.replace(/[ \t]+/g, " ").replace(/^ /gm, "");
  checkLimit(occurrences(text, "\n"), 2 * MOST_ROWS, "lines");
  checkLimit(filledLines(text, separator), MOST_ROWS, "rows");
  checkLimit(occurrences(text, separator), LIMITS.values, "cells");

  const rows: CsvRow[] = [];
  let line = 1;
  for (const record of records(text, separator)) {
    checkLimit(record.length, LIMITS.columns, `cells on line ${line}`);
    const cells = record.map((cell) => cell.trim());
    while (cells.at(-1) === "") cells.pop();
    if (cells.length > 0) rows.push({ line, cells });
    line += record.reduce((count, cell) => count + occurrences(cell, "\n"), 1);
  }
  const margin = rows.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
    Infinity,
  );
  const shifted = (row: CsvRow): CsvRow => ({ ...row, cells: row.cells.slice(margin) });
  const last = text.slice(text.trimEnd().lastIndexOf("\n") + 1);
  const quotesNames = last.startsWith('"') && /\d/.test(last.replace(/"[^"]*"/g, ""));
  return { rows: margin > 0 ? rows.map(shifted) : rows, separator, quotesNames };
}

/** A heading without case, accents, punctuation or a unit in brackets: "X (km)" is "x". */
export function headingKey(cell: string): string {
  return cell
    .slice(0, 200)
    .normalize("NFKD")
    .toLowerCase()
    .replace(/(?<=.)[([].*[)\]]/, "")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

function records(text: string, delimiter: string): string[][] {
  // Without quotation marks there is nothing to parse, and a large matrix reads ten times faster.
  if (!text.includes('"')) return text.split("\n").map((line) => line.split(delimiter));
  let lastLine = 0;
  try {
    return parse(text, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== " ",
      on_record(record, { lines }) {
        lastLine = lines;
        return record;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError(`line ${lastLine + 1}: a quotation mark is not closed, or out of place`);
  }
}

/** How often `text` has a character. */
export function occurrences(text: string, character: string): number {
  let count = 0;
  for (let i = text.indexOf(character); i >= 0; i = text.indexOf(character, i + 1)) count++;
  return count;
}

/** How many lines hold more than separators. It is counted before any line is stored. */
function filledLines(text: string, separator: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] === "\n" || text[i] === separator) continue;
    count++;
    i = text.indexOf("\n", i);
    if (i < 0) break;
  }
  return count;
}

/** The separator that the most of the first lines have, and have equally often. */
function guessSeparator(text: string): string {
  const lines = text
    .slice(0, 2 ** 20)
    .replace(/"[^"]*"|POINT ?Z? ?\([^()]*\)/g, "q")
    .split("\n")
    .filter((line) => line.trim() !== "")
    .slice(0, 50);
  const isSpacedNumbers = (line: string): boolean =>
    /\d \s*[-+\d]/.test(line) && /^[-+\d.,eE ]+$/.test(line) && !/, | ,/.test(line);
  if (lines.length > 0 && lines.slice(-3).every(isSpacedNumbers)) return " ";
  const scores = SEPARATORS.map((separator) => {
    const counts = lines
      .map((line) => occurrences(separator === " " ? line.trim() : line, separator))
      .filter((count) => count > 0);
    const alike = counts.map((count) => counts.filter((other) => other === count).length);
    return counts.length + Math.max(0, ...alike);
  });
  // Names and titles are full of spaces, so these count only where nothing else comes close.
  const space = SEPARATORS.length - 1;
  scores[space] = scores[space] / 2 - 1;
  const best = Math.max(...scores);
  return best > 0 ? SEPARATORS[scores.indexOf(best)] : ",";
}
