// What a chapter's code calls to hand its results to the page. Run alone, a chapter prints them.
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { drawFigure, type Figure, frameOf } from "../../src/draw/figure.ts";
import { aligned } from "../../src/metric/text.ts";

/** One thing that a chapter has produced. */
export type Entry =
  | { kind: "cell"; name: string }
  | { kind: "value"; name: string; text: string }
  | { kind: "table"; name: string; rows: string[][] }
  | { kind: "figure"; name: string; svg: string; stacked?: string; caption: string };

/** Starts each line of output that is an {@link Entry}, when the site is being built. */
export const ENTRY_MARK = "\u001e";

/** Names the statements that follow, up to the next call of this file, and what they print. */
export function cell(name: string): void {
  hand({ kind: "cell", name }, () => console.log(`\n── ${name} ──`));
}

/** A number or a word for the running text. Numbers keep four significant digits. */
export function value(name: string, content: number | string): void {
  const text = written(content);
  hand({ kind: "value", name, text }, () => console.log(`${name} = ${text}`));
}

/** A table, whose first row is its header. Cells are Markdown. */
export function table(name: string, cells: readonly (readonly (number | string)[])[]): void {
  const rows = cells.map((row) => row.map(written));
  hand({ kind: "table", name, rows }, () => {
    console.log(["", ...aligned(rows)].join("\n"));
  });
}

/** A figure or a finished SVG document, with its caption in Markdown. */
export function figure(name: string, caption: string, picture: Figure | string): void {
  const svg = typeof picture === "string" ? picture : drawFigure(picture);
  const stacked = typeof picture === "string" ? undefined : stackedForPhones(picture);
  hand({ kind: "figure", name, svg, stacked, caption }, () => {
    const folder = join("reports", basename(process.argv[1], ".ts"));
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, `${name}.svg`), svg);
    console.log(`figure: ${join(folder, `${name}.svg`)}`);
  });
}

function stackedForPhones(picture: Figure): string | undefined {
  if (picture.panels.length === 1 || picture.columns === 1) return undefined;
  return drawFigure({ ...picture, columns: 1, panelWidth: Math.max(frameOf(picture).width, 300) });
}

function written(content: number | string): string {
  if (typeof content === "string" || Number.isSafeInteger(content)) return String(content);
  return String(Number(content.toPrecision(4)));
}

function hand(entry: Entry, showReader: () => void): void {
  if (process.env.DTSP_NOTEBOOK) console.log(ENTRY_MARK + JSON.stringify(entry));
  else showReader();
}
