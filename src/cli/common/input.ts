import { type Command, InvalidArgumentError, Option } from "commander";
import { type CsvOptions, TABLE_KINDS } from "../../formats/csv/sheet.ts";
import { SYMMETRIC_RULES } from "../../formats/directions.ts";
import { loadInstance } from "../../formats/load.ts";
import type { Instance } from "../../metric/instance.ts";
import { inform, warn } from "./output.ts";

/** Adds the flags that say how to read an instance. */
export function addInputOptions(command: Command): Command {
  return command
    .optionsGroup("Reading the input:")
    .option(
      "--strict",
      "refuse a matrix that breaks the triangle inequality by more than its rounding",
    )
    .addOption(
      new Option("--as <kind>", "what a table holds; in an adjacency matrix, 0 is no edge").choices(
        TABLE_KINDS,
      ),
    )
    .option(
      "--columns <list>",
      "the CSV columns to read, by heading or number, such as 2,3",
      (list) => list.split(",").map((column) => column.trim()),
    )
    .option("--separator <mark>", "what parts CSV cells: a character, tab or space", parseSeparator)
    .addOption(
      new Option("--decimal <mark>", "the decimal mark in a CSV table").choices(["point", "comma"]),
    )
    .addOption(
      new Option("--header <yes|no>", "whether a first row of numbers heads the columns").argParser(
        parseAnswer,
      ),
    )
    .addOption(
      new Option("--symmetric [rule]", "where the two directions differ, take this of them")
        .choices(Object.keys(SYMMETRIC_RULES))
        .preset("mean"),
    )
    .addOption(
      new Option(
        "--spelling <rule>",
        'whether edges to "Mill" and "MILL" lead to two points or one',
      ).choices(["exact", "loose"]),
    )
    .option("--field <name>", "which part to read of a file with several, such as durations");
}

function parseAnswer(text: string): boolean {
  if (text === "yes" || text === "no") return text === "yes";
  throw new InvalidArgumentError("It must be yes or no.");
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

/** Reads the instance as those flags say, and at once tells how it was read, and its warnings. */
export function loadWithFlags(file: string, flags: CsvOptions): Instance {
  const { strict, as, columns, separator, decimal, header, symmetric, spelling, field } = flags;
  const options = { strict, as, columns, separator, decimal, header, symmetric, spelling, field };
  const instance = loadInstance(file, options);
  inform("read: ", `${instance.reading}`);
  instance.warnings.forEach(warn);
  return instance;
}
