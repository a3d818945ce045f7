import { expect, test } from "vitest";
import { scratch } from "../files.ts";
import { expectRefusal, run } from "./dtsp.ts";

const { at } = scratch();

test("a dropped hypothesis gives a counterexample that replays", async () => {
  const { code, out } = await run("falsify 1.7 --drop triangleInequality --out", at("drop.json"));
  expect([code, out]).toEqual([1, expect.stringMatching(/without triangleInequality fails on 4/)]);
  expect((await run("check --replay", at("drop.json"))).code).toBe(1);
});

test("a true statement gives none", async () => {
  const { code, out } = await run("falsify 1.7 --runs 20");
  expect([code, out]).toEqual([0, expect.stringMatching(/no counterexample.*--drop/s)]);
  expect((await run("falsify 1.7 --runs 20 --json")).json()).toMatchObject({ found: false });
});

test.each([
  ["falsify 1.7 --drop nothing", /no hypothesis "nothing".*triangleInequality/s],
  ["falsify 1.7 --mutant nothing", /no mutant "nothing"/],
  ["falsify 1.7 --as-printed", /no claim of 1.7/],
])("dtsp %s is refused", expectRefusal);
