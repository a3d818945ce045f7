import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { power } from "../../src/metric/power.ts";

test("whole powers are exact where they can be, and others are close", () => {
  const cases = [power(6, 20), power(2, -60), power(6, -1), power(7, 0), power(0, 0.5)];
  expect(cases).toEqual([Number(6n ** 20n), 2 ** -60, 1 / 6, 1, 0]);
  expect(power(2.5, 1.7) / 2.5 ** 1.7).toBeCloseTo(1, 14);
});

test("the solver and the tuned lemmas use the operator only for squares and whole powers of 2", () => {
  const inexact = /(?<!\b2) \*\* (?!2\b)|\b2 \*\* \(|Math\.pow/;
  const steering = ["src/solver", "lemmas"]
    .flatMap((root) => readdirSync(root, { recursive: true }).map((file) => `${root}/${file}`))
    .filter((file) => /(solver\/(?!ledger|trace)|\/fast\/).*\.ts$/.test(file));
  expect(steering.length).toBeGreaterThan(40);
  expect(steering.filter((file) => inexact.test(readFileSync(file, "utf8")))).toEqual([]);
});
