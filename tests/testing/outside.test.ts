// A user's own project, with a copy of the built package and nothing of this source tree.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";

/** The Vitest files that the manual shows. */
const examples = [...fs.readFileSync("docs/checking.md", "utf8").matchAll(/^```ts\n(.*?)^```$/gms)]
  .map(([, code]) => code)
  .filter((code) => code.includes('from "vitest"'));

test("the manual's examples pass outside the source tree, and a wrong construction fails", () => {
  const project = fs.mkdtempSync(join(tmpdir(), "dtsp-outside-"));
  onTestFinished(() => fs.rmSync(project, { recursive: true }));
  for (const part of ["package.json", "dist"]) {
    fs.cpSync(part, join(project, "node_modules/doubling-tsp", part), { recursive: true });
  }
  const { dependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"));
  for (const name of ["vitest", "fast-check", ...Object.keys(dependencies)]) {
    fs.mkdirSync(join(project, "node_modules", name, ".."), { recursive: true });
    fs.symlinkSync(resolve("node_modules", name), join(project, "node_modules", name), "junction");
  }
  const [construction, statement] = examples;
  fs.writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  fs.writeFileSync(join(project, "construction.test.ts"), construction);
  fs.writeFileSync(join(project, "statement.test.ts"), statement);
  fs.writeFileSync(join(project, "wrong.test.ts"), construction.replace("visit(child)", "[child]"));

  const vitest = [resolve("node_modules/vitest/vitest.mjs"), "run", "--reporter=json"];
  const options = { cwd: project, encoding: "utf8" } as const;
  const { stdout } = spawnSync(process.execPath, [...vitest, "--maxWorkers=1"], options);
  const { numPassedTests, testResults } = JSON.parse(stdout);
  const failed = testResults.filter(({ status }) => status === "failed");
  expect(failed.map(({ name }) => name)).toEqual([expect.stringContaining("wrong.test.ts")]);
  expect(failed[0].assertionResults[0].failureMessages[0]).toMatch(
    /fails with seed 1[\s\S]* d │ 0/,
  );
  expect(numPassedTests).toBe(2);
});
