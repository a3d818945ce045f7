import { join } from "node:path";
import * as z from "zod";
import { readText, writeWhole } from "../../formats/files.ts";
import { printableLines } from "../../formats/text.ts";
import type { Compiled } from "../authoring/compile.ts";
import { masterOf, withSecret } from "../authoring/master.ts";
import { describeTest } from "../feedback/text.ts";
import { readStored } from "../folder.ts";
import { grade } from "../grading/grade.ts";
import type { Report } from "../grading/report.ts";
import { readSubmission } from "../grading/submission.ts";
import type { Outline } from "../outline.ts";
import { isolation } from "../sandbox/isolation.ts";

export const IDENTITIES = ["sid", "email"] as const;
export const VISIBILITIES = ["visible", "after_due_date", "after_published", "hidden"] as const;

const settingsShape = z.object({
  secret: z.string(),
  /** Which of Gradescope's fields is the student's id. The email stands in for a missing one. */
  identity: z.enum(IDENTITIES),
  /** When students see their results. */
  visibility: z.enum(VISIBILITIES),
});

export type AutograderSettings = z.infer<typeof settingsShape>;

/** Grades the submission in Gradescope's layout under `root`, and writes the results as it goes. */
export async function runAutograder(root: string): Promise<void> {
  const started = performance.now();
  const shape = settingsShape.extend({ compiled: z.custom<Compiled>() });
  const { compiled, ...settings } = readStored(join(root, "source", "assignment.json"), shape);
  const master = withSecret(await masterOf(compiled), settings.secret);
  const student = studentIn(join(root, "submission_metadata.json"), settings);
  // Only the instructor sees this.
  console.log(`Isolation beyond Node's own: ${isolation().join(", ") || "none"}.`);

  const submission = readSubmission(join(root, "submission"), master.outline);
  await grade(master, submission, student, (report) => {
    const seconds = Math.round((performance.now() - started) / 1000);
    const results = {
      ...resultsOf(master.outline, report, settings.visibility),
      execution_time: seconds,
    };
    writeWhole(join(root, "results", "results.json"), JSON.stringify(results, undefined, 2));
  });
}

/** The id comes from the service's roster, and never from the submission. */
function studentIn(metadata: string, { identity }: AutograderSettings): string {
  const [user] = JSON.parse(readText(metadata)).users ?? [];
  // An instructor's own trial run has no user.
  return String(user?.[identity] || user?.email || "anonymous");
}

function resultsOf({ sheets }: Outline, report: Report, visibility: string): object {
  const tests = sheets.flatMap(({ id, kind, title, file, marks }, k) => {
    if (kind === "prove") return [];
    const test = report.tests.find(({ name }) => name === id);
    return {
      ...{ name: `${title} (${file})`, number: `${k + 1}`, tags: [kind], visibility },
      ...{ score: test?.score ?? 0, max_score: marks, status: test?.status ?? "failed" },
      output: test ? describeTest(test) : "Grading was stopped before this exercise.",
      output_format: "text",
    };
  });
  const output = `Graded with the parameters of ${report.student}. To replay and draw a failure, run "dtsp course grade" on your folder.`;
  return {
    ...{ score: report.score, output: printableLines(output), output_format: "text" },
    ...{ visibility, stdout_visibility: "hidden", tests },
    extra_data: { isolation: report.isolation },
  };
}
