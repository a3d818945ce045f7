import type { Plot } from "../../src/draw/plot.ts";
import { markdownTable } from "../../src/metric/text.ts";
import type { Measured } from "./bench.ts";

/** One row of the table of targets. */
export interface Target {
  readonly what: string;
  readonly target: string;
  readonly measured: string;
  readonly verdict: "met" | "missed" | "not measured";
}

/** A table under a heading. Its first row is its header. */
export interface TitledTable {
  readonly title: string;
  readonly caption: string;
  readonly rows: readonly (readonly string[])[];
}

/** What one section of the benchmark found. */
export interface Findings {
  readonly targets: readonly Target[];
  readonly tables: readonly TitledTable[];
  readonly plot?: Plot;
}

/** Judges a target. A run that failed misses it: every comparison with NaN is false. */
export function judged(what: string, target: string, measured: string, isMet: boolean): Target {
  return { what, target, measured, verdict: isMet ? "met" : "missed" };
}

/** A target that cannot be judged without `lacking`. */
export function unmeasured(what: string, target: string, lacking: string): Target {
  return { what, target, measured: `needs ${lacking}`, verdict: "not measured" };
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

/** The targets of several sections as one table. */
export function tableOfTargets(targets: readonly Target[], caption: string): TitledTable {
  const rows = targets.map(({ what, target, measured, verdict }) => [
    what,
    target,
    measured,
    verdict,
  ]);
  return { title: "Targets", caption, rows: [["What", "Target", "Measured", "Verdict"], ...rows] };
}
