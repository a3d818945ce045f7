import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { dirname, join } from "node:path";
import { drawPlot } from "../../src/draw/plot.ts";
import { writeWhole } from "../../src/formats/files.ts";
import { parseJson } from "../../src/formats/json/syntax.ts";
import { InputError } from "../../src/metric/input-error.ts";
import { type Findings, markdownOf, tableOfTargets } from "./report.ts";

/** A section's latest findings, and how they were come by. */
export interface Entry extends Findings {
  readonly machine: string;
  readonly smoke: boolean;
}

/** The latest entry of each section. */
export type Results = Record<string, Entry>;

const MARKS = ["<!-- results -->", "<!-- end of results -->"];

export function thisMachine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}, ${memory} GB, Node ${process.versions.node}`;
}

export function loadResults(file: string): Results {
  if (!existsSync(file)) return {};
  const stored = parseJson(readFileSync(file, "utf8")) as {
    format?: number;
    sections?: Results;
  } | null;
  if (stored?.format === 1 && stored.sections) return stored.sections;
  throw new InputError(`${file} is not a file of benchmark results in format 1.`);
}

export function saveResults(file: string, sections: Results): void {
  mkdirSync(dirname(file), { recursive: true });
  writeWhole(file, JSON.stringify({ format: 1, sections }));
}

/** The table of targets, as Markdown. */
export function summaryOf(entries: readonly Entry[]): string {
  const machines = [...new Set(entries.map(({ machine }) => machine))].join("; and on ");
  const warning = entries.some(({ smoke }) => smoke)
    ? " A smoke run: the verdicts mean nothing."
    : "";
  const targets = entries.flatMap((entry) => entry.targets);
  return markdownOf(tableOfTargets(targets, `Measured on ${machines}.${warning}`));
}

/** Replaces the marked part of performance.md in `folder`, and its plot. */
export function writeDocs(folder: string, entries: readonly Entry[]): void {
  if (entries.length === 0) throw new InputError("There are no results to write yet.");
  if (entries.some(({ smoke }) => smoke))
    throw new InputError("The results of a smoke run do not belong in the docs.");
  const page = join(folder, "performance.md");
  const text = readFileSync(page, "utf8");
  const [start, end] = MARKS.map((mark) => text.indexOf(mark));
  if (start < 0 || end < start) throw new InputError(`${page} lacks ${MARKS.join(" and ")}.`);
  const plot = entries.find((entry) => entry.plot)?.plot;
  if (plot) writeWhole(join(folder, "performance.svg"), drawPlot(plot));
  const parts = [
    `${MARKS[0]}\n`,
    summaryOf(entries),
    ...(plot ? [`![${plot.title}](performance.svg)\n\n${plot.description}\n`] : []),
    ...entries.flatMap(({ tables }) => tables.map(markdownOf)),
  ];
  writeWhole(page, `${text.slice(0, start)}${parts.join("\n")}\n${text.slice(end)}`);
}
