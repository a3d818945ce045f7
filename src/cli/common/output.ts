// Writing to standard output and standard error.
import { fstatSync, writeFileSync } from "node:fs";
import { reasonOf } from "../../formats/files.ts";
import { printable } from "../../formats/text.ts";
import { formatJson } from "../../formats/write.ts";
import { hanging } from "../../metric/text.ts";

/** Makes a failure of standard output a plain error, and lets no failure of a stream end the run. */
export function guardStreams(): void {
  const { stdout, stderr } = process;
  // There is nowhere to tell of this one.
  stderr.on("error", () => {});
  let isTold = false;
  stdout.on("error", (error) => {
    if (isTold || !hasFailed({ errored: error })) return;
    isTold = true;
    print([`error: cannot write standard output: ${reasonOf(error)}`], stderr);
    process.on("exit", () => {
      process.exitCode = 2;
    });
  });
  if (!fstatSync(stdout.fd).isFile()) return;
  // Node drops the rest of a write in silence if a file takes only a part of it.
  stdout._write = (chunk, _, done) => {
    try {
      writeFileSync(stdout.fd, chunk);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}

/** Whether the last write to a stream failed. A reader that stops early, as `head` does, is no failure. */
export function hasFailed({ errored }: { errored: NodeJS.ErrnoException | null }): boolean {
  return errored !== null && errored.code !== "EPIPE";
}

/** How wide lines may be: the terminal's width, kept between 60 and 100 columns. */
export function lineWidth(): number {
  return Math.max(60, Math.min(100, process.stdout.columns || 100));
}

/** Prints some lines. */
export function print(lines: readonly string[], to: NodeJS.WriteStream = process.stdout): void {
  to.write(`${lines.join("\n")}\n`);
}

/** Prints the one document of `--json`. */
export function printJson(document: object): void {
  process.stdout.write(formatJson({ format: 1, ...document }));
}

/** Prints a warning on standard error. */
export function warn(message: string): void {
  inform("warning: ", message);
}

/** Prints a message on standard error: wrapped for a terminal, and one line for a log. */
export function inform(lead: string, message: string): void {
  const width = process.stderr.isTTY ? lineWidth() : Infinity;
  print([hanging(lead, printable(message), width)], process.stderr);
}

/** A path as one word of a command that can be pasted. */
export function shellWord(path: string): string {
  const word = printable(path).replace(/^-/, "./-");
  if (process.platform === "win32") return /^[\w./\\:-]+$/.test(word) ? word : `"${word}"`;
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
