// Grades the class of 30 with the built command, through each system's layout. It takes minutes.
// Usage: npx tsx tests/course/rehearsal.ts FOLDER [SYSTEM...]
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { openAssignment } from "../../src/course/authoring/master.ts";
import { SYSTEMS, writeClass } from "./class.ts";

const [folder, ...named] = process.argv.slice(2);
assert(folder, "Give a folder in which to leave the classes and their results.");
const hw1 = await openAssignment("hw1");
for (const system of SYSTEMS.filter((each) => named.length === 0 || named.includes(each))) {
  const { options, expected } = await writeClass(join(folder, system), system, hw1);
  const { submissions, ...flags } = options;
  const args = Object.entries(flags).flatMap(([flag, value]) => [`--${flag}`, `${value}`]);
  const command = [
    "dist/src/cli/main.js",
    "course",
    "batch",
    "hw1",
    submissions,
    ...args,
    "--json",
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8" });
  assert.equal(status, 1, stderr);
  const { students, unlisted } = JSON.parse(stdout);
  assert.deepEqual(
    students.map(({ status, total }) => (status === "graded" ? total : status)),
    expected,
  );
  assert.equal(unlisted.length, 1);
  console.log(`ok  ${system}`);
}
