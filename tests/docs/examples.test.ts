import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, describe, expect, test } from "vitest";

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

/** The TypeScript blocks that import from the package, in Markdown or in doc comments. */
function examplesIn(file) {
  const text = readFileSync(file, "utf8");
  const markdown = file.endsWith(".ts") ? text.replace(/^ *\*( |$)/gm, "") : text;
  return [...markdown.matchAll(/^```ts\n([\s\S]*?)^```$/gm)]
    .map(([, code], i) => ({ name: `${file}, example ${i + 1}`, code }))
    .filter(({ code }) => code.includes('from "doubling-tsp'));
}

/** Turns each line `expression; // => value` into an assertion. */
function withAssertions(code) {
  const checked = code.replace(/^( *)(.+); \/\/ => (.+)$/gm, "$1$expect($2).toEqual($3);");
  return `import { expect as $expect } from "vitest";\n${checked}`;
}

// Inside the project, so that the examples' imports resolve.
mkdirSync("reports", { recursive: true });
const scratch = mkdtempSync(resolve("reports/examples-"));
afterAll(() => rmSync(scratch, { recursive: true }));

let written = 0;
function run(code) {
  const file = join(scratch, `${written++}.ts`);
  writeFileSync(file, withAssertions(code));
  return import(file);
}

const manual = filesIn("docs", ".md").filter(
  (file) => !/instructors|assignments|lemma\.md/.test(file),
);
const sources = ["README.md", ...manual, ...filesIn("src", ".ts"), ...filesIn("lemmas", ".ts")];
const examples = sources.flatMap(examplesIn);

for (const { name, code } of examples) {
  // An example that is itself a Vitest file declares tests, and must run while they are collected.
  if (code.includes('from "vitest"')) describe(name, async () => void (await run(code)));
  else test(name, () => run(code));
}

test("the README has an example, and one with a wrong result fails", async () => {
  expect(examplesIn("README.md")).not.toEqual([]);
  await expect(run("1 + 1; // => 3")).rejects.toThrow(/expected 2/);
});
