import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import { InputError } from "../metric/input-error.ts";
import { LIMITS } from "./limits.ts";
import { at, decodeText, printable } from "./text.ts";

const STDIN = 0;
const STDOUT = 1;
const STDERR = 2;

const REASONS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than is allowed",
  ELOOP: "its symbolic links form a loop",
  ENAMETOOLONG: "the name is too long",
  Z_BUF_ERROR: "the gzip data is cut short",
  Z_DATA_ERROR: "the gzip data is damaged",
};

/** What went wrong in a call to the system, in plain words. */
export function reasonOf({ code = "", message }: NodeJS.ErrnoException): string {
  return REASONS[code] ?? printable(message);
}

/** Runs `act`, and turns what the system throws into an InputError that says what was tried. */
export function trying<T>(what: string, act: () => T): T {
  return at(`cannot ${printable(what)}`, () => {
    try {
      return act();
    } catch (error) {
      const fault = error as NodeJS.ErrnoException;
      throw fault.code === undefined ? error : new InputError(reasonOf(fault));
    }
  });
}

/** What a message calls the input at `path`. */
export function inputName(path: string): string {
  return path === "-" ? "standard input" : printable(path);
}

/**
 * The text of a file, or of standard input if `path` is `-`. It may be gzipped, and in any
 * encoding that {@link decodeText} knows.
 *
 * @throws InputError if it cannot be read, or holds more than `limit` bytes.
 */
export function readText(path: string, limit: number = LIMITS.bytes): string {
  return trying(`read ${inputName(path)}`, () => {
    const tooLarge = new InputError(`it holds more than the limit of ${limit / 2 ** 20} MiB`);
    const bytes = readUpTo(path, limit);
    if (bytes === undefined) throw tooLarge;
    if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return decodeText(bytes);
    try {
      return decodeText(gunzipSync(bytes, { maxOutputLength: limit }));
    } catch (error) {
      throw error instanceof RangeError ? tooLarge : error;
    }
  });
}

function readUpTo(path: string, limit: number): Buffer | undefined {
  const descriptor = path === "-" || path === "/dev/stdin" ? STDIN : fs.openSync(path, "r");
  try {
    if (fs.fstatSync(descriptor).size > limit) return undefined;
    const buffer = Buffer.allocUnsafe(2 ** 20);
    const chunks: Buffer[] = [];
    for (let total = 0; total <= limit; ) {
      const count = patiently(() => fs.readSync(descriptor, buffer));
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, count)));
      total += count;
    }
    return undefined;
  } finally {
    if (descriptor !== STDIN) fs.closeSync(descriptor);
  }
}

/** Repeats a read or a write until the pipe is ready for it. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** Whether writing to `path` writes to standard output. */
export function isStandardOutput(path: string): boolean {
  return streamAt(path) === STDOUT;
}

function streamAt(path: string): number | undefined {
  if (["-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1"].includes(path)) return STDOUT;
  return ["/dev/stderr", "/dev/fd/2", "/proc/self/fd/2"].includes(path) ? STDERR : undefined;
}

/**
 * Writes a file whole or not at all: a finished copy takes the place of the old one. A symbolic
 * link keeps pointing at it. `-` is standard output, and a device or a pipe is written in place.
 */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const stream = streamAt(path);
  if (stream !== undefined) {
    (stream === STDOUT ? process.stdout : process.stderr).write(content);
    return;
  }
  trying(`write ${path}`, () => {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    if (old !== undefined && !old.isFile()) return fs.writeFileSync(path, content);
    const target = followLinks(path);
    const draft = draftBeside(target);
    try {
      fs.writeFileSync(draft, content, { flag: "wx" });
      if (old !== undefined) fs.chmodSync(draft, old.mode);
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}

function draftBeside(target: string): string {
  return join(dirname(target), `.dtsp-${randomUUID()}.tmp`);
}

/** Where `path` leads, even if nothing is there yet. Callers have ruled out a loop of links. */
function followLinks(path: string): string {
  const folder = fs.realpathSync.native(dirname(path));
  const place = join(folder, basename(path));
  const isLink = fs.lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(resolve(folder, fs.readlinkSync(place))) : place;
}

/**
 * Checks, before any work is done, that each of `outputs` can be written, and that none is one of
 * the `inputs` or another output. Undefined entries are skipped.
 *
 * @throws InputError that names the path and the reason.
 */
export function checkOutputs(
  outputs: readonly (string | undefined)[],
  inputs: readonly string[] = [],
): void {
  const taken = new Map<string | undefined, string>();
  for (const path of inputs) {
    const read = (): fs.Stats => (path === "-" ? fs.fstatSync(STDIN) : fs.statSync(path));
    const stats = trying(`read ${inputName(path)}`, read);
    if (stats.isFile()) taken.set(`${stats.dev}:${stats.ino}`, "it would overwrite the input");
  }
  for (const path of outputs) {
    if (path === undefined) continue;
    trying(`write ${path}`, () => {
      const identity = identifyWritable(path);
      const clash = taken.get(identity);
      if (clash !== undefined) throw new InputError(clash);
      if (identity !== undefined) taken.set(identity, "two outputs would share it");
    });
  }
}

/** A key that all paths to one output share. A device such as /dev/null has none. */
function identifyWritable(path: string): string | undefined {
  if (streamAt(path) !== undefined) return `stream ${streamAt(path)}`;
  if (path === "") throw new InputError("the path is empty");
  const old = fs.statSync(path, { throwIfNoEntry: false });
  if (old?.isDirectory() || path.endsWith("/")) throw new InputError(REASONS.EISDIR);
  if (old !== undefined) fs.accessSync(path, fs.constants.W_OK);
  if (old !== undefined && !old.isFile()) return undefined;
  if (!fs.existsSync(dirname(path))) throw new InputError("its folder does not exist");
  const target = followLinks(path);
  // Only trying tells whether a folder takes new files.
  const draft = draftBeside(target);
  fs.writeFileSync(draft, "", { flag: "wx" });
  fs.rmSync(draft);
  return old === undefined ? target : `${old.dev}:${old.ino}`;
}
