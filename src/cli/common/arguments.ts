import { InvalidArgumentError } from "commander";
import { between, type Range, wholeBetween } from "../../solver/ranges.ts";

/** Reads a flag's value as a finite number. */
export function parseNumber(text: string): number {
  const value = text.trim() === "" ? NaN : Number(text);
  if (!Number.isFinite(value)) throw new InvalidArgumentError("It must be a number.");
  return value;
}

/** A reader for numbers from `least` to `most`. */
export function parseBetween(least: number, most?: number): (text: string) => number {
  return (text) => parseIn(between(least, most), text);
}

/** A reader for whole numbers from `least` to `most`. */
export function parseInteger(least: number, most?: number): (text: string) => number {
  return (text) => parseIn(wholeBetween(least, most), text);
}

function parseIn({ must, holds }: Range, text: string): number {
  const value = parseNumber(text);
  if (holds(value)) return value;
  throw new InvalidArgumentError(`It must be ${must}.`);
}

/** The closing lines of a command's help. */
export function examples(...lines: string[]): string {
  return `\nExample${lines.length > 1 ? "s" : ""}:\n${lines.map((line) => `  ${line}`).join("\n")}`;
}
