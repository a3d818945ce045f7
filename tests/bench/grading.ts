// Times the built command: one submission of each assignment, and then a class of the slowest.
// Usage: npx tsx tests/bench/grading.ts [students]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { publicAssignments } from "../../src/course/authoring/compile.ts";
import { type Master, openAssignment, personalised } from "../../src/course/authoring/master.ts";
import { type Files, writeFiles } from "../../src/course/folder.ts";
import type { AnswerKey } from "../../src/formats/assignment/key.ts";
import { randomIndex, seededRandom } from "../../src/metric/random.ts";

const students = Number(process.argv[2] ?? 200);
const [ONE_SECONDS, CLASS_SECONDS] = [10, (15 * 60 * students) / 200];
const root = mkdtempSync(join(tmpdir(), "dtsp-bench-"));

/** A third of the answers are one of the key's wrong ones, and one student in twenty has a loop. */
async function submissionOf(master: Master, k: number): Promise<Files> {
  const random = seededRandom(1, k);
  const files = { ...(await personalised(master, master.solutions, `s${k}`)) };
  const coded = master.outline.sheets.filter(({ kind }) => kind !== "prove");
  for (const { id, file } of coded) {
    const { wrong } = master.key[id] as AnswerKey;
    const edits = random() < 1 / 3 ? wrong[randomIndex(random, wrong.length)].edits : [];
    for (const [from, to] of edits) files[file] = files[file].split(from).join(to);
  }
  if (k % 20 === 19) files[coded[0].file] += "\nfor (;;);";
  return files;
}

/** Seconds for `dtsp course batch`, hidden cases and all reports included. */
async function timeBatch(name: string, count: number): Promise<number> {
  const master = await openAssignment(name);
  const folder = mkdtempSync(join(root, name));
  const ids = Array.from({ length: count }, (_, k) => `s${k}`);
  for (const [k, id] of ids.entries()) {
    writeFiles(join(folder, "class", id), await submissionOf(master, k));
  }
  writeFiles(folder, { "roster.csv": ["id", ...ids].join("\n") });
  const args = ["course", "batch", name, join(folder, "class"), "--jobs", "2"];
  args.push("--roster", join(folder, "roster.csv"), "--out", join(folder, "out"));
  const started = performance.now();
  const run = spawnSync(process.execPath, ["dist/src/cli/main.js", ...args], { encoding: "utf8" });
  if (run.status !== 0) throw new Error(run.stderr);
  return (performance.now() - started) / 1000;
}

function show(what: string, seconds: number, target: number): void {
  console.log(`| ${what} | ${seconds.toFixed(1)} s | ${target} s |`);
  if (seconds > target) process.exitCode = 1;
}

try {
  console.log("| Grading | Time | Target |\n|---|---|---|");
  let slowest = { name: "", seconds: 0 };
  for (const name of publicAssignments()) {
    const seconds = await timeBatch(name, 1);
    show(`One submission of ${name}`, seconds, ONE_SECONDS);
    if (seconds > slowest.seconds) slowest = { name, seconds };
  }
  const seconds = await timeBatch(slowest.name, students);
  show(`${students} submissions of ${slowest.name}, two at a time`, seconds, CLASS_SECONDS);
} finally {
  rmSync(root, { recursive: true });
}
