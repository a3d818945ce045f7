// Folders and zips, seen alike as lists of files. Nothing is unpacked to the disk, so a path such
// as `../x` can do no harm, and no symbolic link is followed to the solutions or to a classmate.
import * as fs from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { trying } from "../../formats/files.ts";
import { decodeText, printable } from "../../formats/text.ts";
import { InputError } from "../../metric/input-error.ts";
import { entriesOf } from "../folder.ts";

/** A file that was handed in: its size and bytes, or why it is not read. */
export type Upload = { readonly path: string } & (
  | { readonly size: number; read(): Uint8Array }
  | { readonly refusal: string }
);

/** The one hidden file that is read. It says which id a folder was started with. */
export const FOLDER_LABEL = ".dtsp/folder.json";

const DEEPEST_FOLDER = 8;
const DEEPEST_ZIP = 3;
const MOST_ENTRIES = 5000;
const MOST_ZIPS = 20;
const LARGEST_ATTACHMENT = 50 * 2 ** 20;
const LARGEST_ZIP = 200 * 2 ** 20;

export function isZip(path: string): boolean {
  return /\.zip$/i.test(path);
}

/** The files of a folder or a zip. */
export function uploadsAt(place: string): Upload[] {
  const stats = trying(`read ${place}`, () => fs.statSync(place));
  if (stats.isDirectory()) return entriesOf(place).flatMap((entry) => below(place, entry));
  const zip = stats.isFile() && trying(`read ${place}`, () => fs.readFileSync(place));
  const uploads = zip ? zipped(() => zip) : undefined;
  if (!uploads) throw new InputError(`${printable(place)} is not a folder or a whole zip.`);
  return uploads;
}

/** The same, with each zip opened as if it were a folder of that name, to the `deepest` level. */
export function unzipped(uploads: readonly Upload[], deepest = DEEPEST_ZIP): Upload[] {
  let opened = 0;
  const open = (upload: Upload, depth: number): Upload[] => {
    const { path } = upload;
    if (!isZip(path) || "refusal" in upload) return [upload];
    if (upload.size > LARGEST_ZIP) return [{ path, refusal: "it is larger than 200 MB" }];
    if (depth === deepest) return [upload];
    if (++opened > MOST_ZIPS) return [{ path, refusal: "it is one zip too many" }];
    const inside = zipped(() => bytesOf(upload));
    if (!inside) return [{ path, refusal: "it is not a whole zip" }];
    if (inside.length > MOST_ENTRIES) return [{ path, refusal: "it has too many files" }];
    return inside.flatMap((each) => open({ ...each, path: `${path}/${each.path}` }, depth + 1));
  };
  return uploads.flatMap((upload) => open(upload, 0));
}

/** The bytes of an attachment, unless it is too large or damaged. */
export function contentOf(upload: Upload): Uint8Array | undefined {
  try {
    return "read" in upload && upload.size <= LARGEST_ATTACHMENT ? upload.read() : undefined;
  } catch {
    return undefined;
  }
}

let latest: { zip: object; bytes: Uint8Array } | undefined;

/** Only the zip that was read last is kept, since those of a whole class may not fit in memory. */
function bytesOf(zip: { read(): Uint8Array }): Uint8Array {
  if (latest?.zip !== zip) latest = { zip, bytes: zip.read() };
  return latest.bytes;
}

/** The files at or below one entry of `root`. An empty folder is listed as "name/". */
function below(root: string, top: fs.Dirent): Upload[] {
  const uploads: Upload[] = [];
  const queue: [string, fs.Dirent | fs.Stats][] = [[top.name, top]];
  for (const [path, entry] of queue) {
    const file = join(root, path);
    try {
      if (entry.isSymbolicLink()) uploads.push({ path, refusal: "it is a symbolic link" });
      else if (entry.isFile()) {
        uploads.push({
          path,
          size: fs.lstatSync(file).size,
          read: () => trying(`read ${file}`, () => fs.readFileSync(file)),
        });
      } else if (!entry.isDirectory()) uploads.push({ path, refusal: "it is not a plain file" });
      else if (path.split("/").length <= DEEPEST_FOLDER && queue.length < 20 * MOST_ENTRIES) {
        for (const inner of fs.readdirSync(file, { withFileTypes: true })) {
          if (isWanted(`${path}/${inner.name}`)) queue.push([`${path}/${inner.name}`, inner]);
        }
      }
    } catch {
      uploads.push({ path, refusal: "it cannot be opened" });
    }
  }
  uploads.sort((a, b) => (a.path < b.path ? -1 : 1));
  return uploads.length > 0 ? uploads : [{ path: `${top.name}/`, refusal: "it is empty" }];
}

/** Hidden files, and what tools leave behind, are passed over. */
function isWanted(path: string): boolean {
  const rest = path.replace(/(^|\/)\.dtsp(\/folder\.json)?$/, "");
  return !/(^|\/)(\.|(node_modules|__MACOSX)(\/|$))/.test(rest);
}

function zipped(bytes: () => Uint8Array): Upload[] | undefined {
  const uploads: Upload[] = [];
  const list = ({
    name,
    size,
    originalSize,
  }: {
    name: string;
    size: number;
    originalSize: number;
  }): boolean => {
    const path = respelt(name)
      .replaceAll("\\", "/")
      .replace(/^(\.?\/)+/, "");
    const read = (): Uint8Array =>
      unzipSync(bytes(), { filter: (file) => file.name === name })[name];
    if (isWanted(path) && !/(^|\/)$/.test(path))
      uploads.push({ path, size: Math.max(size, originalSize), read });
    return false;
  };
  try {
    unzipSync(bytes(), { filter: list });
    return uploads;
  } catch {
    return undefined;
  }
}

/** Many programs write names in UTF-8 without saying so, and they are then read as Latin-1. */
function respelt(name: string): string {
  return /^[ -ÿ]*$/.test(name) ? decodeText(Buffer.from(name, "latin1")) : name;
}
