import { type Command, InvalidArgumentError, Option } from "commander";
import { type CsvOptions, TABLE_KINDS } from "../../formats/csv/sheet.ts";
import { loadInstance } from "../../formats/load.ts";
import type { Instance } from "../../metric/instance.ts";
import { warn } from "./output.ts";

/** Adds the flags that say how to read an instance. */
export function addInputOptions(command: Command): Command {
  return command
    .optionsGroup("Reading the input:")
    .option(
      "--strict",
      "refuse a matrix that breaks the triangle inequality by more than its rounding",
    )
    .addOption(new Option("--as <kind>", "what a CSV table holds").choices(TABLE_KINDS))
    .option(
      "--columns <list>",
      "the CSV columns to read, by heading or number, such as 2,3",
      (list) => list.split(",").map((column) => column.trim()),
    )
    .option("--separator <mark>", "what parts CSV cells: a character, tab or space", parseSeparator)
    .addOption(
      new Option("--decimal <mark>", "the decimal mark in a CSV table").choices(["point", "comma"]),
    );
}

const SEPARATOR_NAMES = new Map([
  ["tab", "\t"],
  ["\\t", "\t"],
  ["space", " "],
  ["comma", ","],
  ["semicolon", ";"],
]);

function parseSeparator(text: string): string {
  const separator = SEPARATOR_NAMES.get(text) ?? text;
  if (/^[^"\d]$/.test(separator)) return separator;
  throw new InvalidArgumentError("It must be one character, tab or space.");
}

/** Reads the instance as those flags say, and prints its warnings at once. */
export function loadWithFlags(file: string, flags: CsvOptions): Instance {
  const { strict, as, columns, separator, decimal } = flags;
  const instance = loadInstance(file, { strict, as, columns, separator, decimal });
  instance.warnings.forEach(warn);
  return instance;
}
