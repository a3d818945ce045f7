import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { writeFiles } from "../src/course/folder.ts";

/** A folder that goes when the file's tests are over: `at` names a path in it, `file` writes one. */
export function scratch() {
  const root = mkdtempSync(join(tmpdir(), "dtsp-test-"));
  afterAll(() => rmSync(root, { recursive: true }));
  const at = (...parts: string[]) => join(root, ...parts);
  function file(name: string, content: string | object) {
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    writeFileSync(at(name), isRaw ? content : JSON.stringify(content));
    return at(name);
  }
  return { at, file };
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
