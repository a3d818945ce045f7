import { basename } from "node:path";
import { ENTRY_MARK, type Entry } from "../../../tutorials/code/notebook.ts";
import type { Page } from "./page.ts";
import { runScript } from "./processes.ts";

/** An entry, with what the code printed between it and the next. */
type Recorded<Kind> = Extract<Entry, { kind: Kind }> & { output: string };

const notebooks = new Map<string, Promise<Recorded<Entry["kind"]>[]>>();

/** The file that holds a page's code. */
export function codeOf(page: Page): string {
  return `tutorials/code/${basename(page.file, ".md")}.ts`;
}

/** Something that a page's code produced. The code runs once, when it is first needed. */
export async function entryOf<Kind extends Entry["kind"]>(
  page: Page,
  kind: Kind,
  name: string,
): Promise<Recorded<Kind>> {
  const file = codeOf(page);
  const notebook = notebooks.get(file) ?? record(file);
  notebooks.set(file, notebook);
  const found = (await notebook).filter((entry) => entry.kind === kind && entry.name === name);
  if (found.length !== 1) throw new Error(`${file} has ${found.length} ${kind}s named "${name}"`);
  return found[0] as Recorded<Kind>;
}

async function record(file: string): Promise<Recorded<Entry["kind"]>[]> {
  const { stdout, stderr, exitCode } = await runScript(file);
  if (exitCode !== 0) throw new Error(`${file} failed:\n${stderr}`);
  return stdout
    .split(ENTRY_MARK)
    .slice(1)
    .map((part) => {
      const [json, ...printed] = part.split("\n");
      return { ...JSON.parse(json), output: printed.join("\n") };
    });
}
