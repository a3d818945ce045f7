import { execFile, spawnSync } from "node:child_process";
import { existsSync, symlinkSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { relative } from "node:path";
import { promisify } from "node:util";
import { zipSync } from "fflate";
import { afterAll, describe, expect, test } from "vitest";
import { openAssignment, personalised, withSecret } from "../../src/course/authoring/master.ts";
import { bundle } from "../../src/course/bundle.ts";
import { feedbackPage } from "../../src/course/feedback/page.ts";
import { describeTest } from "../../src/course/feedback/text.ts";
import { writeFiles } from "../../src/course/folder.ts";
import { grade, gradeExercise } from "../../src/course/grading/grade.ts";
import { readSubmission } from "../../src/course/grading/submission.ts";
import { confinedNode, isolation } from "../../src/course/sandbox/isolation.ts";
import { scratch } from "../files.ts";

const { at } = scratch();
const hw1 = withSecret(await openAssignment("hw1"), "a secret");
const solved = await personalised(hw1, hw1.solutions, "s001");
const [heavyNet, , checkHierarchy, , crowdedBall] = hw1.outline.sheets;

const PRIVATE = "the contents of a private file";
writeFileSync(at("private.ts"), `export const text = "${PRIVATE}";`);
const privateFile = JSON.stringify(at("private.ts"));

let connections = 0;
const server = createServer((socket) => {
  connections++;
  socket.destroy();
});
await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
const { port } = server.address() as AddressInfo;
afterAll(() => server.close());

/** The right answer to the first exercise, with `code` at the start of its function. */
const rightAfter = (code: string) =>
  solved[heavyNet.file].replace("const net:", `${code};\nconst net:`);

function gradeText(text: string, sheet = heavyNet, seconds = 5) {
  const grader = { ...hw1, outline: { ...hw1.outline, seconds } };
  return gradeExercise(grader, sheet, { files: { [sheet.file]: text }, refused: {} }, "s001");
}

describe("an answer that misbehaves scores 0, with its cause named", () => {
  test.for([
    ["does-not-compile", "const = 1"],
    ["threw", "throw null"],
    ["threw", "(function deeper(): number { return deeper() + 1; })()"],
    ["threw", "return Promise.resolve()"],
    ["used-node", "process.exit(0)"],
    ["used-node", `process.stdout.write('{"score": 100}')`],
    ["used-node", `fetch("http://127.0.0.1:${port}/")`],
    ["used-node", `console.log.constructor("return process")()`],
    ["forbidden-import", `import(String(${privateFile})).then(console.log)`],
    ["forbidden-import", `console.log(module.require("./" + b + ".ts"))`],
    ["forbidden-import", `console.log(require("node:fs").readFileSync(${privateFile}))`],
    ["changed-input", "weights.reverse(); weights.push(0)"],
    ["changed-input", "metric.distance = () => 0"],
    ["patched-built-in", "Math.max = () => 0"],
    ["patched-built-in", "Array.prototype.toJSON = () => []"],
    ["too-much-output", "for (;;) console.log('x'.repeat(1000))"],
    ["too-much-output", "return 'x'.repeat(1e7)"],
    ["out-of-memory", "const all = []; for (;;) all.push(new Array(1e7).fill(0.5))"],
    ["out-of-memory", "const all = []; for (;;) all.push(new Float64Array(1e7))"],
    ["malformed", "return { net: [0], owner: Array(1e5).fill(0) }"],
    ["malformed", "return JSON.parse('['.repeat(500) + ']'.repeat(500))"],
    ["malformed", "return { net: [-1, NaN, '__proto__'], owner: null }"],
    ["malformed", `console.log('{"answer": true}'); return { score: 20, holds: true }`],
  ])("%s: %s", async ([cause, code]) => {
    const result = await gradeText(rightAfter(code));
    expect(result).toMatchObject({ score: 0, failures: [{ cause }] });
    expect(describeTest(result)).not.toContain(PRIVATE);
    expect(connections).toBe(0);
  });

  test.for(["node:fs", "../key.ts", at("private.ts"), "doubling-tsp/testing"])(
    "importing %s",
    async (path) => {
      const text = `import * as all from ${JSON.stringify(path)}; export const heavyNet = () => all;`;
      expect((await gradeText(text)).failures).toMatchObject([{ cause: "forbidden-import" }]);
    },
  );

  test("a pattern that matches a file on the disk", async () => {
    const pattern = JSON.stringify(`./${relative(".", at("priv"))}`);
    const text = `var module; module.require(${pattern} + String("ate") + ".ts");`;
    expect((await gradeText(text)).failures).toMatchObject([{ cause: "forbidden-import" }]);
    // The same, past the first guard.
    const built = await bundle("a.ts", { files: { "a.ts": text }, refusal: String });
    expect(built).toMatchObject({ error: { text: "a pattern cannot be imported" } });
  });

  test("a short file that would take the compiler years", async () => {
    const { failures } = await gradeText(`x = ${"a ? (b) : c => ".repeat(60)}1`);
    expect(failures[0].detail).toContain("too much time or memory to compile");
  });

  test("an endless loop", async () => {
    const { failures } = await gradeText(rightAfter("for (;;);"), heavyNet, 1);
    expect(failures).toMatchObject([{ cause: "out-of-time" }]);
  });

  test("importing the construction that was asked for", async () => {
    const text = `import { greedyNet } from "doubling-tsp"; export const heavyNet = greedyNet;`;
    const { failures } = await gradeText(text);
    expect(failures[0].detail).toMatch(/"greedyNet" is not on offer.*allPoints/);
    const all = `import * as kit from "doubling-tsp"; export const heavyNet = () => Object.keys(kit);`;
    const offered = hw1.outline.imports["doubling-tsp"];
    expect((await gradeText(all)).failures[0].witness).toEqual(offered);
  });

  test("an error is placed on its line of the student's file", async () => {
    const text =
      "type A = 1;\n\nexport function heavyNet({ metric }) {\n  metric.distance(0, 99);\n}";
    expect((await gradeText(text)).failures[0].detail).toMatch(/^heavy-net.ts:4: RangeError/);
  });

  test("a property that guesses, and a counterexample that leans on rounding", async () => {
    const guess = "export const isHierarchy = () => Math.random() < 0.9;";
    expect((await gradeText(guess, checkHierarchy)).score).toBe(0);
    const rounded = solved[crowdedBall.file].replace("radius / 2", "radius / 2 - 1e-10");
    expect((await gradeText(rounded, crowdedBall)).failures[0].cause).toBe("malformed");
  });
});

test("a broken, a missing and a linked file each cost their own exercise alone", async () => {
  const { "net-cases.ts": _, "drift.ts": drift, ...rest } = solved;
  writeFiles(at("mixed", "upload"), { ...rest, "heavy-net.ts": "while (", "types.ts": "}{" });
  writeFileSync(at("drift.ts"), drift);
  symlinkSync(at("drift.ts"), at("mixed", "upload", "drift.ts"));
  const { tests } = await grade(hw1, readSubmission(at("mixed"), hw1.outline), "s001");
  expect(tests.map(({ score }) => score)).toEqual([0, 20, 20, 0, 15, 0]);
  expect(describeTest(tests[5])).toContain("it is a symbolic link");
});

test("feedback can be written whatever an answer holds", async () => {
  const odd =
    "{ closed: true, points: [{ toString: 1 }], markup: '<i>', metric: [null], tree: [[0, {}]] }";
  const files = {
    [heavyNet.file]: rightAfter(`return ${odd}`),
    [crowdedBall.file]: solved[crowdedBall.file].replace(
      "0, subset }",
      `0, subset: [], x: ${odd} }`,
    ),
  };
  const report = await grade(hw1, { files, refused: {} }, "s001");
  expect(feedbackPage(hw1.outline, report)).toMatch(/wrong shape.*hypothesis yourCount/s);
  expect(feedbackPage(hw1.outline, report)).not.toContain("<i>");
});

test("a zip is read in memory, and a file that is too large is not unpacked", () => {
  const entries = { "hw/drift.ts": Buffer.from("ok"), "hw/heavy-net.ts": new Uint8Array(1e6) };
  writeFileSync(at("s.zip"), zipSync({ ...entries, "../escape.ts": Buffer.from("no") }));
  expect(readSubmission(at("s.zip"), hw1.outline)).toEqual({
    files: { "drift.ts": "ok" },
    refused: { "heavy-net.ts": "it is larger than 64 KB" },
  });
});

test.for([
  "console.log('LEAK', weights); throw new Error('LEAK ' + weights)",
  "console.log('LEAK'); return { net: ['LEAK'], owner: weights }",
  "console.log('LEAK'); return { net: allPoints(metric), owner: allPoints(metric), LEAK: weights }",
])("nothing of a hidden case comes out through %s", async (leak) => {
  const seen = hw1.visible[heavyNet.id].map(({ input }) => String(Object(input).weights));
  const text = rightAfter(`if (!${JSON.stringify(seen)}.includes(String(weights))) { ${leak} }`);
  const report = await grade(hw1, { files: { [heavyNet.file]: text }, refused: {} }, "s001");
  expect(report).toMatchObject({ score: 0, visible_score: 20 });
  const anyText = expect.any(String);
  expect(report.tests[0].failures).toEqual([{ cause: anyText, summary: anyText, hidden: true }]);
  expect(JSON.stringify(report) + feedbackPage(hw1.outline, report)).not.toContain("LEAK");
});

describe("code that got out of its realm would still be confined", () => {
  const [program, ...flags] = confinedNode(5);
  const run = (code: string) => spawnSync(program, [...flags, "-p", code], { encoding: "utf8" });

  test.for([
    `fs.readFileSync(${privateFile})`,
    `fs.writeFileSync(${JSON.stringify(at("written"))}, "")`,
    `child_process.spawnSync(process.execPath, ["--version"])`,
  ])("%s is denied", (code) => {
    expect(run(code).stderr).toContain("ERR_ACCESS_DENIED");
    expect(existsSync(at("written"))).toBe(false);
  });

  test.runIf(isolation().includes("no-network"))("it cannot reach our server", async () => {
    const code = `net.connect(${port}, "127.0.0.1").on("error", () => console.log("refused"))`;
    const { stdout } = await promisify(execFile)(program, [...flags, "-e", code]);
    expect([stdout, connections]).toEqual(["refused\n", 0]);
  });

  test.runIf(process.platform === "linux" && isolation().includes("other-user"))(
    "it is not root",
    () => {
      expect(run("process.getuid()").stdout).toBe("65534\n");
    },
  );
});
