import type { Plot } from "../../src/draw/plot.ts";
import { markdownTable } from "../../src/metric/text.ts";
import type { Measured } from "./bench.ts";

/** One row of the summary. */
export interface Headline {
  readonly what: string;
  readonly measured: string;
}

/** A table under a heading. Its first row is its header. */
export interface TitledTable {
  readonly title: string;
  readonly caption: string;
  readonly rows: readonly (readonly string[])[];
}

/** What one section of the benchmark found. */
export interface Findings {
  readonly headlines?: readonly Headline[];
  readonly tables?: readonly TitledTable[];
  readonly plot?: Plot;
}

/** By what share a run's tour exceeds `reference`. */
export function gapOf(run: Measured | undefined, reference = NaN): number {
  return (run?.length ?? NaN) / reference - 1;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

/** A number, or a dash for a run that is missing. */
export function figure(value = NaN, digits = 1, unit = ""): string {
  return Number.isFinite(value) ? value.toFixed(digits) + unit : "–";
}

export function percent(share: number, digits = 2): string {
  return figure(100 * share, digits, "%");
}

export function seconds(value = NaN): string {
  return figure(value, value < 1 ? 2 : 1, " s");
}

/** The gap and the CPU time of a run. */
export function gapAndTime(run: Measured | undefined, reference = NaN): string {
  return run ? `${percent(gapOf(run, reference))}, ${seconds(run.cpu)}` : "–";
}

/** The table as a section of a page. Its cells are plain text. */
export function markdownOf({ title, caption, rows }: TitledTable): string {
  const cells = rows.map((row) => row.map((cell) => cell.replace(/[\\<[*_`]/g, "\\$&")));
  return `### ${title}\n\n${caption}\n\n${markdownTable(cells)}\n`;
}
