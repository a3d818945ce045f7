// What `check`, `falsify` and `tighten` have in common: a seed, and a case to save or draw.

import { statSync } from "node:fs";
import { type Command, Option } from "commander";
import { drawCase } from "../../draw/case.ts";
import { checkOutputs, isStandardOutput, writeWhole } from "../../formats/files.ts";
import { printable, printableLines } from "../../formats/text.ts";
import { formatJson } from "../../formats/write.ts";
import { InputError } from "../../metric/input-error.ts";
import { indented } from "../../metric/text.ts";
import { type Counterexample, inputOf } from "../../testing/counterexample.ts";
import { describeCounterexample, verdictOf } from "../../testing/describe.ts";
import { parseInteger } from "./arguments.ts";
import { print, shellWord } from "./output.ts";
import { evidenceNamed } from "./statements.ts";
import { titleOf } from "./style.ts";

/** The flags that {@link addCaseOptions} adds. */
export interface CaseFlags {
  readonly seed: number;
  readonly json?: boolean;
  readonly out?: string;
  readonly svg?: string;
  readonly force?: boolean;
}

/** How to keep a case that was only printed. */
export const SAVE_HINT =
  "Add --out FILE to save it for dtsp check --replay, or --svg FILE to draw it.";

/** Adds the seed and the outputs to a command. `what` names the case that it can save. */
export function addCaseOptions(command: Command, what: string): Command {
  const seed = new Option("--seed <N>", "the same seed gives the same result");
  return command
    .addOption(seed.argParser(parseInteger(0)).default(1))
    .option("--out <FILE>", `save ${what} as JSON, for dtsp check --replay`)
    .option("--svg <FILE>", `draw ${what}`)
    .option("--force", "let --out and --svg replace a file")
    .option("--json", "print the result as one JSON document");
}

/** Refuses, before any work is done, outputs that could not be written or would destroy a file. */
export function checkDestinations({ out, svg, force }: CaseFlags, input?: string): void {
  checkOutputs([out, svg], input === undefined ? [] : [input]);
  for (const path of [out, svg]) {
    if (path === undefined) continue;
    if (isStandardOutput(path)) {
      throw new InputError("standard output carries the report: name a file, or use --json");
    }
    const old = statSync(path, { throwIfNoEntry: false });
    if (old?.isFile() && old.size > 0 && !force) {
      throw new InputError(`${printable(path)} exists already: add --force to replace it`);
    }
  }
}

/** A case, set off from the lines around it. A saved one may hold any text. */
export function caseBlock(found: Counterexample): string {
  return `\n${indented(printableLines(describeCounterexample(found)), 4)}\n`;
}

/** Saves and draws a case where the flags say, and tells the user what was written. */
export function saveCase(found: Counterexample | null | undefined, flags: CaseFlags): void {
  const { out, svg, json } = flags;
  const tell = (line: string): void => print([line], json ? process.stderr : process.stdout);
  if (!found) {
    if (out !== undefined || svg !== undefined) tell("There is no case to save: nothing written.");
    return;
  }
  const title = titleOf(evidenceNamed(found.statement).statement);
  if (out !== undefined) {
    writeWhole(out, formatJson(found));
    tell(`Saved the case for ${title}. Replay it: dtsp check --replay ${shellWord(out)}`);
  }
  if (svg !== undefined) {
    const description = `Claim: ${found.says}. Here: ${verdictOf(found)}.`;
    const { witness } = found;
    writeWhole(svg, drawCase({ input: inputOf(found), witness, title, description }));
    tell(`Drew the case for ${title} in ${printable(svg)}`);
  }
}
