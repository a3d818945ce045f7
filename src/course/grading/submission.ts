import * as fs from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { decodeText, plainLines } from "../../formats/text.ts";
import { entriesOf, type Files } from "../folder.ts";
import type { Outline } from "../outline.ts";
import { ALLOWANCE } from "../sandbox/limits.ts";

/** What a student handed in, read into memory. Nothing else of theirs is touched again. */
export interface Submission {
  readonly files: Files;
  /** The files that were not read, each with the reason. */
  readonly refused: Files;
}

/** A file that may be part of a submission: its size and bytes, or why it is not read. */
type Upload = { readonly path: string } & (
  | { size: number; read(): Uint8Array }
  | { refusal: string }
);

const DEEPEST = 4;
const MOST_ENTRIES = 5000;
const LARGEST_ZIP = 100 * 2 ** 20;

/** Reads a folder or a zip. The answers may lie in a folder within it, as uploads often do. */
export function readSubmission(place: string, { sheets }: Outline): Submission {
  const names = sheets.map((sheet) => sheet.file);
  const isAnswer = ({ path }: Upload): boolean => names.includes(path.replace(/.*\//, ""));
  const depthOf = ({ path }: Upload): number => path.split("/").length;
  const entries = entriesAt(place).sort((a, b) => depthOf(a) - depthOf(b));
  const answers = entries.filter(isAnswer);
  const first = answers.find(({ path }) => path.endsWith(".ts")) ?? answers.at(0);
  const top = first?.path.replace(/[^/]*$/, "") ?? "";
  const wanted = entries
    .filter((each) => each.path.startsWith(top) && (isAnswer(each) || each.path.endsWith(".ts")))
    .sort((a, b) => depthOf(a) - depthOf(b) || Number(isAnswer(b)) - Number(isAnswer(a)));

  const [files, refused]: Record<string, string>[] = [{}, {}];
  for (const entry of wanted.slice(0, ALLOWANCE.files)) {
    const outcome = textOf(entry);
    const path = entry.path.slice(top.length);
    if ("text" in outcome) files[path] = outcome.text;
    else refused[path] = outcome.refusal;
  }
  return { files, refused };
}

function textOf(entry: Upload): { text: string } | { refusal: string } {
  if ("refusal" in entry) return entry;
  if (entry.size > 1024 * ALLOWANCE.fileKilobytes) {
    return { refusal: `it is larger than ${ALLOWANCE.fileKilobytes} KB` };
  }
  try {
    return { text: plainLines(decodeText(entry.read())) };
  } catch {
    return { refusal: "it cannot be read as text" };
  }
}

function entriesAt(place: string): Upload[] {
  try {
    const stats = fs.statSync(place);
    if (stats.isDirectory()) return entriesBelow(place);
    return stats.isFile() && stats.size <= LARGEST_ZIP ? entriesOfZip(fs.readFileSync(place)) : [];
  } catch {
    // Whatever cannot be opened has no answers in it.
    return [];
  }
}

/** Symbolic links are never followed: one could lead to the solutions, or to a classmate's work. */
function entriesBelow(folder: string): Upload[] {
  const entries: Upload[] = [];
  const prefixes = [""];
  for (const prefix of prefixes) {
    if (prefix.split("/").length > DEEPEST || entries.length + prefixes.length > MOST_ENTRIES)
      break;
    for (const found of listing(join(folder, prefix))) {
      const [path, file] = [prefix + found.name, join(folder, prefix, found.name)];
      if (found.isDirectory()) prefixes.push(`${path}/`);
      else if (found.isSymbolicLink()) entries.push({ path, refusal: "it is a symbolic link" });
      else if (!found.isFile()) entries.push({ path, refusal: "it is not a plain file" });
      else entries.push({ path, size: sizeOf(file), read: () => fs.readFileSync(file) });
    }
  }
  return entries;
}

function listing(folder: string): fs.Dirent[] {
  try {
    return entriesOf(folder);
  } catch {
    return [];
  }
}

function sizeOf(file: string): number {
  return fs.lstatSync(file, { throwIfNoEntry: false })?.size ?? 0;
}

/** Nothing is unpacked to the disk, so a path such as `../x` can do no harm. */
function entriesOfZip(zip: Uint8Array): Upload[] {
  const entries: Upload[] = [];
  unzipSync(zip, {
    filter({ name, size, originalSize }) {
      const path = name.replaceAll("\\", "/");
      const read = (): Uint8Array => unzipSync(zip, { filter: (file) => file.name === name })[name];
      if (!/(^|\/)(\.[^/]|node_modules\/|__MACOSX\/)/.test(path)) {
        entries.push({ path, size: Math.max(size, originalSize), read });
      }
      return false;
    },
  });
  return entries;
}
