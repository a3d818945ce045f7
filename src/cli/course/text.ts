import { join } from "node:path";
import { describeTest } from "../../course/feedback/text.ts";
import type { Report, Test } from "../../course/grading/report.ts";
import type { Sheet } from "../../course/outline.ts";
import { FEEDBACK } from "../../course/student/session.ts";
import type { Workspace } from "../../course/student/workspace.ts";
import { printable, printableLines } from "../../formats/text.ts";
import { aligned, indented } from "../../metric/text.ts";
import { shellWord } from "../common/output.ts";
import { mark, paint } from "../common/style.ts";

export const ASSIGNMENT = "hw1 to hw6, or the folder of your own";

/** Prints lines that may hold a user's text. */
export function say(text: string): void {
  process.stdout.write(`${printableLines(text)}\n`);
}

/** The failures, of `all` exercises, the `next` or `none`, and then the marks. `saved` names files. */
export function describeReport(
  { folder, outline, only }: Workspace,
  report: Report,
  saved: readonly string[],
  show: "all" | "next" | "none",
): string {
  const failed = report.tests.filter((test) => test.status === "failed" && isStarted(test));
  const blocks = failed.slice(0, { all: Infinity, next: 1, none: 0 }[show]).map((test) => {
    const heading = paint("bold", printable(`${test.title} (${test.file})`));
    const body = [describeTest(test), pointers(folder, test, saved)].filter(Boolean).join("\n\n");
    return `${mark(false)} ${heading}\n\n${indented(body, 4)}`;
  });
  const page =
    saved.length > 0 ? `\nFeedback: ${printable(join(folder, FEEDBACK, "index.html"))}` : "";
  return [
    paint("bold", printable(`${outline.title} (${report.assignment}), for ${report.student}`)),
    ...blocks,
    table(only ? [only] : outline.sheets, report),
    `${paint("bold", `${report.score} of ${report.max_score} automatic marks`)}${page}`,
  ].join("\n\n");
}

function isStarted({ failures }: Test): boolean {
  return failures[0]?.cause !== "not-started";
}

function pointers(folder: string, { name }: Test, saved: readonly string[]): string {
  const path = (extension: string): string => shellWord(join(folder, FEEDBACK, name + extension));
  const lines = [
    saved.includes(`${name}.svg`) && `Picture: ${path(".svg")}`,
    saved.includes(`${name}.json`) &&
      `Replay:  dtsp course replay ${shellWord(folder)} ${path(".json")}`,
    `Hint:    dtsp course hint ${shellWord(folder)} ${name}`,
  ];
  return paint("dim", lines.filter(Boolean).join("\n"));
}

function table(sheets: readonly Sheet[], { tests, written }: Report): string {
  const rows = sheets.map(({ id, file, stars, marks }) => {
    const test = tests.find(({ name }) => name === id);
    const isBegun = test
      ? isStarted(test)
      : written.some((each) => each.name === id && (each.answer || each.attached));
    const sign = test && isBegun ? mark(test.status === "passed") : paint("dim", "·");
    const note = !isBegun ? "not written yet" : test ? "" : "your instructor marks this";
    const score = `${test?.score ?? "–"}/${marks}`;
    return [`${sign} ${file}`, "★".repeat(stars), score, paint("dim", note)];
  });
  return aligned(rows, "< <4 >5").join("\n");
}
