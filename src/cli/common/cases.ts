// What `check`, `falsify` and `tighten` have in common: a seed, and a case to save or draw.

import { statSync } from "node:fs";
import { type Command, Option } from "commander";
import { drawCounterexample } from "../../draw/case.ts";
import { checkOutputs, isStandardOutput, writeWhole } from "../../formats/files.ts";
import { printable, printableLines } from "../../formats/text.ts";
import { formatJson } from "../../formats/write.ts";
import { InputError } from "../../metric/input-error.ts";
import { indented } from "../../metric/text.ts";
import type { Counterexample } from "../../testing/counterexample.ts";
import { describeCounterexample } from "../../testing/describe.ts";
import { parseInteger } from "./arguments.ts";
import { print } from "./output.ts";
import { checkCommand, type Subject, subjectNamed } from "./statements.ts";
import { titleOf } from "./style.ts";

/** The flags that {@link addCaseOptions} adds. */
export interface CaseFlags {
  readonly seed: number;
  readonly json?: boolean;
  readonly out?: string;
  readonly svg?: string;
  readonly force?: boolean;
}

/** Where `dtsp check` writes down the cases that it sampled. */
export interface SurveyFlags {
  readonly report?: string;
  readonly observations?: string;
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
    .option("--force", "let an output replace a file")
    .option("--json", "print the result as one JSON document");
}

/** Refuses, before any work is done, outputs that could not be written or would destroy a file. */
export function checkDestinations(
  { out, svg, report, observations, force }: CaseFlags & SurveyFlags,
  subjects: readonly Subject[],
  input?: string,
): void {
  const outputs = [out, svg, report, observations];
  const inputs = [input, ...subjects.map(({ file }) => file)];
  checkOutputs(
    outputs,
    inputs.filter((path) => path !== undefined),
  );
  for (const path of outputs) {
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

/** Tells the user what was written, where that does not spoil the JSON. */
export function tell(line: string, { json }: CaseFlags): void {
  print([line], json ? process.stderr : process.stdout);
}

/** Saves and draws a case of one of the subjects, where the flags say. */
export function saveCase(
  found: Counterexample | null | undefined,
  subjects: readonly Subject[],
  flags: CaseFlags,
): void {
  const { out, svg } = flags;
  if (out === undefined && svg === undefined) return;
  if (!found) {
    tell("There is no case to save: nothing written.", flags);
    return;
  }
  const subject = subjectNamed(printable(found.statement), subjects);
  const title = titleOf(subject.statement);
  if (out !== undefined) {
    writeWhole(out, formatJson(found));
    tell(`Saved the case for ${title}. Replay it: ${checkCommand(subject, out)}`, flags);
  }
  if (svg !== undefined) {
    writeWhole(svg, drawCounterexample(found, title));
    tell(`Drew the case for ${title} in ${printable(svg)}`, flags);
  }
}
