// Usage: tsx tests/released/stored.ts ARCHIVE
// ARCHIVE is a tar file of what an earlier release wrote. The built command must open all of it.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const [archive] = process.argv.slice(2);
assert(archive, "Give the archive of stored files.");
const folder = mkdtempSync(join(tmpdir(), "dtsp-stored-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
execFileSync("tar", ["-xf", archive, "-C", folder]);

const read = (file: string): string => readFileSync(join(folder, file), "utf8");

function dtsp(line: string, code = 0): string {
  const args = [resolve("dist/src/cli/main.js"), ...line.split(" ")];
  const run = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  assert.equal(run.status, code, `dtsp ${line}\n${run.stdout}${run.stderr}`);
  console.log(`ok  dtsp ${line}`);
  return run.stdout;
}
const json = (line: string, code = 0) => JSON.parse(dtsp(`${line} --json`, code));

for (const tour of ["result.json", "instance.tour"]) {
  const { valid, length } = json(`verify instance.json ${tour}`);
  assert.deepEqual([valid, length], [true, JSON.parse(read("result.json")).length]);
}

for (const [file, holds] of Object.entries({
  "counterexample.json": false,
  "dropped.json": false,
  "tightest.json": true,
})) {
  const [row] = json(`check --replay ${file}`, holds ? 0 : 1).statements;
  const saved = JSON.parse(read(file));
  assert.equal(row.holds, holds, file);
  for (const key of ["statement", "dropped", "kind", "conclusion", "lhs", "rhs", "distances"]) {
    assert.deepEqual(row.instance[key], saved[key], `${key} of ${file}`);
  }
}

function assertGrade(answers: string, expected: number): void {
  const { score, max_score } = json(`course grade ${answers}`, expected === 100 ? 0 : 1);
  assert.deepEqual([score, max_score], [expected, 100], answers);
}

for (let k = 1; k <= 6; k++) assertGrade(`hw${k}-s001`, 100);

assert.equal(json("course validate private-nets").valid, true);
dtsp("course start private-nets from-fork --student s001 --solved");
assertGrade("from-fork --assignment private-nets", 100);
dtsp("course start private-nets.json from-pack --student s001");
assertGrade("from-pack", 0);
assertGrade("started-from-pack", 0);
assertGrade("submissions/s001 --assignment private-nets.json", 100);

// Once as stored, where a report may be reused, and once graded anew.
const [gradebook, marks] = [read("results/gradebook.csv"), read("results/marks.csv")];
assert.match(gradebook, /^s001,[^,]*,graded,117,120,100,.*,17\r?$/m);
for (const flag of ["", " --fresh"]) {
  rmSync(join(folder, "results/gradebook.csv"));
  dtsp(`course batch private-nets submissions --roster roster.csv --out results${flag}`);
  assert.deepEqual([read("results/gradebook.csv"), read("results/marks.csv")], [gradebook, marks]);
}
