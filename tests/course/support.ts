import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { writeFiles } from "../../src/course/folder.ts";

/** Paths in a folder that goes when the file's tests are over. */
export function scratch() {
  const root = mkdtempSync(join(tmpdir(), "dtsp-course-"));
  afterAll(() => rmSync(root, { recursive: true }));
  return (...parts: string[]) => join(root, ...parts);
}

export const read = (path: string) => readFileSync(path, "utf8");

export function edit(path: string, from: string, to: string) {
  if (!read(path).includes(from)) throw new Error(`${path} lacks ${from}`);
  writeFileSync(path, read(path).replace(from, to));
}

/** Writes the worked example of the manual, straight from its page. */
export function writeExample(folder: string) {
  const page = read("docs/writing-assignments.md");
  const blocks = [...page.matchAll(/^```(?:markdown|typescript)\n(.*?)^```/gms)];
  const names = ["handout.md", "solutions/fullest.ts", "assignment.ts", "key.ts"];
  writeFiles(folder, Object.fromEntries(names.map((name, k) => [name, blocks[k][1]])));
  return folder;
}
