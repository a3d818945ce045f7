import { printable } from "../formats/text.ts";
import { atMost } from "../metric/tolerance.ts";

/** How wide lines may be: the terminal's width, kept between 60 and 100 columns. */
export function lineWidth(): number {
  return Math.max(60, Math.min(100, process.stdout.columns || 100));
}

/** Fills lines with `words`, the first after `lead` and the rest indented as far. */
export function wrap(lead: string, words: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.length - 1;
    if (last >= 0 && lead.length + lines[last].length + 1 + word.length <= width)
      lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map((line, i) => (i === 0 ? lead : " ".repeat(lead.length)) + line);
}

/** Prints a warning on standard error: wrapped for a terminal, and one line for a log. */
export function warn(message: string): void {
  const width = process.stderr.isTTY ? lineWidth() : Infinity;
  process.stderr.write(`${wrap("warning: ", printable(message).split(" "), width).join("\n")}\n`);
}

/** "1 round", "2 rounds". */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** By how much a ratio exceeds 1, in percent. It is rounded up, so that a promise stays true. */
function percentAbove(ratio: number): string {
  return `${Math.max(0.01, Math.ceil((ratio - 1) * 1e4 - 1e-6) / 100).toFixed(2)}%`;
}

/** What a lower bound proves of a tour. */
export function promise(length: number, lowerBound: number): string {
  if (atMost(length, lowerBound)) return "(the tour is optimal)";
  return lowerBound > 0 ? `(at most ${percentAbove(length / lowerBound)} above the optimum)` : "";
}
