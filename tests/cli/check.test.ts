import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { evidence } from "../../lemmas/evidence.ts";
import { statementLines } from "../../src/cli/check/report.ts";
import { check } from "../../src/testing/check.ts";
import { dtsp as run } from "./dtsp.ts";

const folder = mkdtempSync(join(tmpdir(), "dtsp-check-"));
afterAll(() => rmSync(folder, { recursive: true }));
const file = (name: string, content?: string) => {
  if (content !== undefined) writeFileSync(join(folder, name), content);
  return join(folder, name);
};

async function dtsp(words: string, ...more: string[]) {
  const { stdout: out, stderr: err, code } = await run(...words.split(" "), ...more);
  return { out, err, code, json: () => JSON.parse(out) };
}

describe("dtsp check", () => {
  test("prints one JSON row for each statement, however it is named", async () => {
    const { code, json } = await dtsp(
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
    const { out, code } = await dtsp("check 1.7 radius --runs 30 --quick --mutants --verbose");
    expect(code).toBe(0);
    for (const word of ["✓ 1.7", "exhaustive", "statistical", "killed", "2 of 2 statements held"]) {
      expect(out).toContain(word);
    }
    expect(out.split("\n").filter((line) => line.length > 100 || line.includes("\x1b"))).toEqual(
      [],
    );
  });

  test("refutes the printed wording, then saves, draws and replays the counterexample", async () => {
    const [out, svg] = [file("my case.json"), file("case.svg")];
    const found = await dtsp("check 1.5 --as-printed --runs 30 --json", "--out", out, "--svg", svg);
    const { counterexample } = found.json().statements[0];
    expect(found.code).toBe(1);
    expect(found.err).toContain(`--replay '${out}'`);
    expect(counterexample.parameters).toMatchObject({ doublingConstant: 2, subset: [0, 1, 2] });
    expect(JSON.parse(readFileSync(out, "utf8"))).toEqual(counterexample);
    expect(readFileSync(svg, "utf8")).toContain("<svg");
    for (const saved of [out, file("report.json", found.out)]) {
      const again = await dtsp("check --json --replay", saved);
      expect([again.code, again.json().statements[0].counterexample]).toEqual([1, counterexample]);
    }
    expect((await dtsp("check --replay", out)).out).toMatch(/✗ 1.5 packing fails[\s\S]*3 > 2.6667/);
    expect((await dtsp("check 1.9 --replay", out)).err).toMatch(/about 1.5 only/);
  });

  test("refuses a saved case that was edited to ask for endless work", async () => {
    const { instance } = (await dtsp("tighten nets --steps 0 --json")).json();
    const edited = { ...instance, parameters: { ...instance.parameters, s: 1.0000001 } };
    const { code, err } = await dtsp("check --replay", file("edited.json", JSON.stringify(edited)));
    expect([code, err]).toEqual([2, expect.stringContaining("parameters.s is 1.0000001")]);
  });

  test("says how to replay a failure", async () => {
    const { out } = await dtsp("check 1.5 --as-printed --runs 30 --seed 4");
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
    const refused = await dtsp("check 1.5 --as-printed --runs 9 --out", precious);
    expect([refused.code, readFileSync(precious, "utf8")]).toEqual([2, "mine"]);
    await dtsp("check 1.5 --as-printed --runs 9 --force --out", precious);
    expect(readFileSync(precious, "utf8")).toContain('"format": 1');
    await dtsp("check 1.7 --runs 9 --out", file("none.json"));
    expect(existsSync(file("none.json"))).toBe(false);
  });

  test("checks a user's instance, and says what it skipped", async () => {
    const line = file("line.json", JSON.stringify({ points: [[0], [400]] }));
    const { code, json } = await dtsp("check 1.7 annulus --json --input", line);
    expect(code).toBe(0);
    expect(json().statements).toMatchObject([{ tightness: 1 }, { skipped: expect.any(String) }]);
  });
});

describe("dtsp falsify and dtsp tighten", () => {
  test("a dropped hypothesis gives a counterexample that replays", async () => {
    const { code, out } = await dtsp(
      "falsify 1.7 --drop triangleInequality --out",
      file("drop.json"),
    );
    expect([code, out]).toEqual([
      1,
      expect.stringMatching(/without triangleInequality fails on 4/),
    ]);
    expect((await dtsp("check --replay", file("drop.json"))).code).toBe(1);
  });

  test("a true statement gives none", async () => {
    const { code, out } = await dtsp("falsify 1.7 --runs 20");
    expect([code, out]).toEqual([0, expect.stringMatching(/no counterexample.*--drop/s)]);
    expect((await dtsp("falsify 1.7 --runs 20 --json")).json()).toMatchObject({ found: false });
  });

  test("a climb gives the best ratio and an instance on which the statement holds", async () => {
    const { code, json } = await dtsp("tighten 1.7 --steps 30 --json --out", file("tight.json"));
    expect([code, json().ratio]).toEqual([0, 1]);
    expect((await dtsp("check --replay", file("tight.json"))).out).toContain("holds on the saved");
  });

  test("a climb past a false bound exits 1", async () => {
    const { code, out } = await dtsp("tighten 1.5 --conclusion printedBound --steps 30");
    expect([code, out]).toEqual([1, expect.stringContaining("which breaks it")]);
  });
});

test.each([
  ["check 9.9", /no statement "9.9".*1.9 patching/s],
  ["check --runs 0", /at least 1/],
  ["check --input a --mutants", /cannot be used with/],
  ["check --replay package.json", /package.json: it is not a saved case/],
  ["check --replay LICENSE", /LICENSE: /],
  ["check --out -", /standard output/],
  ["falsify 1.7 --drop nothing", /no hypothesis "nothing".*triangleInequality/s],
  ["falsify 1.7 --mutant nothing", /no mutant "nothing"/],
  ["falsify 1.7 --as-printed", /no claim of 1.7/],
  ["tighten 1.7 --conclusion visitsAll", /no bound "visitsAll"/],
])("dtsp %s is refused", async (words, message) => {
  expect(await dtsp(words)).toMatchObject({
    code: 2,
    out: "",
    err: expect.stringMatching(message),
  });
});
