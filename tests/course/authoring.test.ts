// `dtsp course validate`, which CI runs, does the first test for every assignment on several seeds.
import { describe, expect, test } from "vitest";
import { openAssignment, withSecret } from "../../src/course/authoring/master.ts";
import { validate } from "../../src/course/authoring/validate.ts";

test("hw1: the starter scores 0, the solution all, and each wrong answer what it should", async () => {
  const checks = [];
  for await (const check of validate(await openAssignment("hw1"), 1)) checks.push(check);
  expect(checks.length).toBeGreaterThan(40);
  expect(checks.filter(({ problem }) => problem)).toEqual([]);
});

describe("the witnesses for a property", async () => {
  const master = await openAssignment("hw1");
  const casesOf = (secret: string) => withSecret(master, secret).hidden?.["check-hierarchy"] ?? [];
  const cases = casesOf("one");

  test("are half right and half wrong, and no input stands twice", () => {
    expect(cases.filter(({ flaw }) => flaw)).toHaveLength(cases.length / 2);
    expect(new Set(cases.map(({ input }) => JSON.stringify(input))).size).toBe(cases.length);
  });

  test("have the same fields, and sorted lists, whoever made them", () => {
    for (const { witness } of cases) {
      const { nets } = witness as { nets: number[][] };
      expect(witness).toEqual({ nets: nets.map((net) => net.toSorted((x, y) => x - y)) });
    }
  });

  test("come in an order that depends on the secret alone", () => {
    const labels = (secret: string) => casesOf(secret).map(({ flaw }) => Boolean(flaw));
    expect(casesOf("one")).toEqual(cases);
    expect(labels("two")).not.toEqual(labels("one"));
  });
});
