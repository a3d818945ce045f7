import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { evidence } from "../../lemmas/evidence.ts";
import { statementLines } from "../../src/cli/check/report.ts";
import { check } from "../../src/testing/check.ts";
import { read, scratch } from "../files.ts";
import { expectRefusal, run } from "./dtsp.ts";

const { at, file } = scratch();

test("--sensitivity lists each slip, with what caught it or why nothing need", async () => {
  const { out, code } = await run("check tree-tour --sensitivity");
  expect(code).toBe(0);
  expect(out).toMatch(/metric longer: loose\. Distances[\s\S]*subset cut: caught by minimumTree/);
});

test("prints one JSON row for each statement, however it is named", async () => {
  const { code, json } = await run(
    "check 1.9 patching lemmas/tree-tour/ --runs 30 --mutants --json",
  );
  expect(code).toBe(0);
  expect(json()).toMatchObject({
    format: 1,
    seed: 1,
    statements: [{ id: "1.9" }, { id: "1.7" }],
  });
  expect(json().statements[0]).toMatchObject({
    ...{ name: "patching", holds: true, cases: 30, counterexample: null },
    ...{ nonVacuous: expect.any(Number), tightness: expect.any(Number) },
    mutants: expect.arrayContaining([expect.objectContaining({ killed: true })]),
  });
});

test("prints plain lines that fit a terminal, for every kind of evidence", async () => {
  const { out, code } = await run("check 1.7 radius --runs 30 --quick --mutants --verbose");
  expect(code).toBe(0);
  for (const word of ["✓ 1.7", "exhaustive", "statistical", "killed", "2 of 2 statements held"]) {
    expect(out).toContain(word);
  }
  expect(out.split("\n").filter((line) => line.length > 100 || line.includes("\x1b"))).toEqual([]);
});

test("refutes the printed wording, then saves, draws and replays the counterexample", async () => {
  const [out, svg] = [at("my case.json"), at("case.svg")];
  const found = await run("check 1.5 --as-printed --runs 30 --json", "--out", out, "--svg", svg);
  const { counterexample } = found.json().statements[0];
  expect(found.code).toBe(1);
  expect(found.err).toContain(`--replay '${out}'`);
  expect(counterexample.parameters).toMatchObject({ doublingConstant: 2, subset: [0, 1, 2] });
  expect(JSON.parse(read(out))).toEqual(counterexample);
  expect(read(svg)).toContain("<svg");
  for (const saved of [out, file("report.json", found.out)]) {
    const again = await run("check --json --replay", saved);
    expect([again.code, again.json().statements[0].counterexample]).toEqual([1, counterexample]);
  }
  expect((await run("check --replay", out)).out).toMatch(/✗ 1.5 packing fails[\s\S]*3 > 2.6667/);
  expect((await run("check 1.9 --replay", out)).err).toMatch(/about 1.5 only/);
});

test("refuses a saved case that was edited to ask for endless work", async () => {
  const { instance } = (await run("tighten nets --steps 0 --json")).json();
  const edited = { ...instance, parameters: { ...instance.parameters, s: 1.0000001 } };
  const { code, err } = await run("check --replay", file("edited.json", edited));
  expect([code, err]).toEqual([2, expect.stringContaining("parameters.s is 1.0000001")]);
});

test("says how to replay a failure", async () => {
  const { out } = await run("check 1.5 --as-printed --runs 30 --seed 4");
  expect(out).toContain("dtsp check 1.5 --seed 4 --runs 30 --as-printed --out case.json");
});

test("shows the counterexample to a broken construction", () => {
  const row = check(evidence.patching, { construct: ({ tour }) => ({ tour }) });
  expect(statementLines(row, false).join("\n")).toMatch(
    /✗ 1.9.*crossesAtMostTwice.*d │ 0 {2}1 {2}2\n/s,
  );
});

test("replaces a file only with --force, and writes none without a case", async () => {
  const precious = file("precious.json", "mine");
  const refused = await run("check 1.5 --as-printed --runs 9 --out", precious);
  expect([refused.code, read(precious)]).toEqual([2, "mine"]);
  await run("check 1.5 --as-printed --runs 9 --force --out", precious);
  expect(read(precious)).toContain('"format": 1');
  await run("check 1.7 --runs 9 --out", at("none.json"));
  expect(existsSync(at("none.json"))).toBe(false);
});

test("checks a user's instance, and says what it skipped", async () => {
  const line = file("line.json", { points: [[0], [400]] });
  const { code, json } = await run("check 1.7 annulus --json --input", line);
  expect(code).toBe(0);
  expect(json().statements).toMatchObject([{ tightness: 1 }, { skipped: expect.any(String) }]);
});

test.each([
  ["check 9.9", /no statement "9.9".*1.9 patching/s],
  ["check --runs 0", /at least 1/],
  ["check --input a --mutants", /cannot be used with/],
  ["check --replay package.json", /package.json: it is not a saved case/],
  ["check --replay LICENSE", /LICENSE: /],
  ["check --out -", /standard output/],
])("dtsp %s is refused", expectRefusal);
