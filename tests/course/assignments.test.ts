// `dtsp course validate`, which CI runs, does all of this for every assignment on several seeds.
import { describe, expect, test } from "vitest";
import { publicAssignments } from "../../src/course/authoring/compile.ts";
import { openAssignment, personalised, withSecret } from "../../src/course/authoring/master.ts";
import { validate } from "../../src/course/authoring/validate.ts";
import { grade } from "../../src/course/grading/grade.ts";

const [first, ...others] = publicAssignments();

test(`${first}: the starter scores 0, the solution all, and each wrong answer what it should`, async () => {
  const checks = [];
  for await (const check of validate(await openAssignment(first), 1)) checks.push(check);
  expect(checks.length).toBeGreaterThan(40);
  expect(checks.filter(({ problem }) => problem)).toEqual([]);
});

test.for(others)("%s: the solution gets all automatic marks", async (name) => {
  const master = withSecret(await openAssignment(name), "a secret");
  const files = await personalised(master, master.solutions, "s001");
  const { tests, score, max_score } = await grade(master, { files, refused: {} }, "s001");
  expect(tests.flatMap(({ failures }) => failures)).toEqual([]);
  expect(score).toBe(max_score);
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
