import { availableParallelism } from "node:os";
import { type Command, Option } from "commander";
import { openAssignment } from "../../course/authoring/master.ts";
import { type BatchOptions, gradeClass } from "../../course/class/batch.ts";
import type { Graded } from "../../course/class/marks.ts";
import { newSecret, secretIn } from "../../course/class/secret.ts";
import { looseEnds, type Summary } from "../../course/class/summary.ts";
import { stored } from "../../course/folder.ts";
import { autograderZip } from "../../course/gradescope/export.ts";
import { type AutograderSettings, IDENTITIES, VISIBILITIES } from "../../course/gradescope/run.ts";
import { total } from "../../course/outline.ts";
import { checkOutputs, writeWhole } from "../../formats/files.ts";
import { printable } from "../../formats/text.ts";
import { counted, hanging } from "../../metric/text.ts";
import { examples, parseInteger } from "../common/arguments.ts";
import { warn } from "../common/output.ts";
import { ASSIGNMENT, say } from "./text.ts";

const COMMONEST = 5;

/** Adds the commands that grade a whole class. */
export function addClassCommands(course: Command): void {
  course
    .command("batch")
    .summary("grade a folder of submissions against a roster")
    .description(
      "Grade a class, on visible and hidden cases. Run it again to resume, or to take in late work and the marks in marks.csv. Exits with 1 if a submission could not be graded.",
    )
    .argument("<assignment>", ASSIGNMENT)
    .argument(
      "<submissions>",
      "a folder with a folder or a zip for each student, named by their id",
    )
    .requiredOption("--roster <file>", "a CSV file with a column of ids, and perhaps of names")
    .requiredOption("--out <dir>", "where the gradebook, the feedback and the rest go")
    .option(
      "--jobs <count>",
      "how many to grade at once",
      parseInteger(1, 64),
      Math.min(8, availableParallelism()),
    )
    .option(
      "--secret-file <file>",
      "the seed of the hidden cases, made if missing (default: secret.json in --out)",
    )
    .option("--fresh", "grade again even what has not changed")
    .option("--json", "print the summary as JSON")
    .addHelpText(
      "after",
      examples("dtsp course batch hw1 submissions --roster roster.csv --out results"),
    )
    .action(runBatch);

  course
    .command("gradescope")
    .description("export an autograder for Gradescope; it holds the solutions and the secret")
    .argument("<assignment>", ASSIGNMENT)
    .argument("<zip>", "the file to write")
    .option(
      "--secret-file <file>",
      "the seed of the hidden cases, made if missing (default: a new one)",
    )
    .addOption(
      new Option("--identity <field>", "what the students' ids are")
        .choices(IDENTITIES)
        .default("sid"),
    )
    .addOption(
      new Option("--visibility <when>", "when students see results")
        .choices(VISIBILITIES)
        .default("visible"),
    )
    .option("--minutes <count>", "the time limit that you set there", parseInteger(1, 600), 10)
    .addHelpText("after", examples("dtsp course gradescope private/nets autograder.zip"))
    .action(runGradescope);
}

async function runBatch(
  assignment: string,
  submissions: string,
  flags: Omit<BatchOptions, "submissions"> & { json?: boolean },
): Promise<void> {
  const options = { ...flags, submissions, onResult: showProgress };
  const summary = await gradeClass(await openAssignment(assignment), options);
  looseEnds(summary).forEach(warn);
  if (flags.json) process.stdout.write(stored(summary));
  else say(describeClass(summary, flags.out));
  if (summary.students.some(({ problem }) => problem)) process.exitCode = 1;
}

function showProgress(
  { student, status, report, reused }: Graded,
  done: number,
  all: number,
): void {
  const outcome = status === "graded" ? `${report.score}/${report.max_score}` : status;
  const line = `[${done}/${all}] ${student.id}: ${outcome}${reused ? " (unchanged)" : ""}`;
  process.stderr.write(`${printable(line)}\n`);
}

function describeClass({ students, mistakes }: Summary, out: string): string {
  const graded = students.filter(({ status }) => status === "graded").length;
  const commonest = mistakes.slice(0, COMMONEST).map(({ exercise, mistake, students }) => {
    return hanging(`${String(students.length).padStart(5)}  `, `${exercise}: ${mistake}`);
  });
  return [
    `Graded ${graded} of ${counted(students.length, "student")}.`,
    ...(commonest.length > 0 ? ["\nWhat went wrong most:", ...commonest] : []),
    `\nIn ${out}: gradebook.csv, feedback/, summary.html and junit.xml.`,
    "To mark proofs, read proofs.html, fill in marks.csv, and run this again.",
  ].join("\n");
}

async function runGradescope(
  assignment: string,
  zip: string,
  { secretFile, ...settings }: Omit<AutograderSettings, "secret"> & { secretFile?: string },
): Promise<void> {
  checkOutputs([zip, secretFile]);
  const master = await openAssignment(assignment);
  const secret = secretFile === undefined ? newSecret() : secretIn(secretFile);
  writeWhole(zip, await autograderZip(master, { secret, ...settings }));
  const marks = master.outline.sheets
    .filter(({ kind }) => kind !== "prove")
    .map((sheet) => sheet.marks);
  process.stderr.write(
    `Wrote ${printable(zip)}, worth ${total(marks)} points. It holds the solutions: keep it from students.\n`,
  );
}
