import { expect, test } from "vitest";
import { paperParameters } from "../../src/cli/params/paper.ts";
import { run } from "./dtsp.ts";

test("the paper's parameters agree with the formulas worked out directly", () => {
  const value = (name) => 10 ** paperParameters(1000, 0.05, 2)[name].log10;
  const logS = (x) => Math.log(x) / Math.log(6);
  const r = 18 * 230_400 * 2 ** 12 * 2 * logS(Math.log2(1000)) + 457.6 ** 2 + 480 ** 4;
  const expected = { s: 6, L: 6, M: 216, m: (1920 * logS(1000)) ** 2, q: 230_400, r, guesses: 20 };
  for (const name in expected) expect(value(name) / expected[name]).toBeCloseTo(1, 9);
  expect(paperParameters(1e9, 1e-6, 100).r.log10).toBeGreaterThan(1000);
});

test("the command prints every constant of the proof, with its formula", async () => {
  const { out } = await run("params");
  const { proof } = (await run("params --json")).json();
  expect(proof.c.value).toBe(31);
  expect(out).toMatch(/r +crossings +2\.5e58 +2 +6 +64/);
  for (const { formula } of Object.values(proof)) expect(out).toContain(formula);
});
