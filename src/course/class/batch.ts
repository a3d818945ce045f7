import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import * as z from "zod";
import { printable, quoted } from "../../formats/text.ts";
import { InputError } from "../../metric/input-error.ts";
import { type Master, withSecret } from "../authoring/master.ts";
import { feedbackPage } from "../feedback/page.ts";
import { readStored, requireFolder, stored, writeFiles } from "../folder.ts";
import { canonicalId, grade } from "../grading/grade.ts";
import type { Report } from "../grading/report.ts";
import { readSubmission, type Submission } from "../grading/submission.ts";
import { packageVersion } from "../kit.ts";
import { gradebook } from "./gradebook.ts";
import { junit } from "./junit.ts";
import { type Graded, type Marked, marksOf, readMarks, startMarks } from "./marks.ts";
import { proofsPage } from "./proofs.ts";
import { fileNameOf, matchSubmissions, readRoster, type Student } from "./roster.ts";
import { secretIn } from "./secret.ts";
import { type Summary, summarise, summaryPage } from "./summary.ts";

export interface BatchOptions {
  /** The folder with a folder or a zip for each student, named by their id. */
  readonly submissions: string;
  readonly roster: string;
  readonly out: string;
  readonly jobs: number;
  /** By default the secret is kept in `out`. */
  readonly secretFile?: string;
  /** Grade again even what has not changed. */
  readonly fresh?: boolean;
  onResult?(result: Graded, done: number, all: number): void;
}

const LABEL = "batch.json";
const OUTPUTS = [
  "gradebook.csv",
  "junit.xml",
  "summary.html",
  "proofs.html",
  "feedback",
  "reports",
];
const NOTHING: Submission = { files: {}, refused: {} };
const keptShape = z.object({
  fingerprint: z.string(),
  report: z.looseObject({ tests: z.array(z.unknown()) }),
});

/** Grades a class. Each report is stored as it is made, so a run that is cut short resumes. */
export async function gradeClass(open: Master, options: BatchOptions): Promise<Summary> {
  const { outline } = open;
  const { out } = options;
  requireFolder(options.submissions);
  const roster = readRoster(options.roster);
  const marksFile = join(out, "marks.csv");
  // A slip in the marks should show now, not after the grading.
  readMarks(marksFile, outline, roster);
  claim(out, outline.name);
  const master = withSecret(open, secretIn(options.secretFile ?? join(out, "secret.json")));
  startMarks(marksFile, outline, roster);

  const { places, problems, unlisted } = matchSubmissions(options.submissions, roster);
  const edition = hashOf([
    packageVersion(),
    master.programs,
    master.compiled.code,
    master.given,
    master.starters,
    master.hidden,
  ]);
  let done = 0;
  const graded = await inParallel(roster, options.jobs, async (student) => {
    const found = { place: places.get(student), problem: problems.get(student) };
    const result = await gradeStudent(master, edition, student, found, options);
    options.onResult?.(result, ++done, roster.length);
    return result;
  });

  const marks = readMarks(marksFile, outline, roster);
  const results = graded.map((each): Marked => {
    const own = marks.get(canonicalId(each.student.id));
    return { ...each, standing: marksOf(outline, each.report, own) };
  });
  const summary = summarise(outline, results, unlisted);
  for (const result of results) {
    const page = feedbackPage(outline, result.report, result);
    writeFiles(out, { [`feedback/${fileNameOf(result.student)}.html`]: page });
  }
  writeFiles(out, {
    "gradebook.csv": gradebook(outline, results),
    "junit.xml": junit(outline, results),
    "summary.html": summaryPage(outline, summary),
    "proofs.html": proofsPage(master, results),
  });
  return summary;
}

/** Marks the folder as ours, unless that could clobber other files or another assignment's. */
function claim(out: string, assignment: string): void {
  if (existsSync(join(out, LABEL))) {
    const label = readStored(join(out, LABEL), z.object({ assignment: z.string() }));
    if (label.assignment === assignment) return;
    throw new InputError(
      `${printable(out)} holds the results of ${quoted(label.assignment)}. Name another folder.`,
    );
  }
  const clash = OUTPUTS.find((name) => existsSync(join(out, name)));
  if (clash)
    throw new InputError(
      `${printable(join(out, clash))} is not ours to overwrite. Name another folder.`,
    );
  writeFiles(out, { [LABEL]: stored({ assignment }) });
}

async function gradeStudent(
  master: Master,
  edition: string,
  student: Student,
  { place, problem }: { place?: string; problem?: string },
  { out, fresh }: BatchOptions,
): Promise<Graded> {
  const ungraded = async (why?: string): Promise<Graded> => {
    const report = await grade(master, NOTHING, student.id);
    return { student, status: why ? "problem" : "missing", problem: why, report, reused: false };
  };
  if (!place) return ungraded(problem);
  try {
    const submission = readSubmission(place, master.outline);
    const isEmpty = Object.keys({ ...submission.files, ...submission.refused }).length === 0;
    if (isEmpty) return await ungraded("the submission has no answer that can be read");
    const path = `reports/${fileNameOf(student)}.json`;
    const fingerprint = hashOf([edition, student.id, submission]);
    const kept = fresh ? undefined : keptReport(join(out, path), fingerprint);
    const report = kept ?? (await grade(master, submission, student.id));
    if (!kept) writeFiles(out, { [path]: stored({ fingerprint, report }) });
    return { student, status: "graded", report, reused: kept !== undefined };
  } catch (error) {
    // Our own trouble is neither the student's mark nor a reason to stop. The next run tries again.
    return ungraded(`the grader failed: ${String(error).slice(0, 200)}`);
  }
}

function keptReport(file: string, fingerprint: string): Report | undefined {
  try {
    const kept = readStored(file, keptShape);
    return kept.fingerprint === fingerprint ? (kept.report as unknown as Report) : undefined;
  } catch {
    // A report that is missing or damaged is simply made again.
    return undefined;
  }
}

function hashOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex");
}

async function inParallel<T, R>(
  items: readonly T[],
  jobs: number,
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  const queue = items.entries();
  const worker = async (): Promise<void> => {
    for (const [k, item] of queue) results[k] = await work(item);
  };
  await Promise.all(Array.from({ length: jobs }, worker));
  return results;
}
