import type { Marked } from "../class/marks.ts";
import { describeTest } from "./text.ts";

/** A student's marks and comments, in a line for each exercise. */
export function standingLines({
  status,
  standing: { rows, penalty, total, most },
}: Marked): string[] {
  if (status === "missing" && total === 0) return ["Nothing was handed in."];
  return [
    ...rows.map(({ sheet, score, comment }) => {
      const marks = score === undefined ? "not marked" : `${score}/${sheet.marks}`;
      return `${sheet.title}: ${marks}. ${comment ?? ""}`.trim();
    }),
    ...(penalty ? [`Late penalty: −${penalty.marks}. ${penalty.says}`] : []),
    `Total: ${total}/${most}.`,
  ];
}

/** The feedback page as plain text, without its pictures. */
export function plainFeedback(result: Marked): string {
  const failed = result.report.tests.filter(({ failures }) => failures.length > 0);
  const sections = failed.map((test) => `${test.title} (${test.file})\n\n${describeTest(test)}`);
  return `${[standingLines(result).join("\n"), ...sections].join("\n\n")}\n`;
}
