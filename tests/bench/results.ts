import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { dirname, join } from "node:path";
import { drawPlot } from "../../src/draw/plot.ts";
import { writeWhole } from "../../src/formats/files.ts";
import { parseJson } from "../../src/formats/json/syntax.ts";
import { InputError } from "../../src/metric/input-error.ts";
import { type Findings, type Headline, markdownOf } from "./report.ts";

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
    // A file may have its headlines under the name `targets`.
    sections?: Record<string, Entry & { headlines?: Headline[]; targets?: Headline[] }>;
  } | null;
  if (stored?.format !== 1 || !stored.sections)
    throw new InputError(`${file} is not a file of benchmark results in format 1.`);
  for (const entry of Object.values(stored.sections)) entry.headlines ??= entry.targets;
  return stored.sections;
}

export function saveResults(file: string, sections: Results): void {
  mkdirSync(dirname(file), { recursive: true });
  writeWhole(file, JSON.stringify({ format: 1, sections }));
}

/** The headlines of some sections, as Markdown. */
export function summaryOf(entries: readonly Entry[]): string {
  const rows = entries.flatMap(({ headlines = [] }) =>
    headlines.map(({ what, measured }) => [what, measured]),
  );
  const machines = [...new Set(entries.map(({ machine }) => machine))].join("; and on ");
  const warning = entries.some(({ smoke }) => smoke)
    ? " A smoke run: the figures mean nothing."
    : "";
  const caption = `Measured on ${machines}.${warning}`;
  if (rows.length === 0) return caption;
  return markdownOf({ title: "In brief", caption, rows: [["What", "Measured"], ...rows] });
}

/** Rewrites the pages in `folder` for which there are results: the ablation's, and the timed ones'. */
export function writeDocs(
  folder: string,
  ablation: Entry | undefined,
  timed: readonly Entry[],
): void {
  const entries = timed.concat(ablation ?? []);
  if (entries.length === 0) throw new InputError("There are no results to write yet.");
  if (entries.some(({ smoke }) => smoke))
    throw new InputError("The results of a smoke run do not belong in the docs.");
  if (ablation) replaceResults(join(folder, "ablation.md"), tablesOf(ablation));
  if (timed.length === 0) return;
  const plot = timed.find((entry) => entry.plot)?.plot;
  replaceResults(join(folder, "performance.md"), [
    summaryOf(timed),
    ...(plot ? [`![${plot.title}](performance.svg)\n\n${plot.description}\n`] : []),
    ...timed.flatMap(tablesOf),
  ]);
  if (plot) writeWhole(join(folder, "performance.svg"), drawPlot(plot));
}

/** A section's tables, as Markdown. */
export function tablesOf({ tables = [] }: Findings): string[] {
  return tables.map(markdownOf);
}

function replaceResults(page: string, parts: readonly string[]): void {
  const text = readFileSync(page, "utf8");
  const [start, end] = MARKS.map((mark) => text.indexOf(mark));
  if (start < 0 || end < start) throw new InputError(`${page} lacks ${MARKS.join(" and ")}.`);
  const results = [`${MARKS[0]}\n`, ...parts].join("\n");
  writeWhole(page, `${text.slice(0, start)}${results}\n${text.slice(end)}`);
}
