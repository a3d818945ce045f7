// Writing to standard output and standard error.
import { printable } from "../../formats/text.ts";
import { formatJson } from "../../formats/write.ts";
import { hanging } from "../../metric/text.ts";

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
