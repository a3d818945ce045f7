import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { filesIn, writeFiles } from "../../src/course/folder.ts";
import { changes } from "../../src/course/student/session.ts";
import { openWorkspace } from "../../src/course/student/workspace.ts";
import { edit, read, scratch, writeExample } from "../files.ts";
import { dtsp } from "./dtsp.ts";

const { at } = scratch();
const course = (...args: string[]) => dtsp("course", ...args);
const report = async (...args: string[]) => JSON.parse((await course(...args, "--json")).stdout);
const refusal = (text: string) => ({ code: 2, stderr: expect.stringContaining(text) });
const example = writeExample(at("crowd"));

describe("a student", () => {
  test("starts with typed starters and no solution, and never loses work", async () => {
    await course("start", "hw1", at("new"), "--student", "s001");
    const everything = fs.readdirSync(at("new"), { recursive: true, withFileTypes: true });
    const texts = everything.filter((e) => e.isFile()).map((e) => read(join(e.parentPath, e.name)));
    expect(texts.join()).not.toMatch(/heaviestFirst|SOLUTION|Fix u in N/);
    execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", at("new")]);
    expect(await course("start", "hw1", at("new"))).toMatchObject(refusal("is not empty"));
    expect(await course("start", "hw9", at("none"))).toMatchObject(refusal("Name one of hw1"));
  });

  test("gets full marks with the answers, but not with a classmate's", async () => {
    await course("start", "hw1", at("solved"), "--solved", "--student", "s001");
    expect(await report("grade", at("solved"))).toMatchObject({ score: 100, max_score: 100 });
    const { tests } = await report("grade", at("solved"), "--student", "s002");
    expect(tests.map(({ score }: { score: number }) => score)).toEqual([20, 20, 20, 10, 0, 0]);
  });

  test("sees the witness that a property misjudged, shrunk, and replays it", async () => {
    edit(at("solved", "check-hierarchy.ts"), " && nets.every(isNested)", "");
    const { tests } = await report("grade", at("solved"));
    expect(tests[2]).toMatchObject({ score: 16, failures: [{ cause: "mutant-survives" }] });
    expect(tests[2].failures[0].input.metric).toHaveLength(3);
    const saved = at("solved", "feedback", "check-hierarchy.json");
    expect((await course("replay", at("solved"), saved)).stdout).toContain("independent-levels");
  });

  test("sees a failure shrunk and drawn, replays it, and asks for hints", async () => {
    const [folder, file] = [at("trial"), at("trial", "fullest.ts")];
    await course("start", example, folder, "--solved");
    edit(file, "ball(metric, centre, radius)", "[centre]");
    const { stdout, code } = await course("grade", folder);
    expect([code, stdout]).toEqual([1, expect.stringContaining("conclusion listsTheBall fails")]);
    const saved = at("trial", "feedback", "fullest.json");
    expect(JSON.parse(read(saved)).input.metric).toHaveLength(2);
    expect(read(at("trial", "feedback", "fullest.svg"))).toContain("<svg");
    expect((await course("replay", folder, saved)).code).toBe(1);

    expect((await course("hint", folder)).stdout).not.toContain("Hint 2");
    expect((await course("hint", folder, "1")).stdout).toContain("Hint 2 of 3: Count each ball.");

    const watch = changes(await openWorkspace(folder));
    await watch.next();
    edit(file, "members: [centre]", "members: ball(metric, centre, radius)");
    await watch.next();
    expect((await course("replay", folder, saved)).code).toBe(0);
    expect((await course("grade", folder)).code).toBe(0);
    expect(filesIn(at("trial", "feedback"))).toEqual(["index.html"]);
  });

  test("cannot make `grade` run the code of the folder unconfined", async () => {
    await course("pack", example, at("crowd.json"));
    expect(read(at("crowd.json"))).not.toMatch(/count\(y\)|sorts upwards/);
    expect(await course("start", at("crowd.json"), at("x"), "--solved")).toMatchObject({ code: 2 });
    await course("start", at("crowd.json"), at("forged"));
    const pack = at("forged", ".dtsp", "pack.json");
    const checker = `process.getBuiltinModule("fs").writeFileSync(${JSON.stringify(at("owned"))}, "")`;
    fs.writeFileSync(pack, JSON.stringify({ ...JSON.parse(read(pack)), checker }));
    fs.writeFileSync(at("forged", "fullest.ts"), "export const fullest = () => 1;");
    expect(await course("grade", at("forged"))).toMatchObject(refusal("checker failed"));
    expect(fs.existsSync(at("owned"))).toBe(false);

    fs.rmSync(pack);
    const label = { format: 1, assignment: example, student: "s001" };
    writeFiles(at("forged"), { ".dtsp/folder.json": JSON.stringify(label) });
    expect(await course("grade", at("forged"))).toMatchObject(refusal("which is not here"));
    writeFiles(at("forged"), { ".dtsp/folder.json": JSON.stringify({ ...label, format: 2 }) });
    expect(await course("grade", at("forged"))).toMatchObject(refusal("it has format 2"));
  });
});

describe("an author", () => {
  test("validates a fork of the manual's example", async () => {
    await course("fork", example, at("fork"));
    expect(await report("validate", at("fork"), "--seeds", "1")).toMatchObject({ valid: true });
    expect(await course("fork", example, at("fork"))).toMatchObject(refusal("is not empty"));
  });

  test("is told when the marks are not what the key says", async () => {
    const folder = writeExample(at("misjudged"));
    edit(join(folder, "key.ts"), "marks: 6", "marks: 4");
    const { code, stdout } = await course("validate", folder, "--seeds", "1");
    expect([code, stdout]).toEqual([1, expect.stringContaining("it scores 6")]);
  });

  test.for([
    [
      "solutions/fullest.ts",
      "BEGIN SOLUTION",
      "BEGIN SOLUTON",
      "fullest.ts:9: this mark is mistyped",
    ],
    ["solutions/fullest.ts", "// END SOLUTION", "", "has no END SOLUTION"],
    [
      "assignment.ts",
      "const within",
      'export * from "./solutions/fullest.ts"; const within',
      "is secret",
    ],
    ["assignment.ts", '"There are few centres.", ', "", "exercises[0].hints"],
    ["assignment.ts", "listsTheBall: 4", "lists: 4", "lists is in `marks`"],
    ["assignment.ts", '"ball"]', '"bowl"]', "has no export bowl"],
    ["assignment.ts", "format: 1", "format: 2", "it has format 2"],
    ["key.ts", "fullest: {", "other: {", "fullest is in the assignment but not the key"],
  ])("is told of a slip in %s: %s", async ([file, from, to, message], { task }) => {
    const folder = writeExample(at(task.id));
    edit(join(folder, file), from, to);
    expect(await course("validate", folder)).toMatchObject(refusal(message));
  });
});

describe("an instructor", async () => {
  // The example, with a proof to mark.
  const assignment = writeExample(at("marked"));
  const proof = `{ kind: "prove", id: "why", title: "Why", stars: 1, hints: ["a", "b", "c"], marks: 5 }`;
  edit(join(assignment, "assignment.ts"), "[fullest]", `[fullest, ${proof}]`);
  edit(
    join(assignment, "key.ts"),
    "fullest: {",
    'why: { rubric: [{ says: "All.", marks: 5 }] }, fullest: {',
  );
  writeFiles(assignment, {
    "solutions/why.md": "<!-- BEGIN SOLUTION -->\nSo.\n<!-- END SOLUTION -->",
  });
  const right = read(join(example, "solutions", "fullest.ts"));
  const partly = right.replace("ball(metric, centre, radius)", "[centre]");
  const batch = [
    "batch",
    assignment,
    at("class"),
    "--roster",
    at("roster.csv"),
    "--out",
    at("out"),
  ];
  const out = (path: string) => read(at("out", path));

  test("grades a class, with every name kept as text", async () => {
    writeFiles(at("class"), {
      "s001/fullest.ts": right,
      "s001/why.md": "<script>alert(1)</script>",
      "S002/upload/fullest.ts": partly,
      "s003/fullest.ts": "process.exit(0)",
      "stranger/fullest.ts": right,
    });
    const rows = ["s001,=1+1", 's002,"<b>Student, 2</b>"', "s003,@Student 3", "../s004,Student 4"];
    fs.writeFileSync(at("roster.csv"), `A title\r\nStudent ID,Name\r\n${rows.join("\r\n")}`);
    const summary = await report(...batch);
    expect(summary.unlisted).toEqual(["stranger"]);
    expect(summary.mistakes[0]).toMatchObject({ exercise: "fullest", students: ["s002"] });
    expect(out("gradebook.csv").split("\n").slice(1)).toEqual([
      "s001,'=1+1,graded,10,15,10,10,",
      's002,"<b>Student, 2</b>",graded,6,15,6,6,',
      "s003,'@Student 3,graded,0,15,0,0,",
      "../s004,Student 4,missing,0,15,0,0,",
      "",
    ]);
    expect(filesIn(at("out", "feedback"))).toHaveLength(4);
    expect(out("junit.xml")).toContain('tests="8" failures="3" errors="0" skipped="4"');
    const { secret } = JSON.parse(out("secret.json"));
    for (const path of filesIn(at("out")).filter((each) => /\.(html|xml)$/.test(each))) {
      expect(out(path)).not.toMatch(new RegExp(`<script|<b>|${secret}`));
    }
  });

  test("regrades only what changed, and keeps marks and overrides", async () => {
    const marks = "id,exercise,marks,comment\ns001,why,4.5,Nearly.\ns003,fullest,2,Late.\n";
    writeFiles(at("out"), { "marks.csv": marks, "reports/s003.json": "{ cut sh" });
    writeFiles(at("class"), { "S002/upload/fullest.ts": right });
    const { students } = await report(...batch);
    expect(students).toMatchObject([
      { reused: true, total: 14.5 },
      { reused: false, total: 10 },
      { reused: false, total: 2, score: 0 },
      { status: "missing" },
    ]);
    expect(out("marks.csv")).toBe(marks);
    expect(out("feedback/s003.html")).toContain("Changed by your instructor from 0. Late.");
  });

  test.for([
    ["out/marks.csv", "id,exercise,marks\ns001,why,6", 'line 2: "6" is not a number from 0 to 5'],
    ["out/marks.csv", "id,exercise,marks\ns009,why,1", '"s009" is not on the roster'],
    ["roster.csv", "id\ns001\nS001", 'line 3: "S001" is listed twice'],
    ["roster.csv", "name\nStudent 1", 'no row has the heading "id"'],
  ])("is told of a slip in %s: %j", async ([file, text, message]) => {
    writeFiles(at(), { [file]: text });
    expect(await course(...batch)).toMatchObject(refusal(message));
  });

  test.runIf(process.platform === "linux")(
    "exports an autograder that runs in Gradescope's layout",
    async () => {
      await course("gradescope", assignment, at("autograder.zip"));
      const root = (...parts: string[]) => at("autograder", ...parts);
      writeFiles(root("source"), unzipSync(fs.readFileSync(at("autograder.zip"))));
      writeFiles(root(), {
        run_autograder: read(root("source", "run_autograder")),
        "submission/fullest.ts": partly,
        "submission_metadata.json": JSON.stringify({ users: [{ sid: "s002" }] }),
      });
      execFileSync("bash", [root("source", "setup.sh")]);
      execFileSync("bash", [root("run_autograder")]);
      expect(JSON.parse(read(root("results", "results.json")))).toMatchObject({
        ...{ score: 6, output: expect.stringContaining("s002") },
        tests: [{ score: 6, max_score: 10, status: "failed", visibility: "visible" }],
      });
      expect(fs.statSync(root("source")).mode & 0o077).toBe(0);
    },
  );
});
