import { expect, test } from "vitest";
import { scratch } from "../files.ts";
import { expectRefusal, run } from "./dtsp.ts";

const { at } = scratch();

test("a climb gives the best ratio and an instance on which the statement holds", async () => {
  const { code, json } = await run("tighten 1.7 --steps 30 --json --out", at("tight.json"));
  expect([code, json().ratio]).toEqual([0, 1]);
  expect((await run("check --replay", at("tight.json"))).out).toContain("holds on the saved");
});

test("a climb past a false bound exits 1", async () => {
  const { code, out } = await run("tighten 1.5 --conclusion printedBound --steps 30");
  expect([code, out]).toEqual([1, expect.stringContaining("which breaks it")]);
});

test("a conclusion that is no bound is refused", () =>
  expectRefusal("tighten 1.7 --conclusion visitsAll", /no bound "visitsAll"/));
