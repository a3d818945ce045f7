// check, falsify and tighten on a user's own file, in a folder where nothing is installed.
import { describe, expect, test } from "vitest";
import { read, scratch } from "../files.ts";
import { expectRefusal, run } from "./dtsp.ts";

const { at, file } = scratch();
const HEAD = `
  import fc from "fast-check";
  import { defineStatement, euclideanMetrics, oracles } from "doubling-tsp/testing";
  const detour = (name, factor, more) => defineStatement({
    name,
    cases: fc.record({ metric: euclideanMetrics({ dimension: 2, minSize: 3 }) }),
    construct: ({ metric }) => metric.distance(0, 1) + metric.distance(1, 2),
    bounds: { "is longer": ({ metric }, w) => ({ lhs: factor * metric.distance(0, 2), rhs: w }) },
    ...more,
  });`;
const MUTANT =
  '{ mutants: { half: { mistake: "", construct: ({ metric }) => metric.distance(0, 1) } } }';
const both = file(
  "both.ts",
  `${HEAD} const two: number = await 2; export default [detour("true", 1, ${MUTANT}), detour("it's false", two)];`,
);

test.each(["ts", "js", "mjs"])(
  "a .%s file is checked, beside our own statements",
  async (ending) => {
    const path = file(`one.${ending}`, `${HEAD} export default detour("packing", 1);`);
    const { code, json } = await run(`check ${path} 1.4 --json --runs 30`);
    expect(code).toBe(0);
    expect(json().statements).toMatchObject([{ id: "packing", cases: 30 }, { id: "1.4" }]);
  },
);

test("a failure is saved, drawn at its coordinates, and replayed by the command that is printed", async () => {
  const { code, out } = await run(`check ${both} --out ${at("c.json")} --svg ${at("c.svg")}`);
  expect(code).toBe(1);
  expect(out).toContain(`Replay it: dtsp check ${both} --replay ${at("c.json")}`);
  expect(read(at("c.svg"))).toContain("coordinates");
  expect(await run(`check ${both} --replay ${at("c.json")}`)).toMatchObject({
    code: 1,
    out: expect.stringContaining("it's false fails on the saved case"),
  });
  await expectRefusal(`check --replay ${at("c.json")}`, /name its .ts, .js or .mjs file/);
});

test("a name, or a flag that only some have, picks statements out of a list", async () => {
  expect((await run(`check ${both} true --mutants`)).code).toBe(0);
  expect((await run(`falsify ${both} true --runs 50`)).code).toBe(0);
  expect((await run(`tighten ${both} true --steps 50 --json`)).json()).toMatchObject({
    holds: true,
  });
  expect((await run(`falsify ${both} --mutant half --json`)).json()).toMatchObject({
    id: "true",
    found: true,
  });
  await expectRefusal(`check ${both} other`, /Yours are "true"/);
});

test.each(["falsify --runs", "tighten --steps"])(
  "%s takes each of a list, and its JSON replays",
  async (words) => {
    const { code, json, out } = await run(`${words} 50 ${both} --json`);
    expect(code).toBe(1);
    expect(json()).toMatchObject({
      id: "it's false",
      statements: [{ id: "true" }, { id: "it's false" }],
    });
    expect((await run(`check ${both} --replay ${file("all.json", out)}`)).code).toBe(1);
  },
);

test("a statement about a metric alone is checked on an instance", async () => {
  const points = file("points.csv", "x,y\n0,0\n3,0\n3,4\n");
  const { statements } = (await run(`check ${both} --input ${points} --json`)).json();
  expect(statements).toMatchObject([{ holds: true, cases: 1, tightness: 5 / 7 }, { holds: false }]);
});

test("--report and --observations are written even on a failure, and replace nothing unasked", async () => {
  const words = `check ${both} --report ${at("r.html")} --observations ${at("r.jsonl")}`;
  const { statements } = (await run(`${words} --json`)).json();
  expect(read(at("r.html"))).toMatch(/✓ true[\s\S]*✗ it&#39;s false[\s\S]*<img/);
  expect(read(at("r.jsonl")).trimEnd().split("\n")).toHaveLength(200 + statements[1].cases);
  await expectRefusal(words, /exists already/);
  await expectRefusal(`check ${both} --report ${both} --force`, /overwrite the input/);
});

describe("a file is refused, with the cause", () => {
  test.each([
    ["\n\nconst = 1;", /bad\.ts:3: Expected/],
    ['import "./nothing.ts";', /bad\.ts:1: Could not resolve/],
    ['throw new Error("oops");', /bad\.ts threw Error: oops/],
    ["export const other = 1;", /default export must be/],
    ["export default [];", /default export must be/],
    [`${HEAD} export default [detour("a", 1), detour("A", 1)];`, /two statements are called/],
    [`${HEAD} export default detour("a", 1, { cases: [] });`, /must be a fast-check arbitrary/],
    [`${HEAD} export default detour("a", 1, { cases: euclideanMetrics() });`, /field "metric"/],
    [
      `${HEAD} export default detour("a", 1, { cases: fc.nat().map((k) => k.a.b) });`,
      /generator of "a" threw/,
    ],
  ])("%#", (code, message) => expectRefusal(`check ${file("bad.ts", code)}`, message));

  test("if it is missing, or throws outside a case", async () => {
    await expectRefusal(`tighten ${at("none.ts")}`, /cannot read/);
    const late = file(
      "late.ts",
      `${HEAD} export default detour("a", 1, { nearTheBound: () => null.a });`,
    );
    await expectRefusal(`falsify ${late} other`, /no statement/);
    await expectRefusal(`tighten ${late}`, /late\.ts threw TypeError/);
  });
});
