import { packageVersion } from "../kit.ts";
import type { Outline } from "../outline.ts";

/** What a folder says to someone who has nothing else, as when it comes from a classroom's template. */
export function readmeOf({ title, sheets }: Outline, student: string): string {
  const { id, file, calls } = sheets.find(({ kind }) => kind !== "prove") ?? sheets[0];
  const version = packageVersion();
  return `# ${title}

The tasks are in [handout.md](handout.md). This folder was made for the id \`${student}\`. If that is not
yours, install the tool, make your own with \`dtsp course start\`, and work there.

## Install the tool

1. Install Node 20.19 or later from <https://nodejs.org>. \`node --version\` should then work in a new terminal.
2. Get the kit from your instructor, as the file \`doubling-tsp-${version}.tgz\`, and in its folder run:

   \`\`\`bash
   npm install --global ./doubling-tsp-${version}.tgz
   \`\`\`

   If you have the kit's source instead, run \`npm ci\` and then \`npm install --global .\` in it.
3. Check that \`dtsp --version\` works.

If you may not install globally, run \`npm install PATH-TO-THE-FILE\` in this folder, and write \`npx dtsp\`
for \`dtsp\`.

## Work

\`\`\`bash
dtsp course watch .                 # grades whenever you save
dtsp course grade . --only ${id}
dtsp course hint . ${id}
dtsp course hand-in .               # makes the zip to hand in
\`\`\`

## Tests of your own

Run \`npm install --save-dev vitest\` once, and then \`npx vitest run\`. It runs every file such as \`mine.test.ts\`:

\`\`\`typescript
import { expect, test } from "vitest";
import { ${calls} } from "./${file}";

test("${calls} is there", () => {
  expect(${calls}).toBeTypeOf("function");
});
\`\`\`

Tests may import from \`doubling-tsp\` whatever answers may. They are not handed in.
`;
}
