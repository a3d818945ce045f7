// What `check`, `falsify` and `tighten` have in common: naming a statement, and saving a case.
import { statSync } from "node:fs";
import { type Command, Option } from "commander";
import { evidence } from "../../lemmas/evidence.ts";
import { drawCase } from "../draw/case.ts";
import { checkOutputs, isStandardOutput, writeWhole } from "../formats/files.ts";
import { printable, quoted } from "../formats/text.ts";
import { formatJson } from "../formats/write.ts";
import { InputError } from "../metric/input-error.ts";
import { type Counterexample, type Departure, inputOf } from "../testing/counterexample.ts";
import { verdictOf } from "../testing/describe.ts";
import type { Evidence } from "../testing/evidence.ts";
import { plainName } from "../testing/names.ts";
import { hanging } from "../testing/text.ts";
import { parseInteger } from "./arguments.ts";

/** The flags that {@link withSharedFlags} adds. */
export interface SharedFlags {
  readonly seed: number;
  readonly json?: boolean;
  readonly out?: string;
  readonly svg?: string;
  readonly force?: boolean;
}

/** Every statement, in the order of the book. */
export const REGISTRY: readonly Evidence[] = Object.values(evidence);

/** How to keep a case that was only printed. */
export const SAVE_HINT =
  "Add --out FILE to save it for dtsp check --replay, or --svg FILE to draw it.";

/** Adds the seed and the outputs to a command. `what` names the case that it can save. */
export function withSharedFlags(command: Command, what: string): Command {
  const seed = new Option("--seed <N>", "the same seed gives the same result");
  return command
    .addOption(seed.argParser(parseInteger(0)).default(1))
    .option("--out <FILE>", `save ${what} as JSON, for dtsp check --replay`)
    .option("--svg <FILE>", `draw ${what}`)
    .option("--force", "let --out and --svg replace a file")
    .option("--json", "print the result as one JSON document");
}

/** The statement that a user means by "1.9", "Lemma 1.9", "patching" or "lemmas/patching/". */
export function evidenceNamed(wanted: string): Evidence {
  const name = plainName(wanted).replace(/^(lemmas\/|lemma|claim|theorem(?=\d))|\/$/g, "");
  const found = REGISTRY.find(({ statement }) =>
    [statement.id, plainName(statement.name)].includes(name),
  );
  if (found) return found;
  throw new InputError(`there is no statement ${quoted(wanted)}. There are:\n${statementList()}`);
}

/** The statements' names, wrapped. */
export function statementList(): string {
  const names = REGISTRY.map(({ statement }) => titleOf(statement).replace(" ", "\u00A0"));
  return hanging("  ", names.join(", "), 80).replaceAll("\u00A0", " ");
}

/** "1.9 patching", or the name alone where the paper gives no number. */
export function titleOf({ id, name }: { id: string; name: string }): string {
  return id === name ? name : `${id} ${name}`;
}

/** Refuses, before any work is done, outputs that could not be written or would destroy a file. */
export function checkDestinations({ out, svg, force }: SharedFlags, input?: string): void {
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

/** Saves and draws a case where the flags say, and tells the user what was written. */
export function saveCase(found: Counterexample | null | undefined, flags: SharedFlags): void {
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

/** Prints some lines. */
export function print(lines: readonly string[], to: NodeJS.WriteStream = process.stdout): void {
  to.write(`${lines.join("\n")}\n`);
}

/** Prints the one document of `--json`. */
export function printJson(document: object): void {
  process.stdout.write(formatJson({ format: 1, ...document }));
}

/** A path as it must be typed in a shell. */
export function shellWord(path: string): string {
  return /^[\w@%+=:,./-]+$/.test(path) ? path : `'${printable(path).replaceAll("'", "'\\''")}'`;
}

/** The words that follow a title when the statement was changed. */
export function departureOf({ dropped, mutant }: Departure): string {
  return (dropped ? ` without ${dropped}` : "") + (mutant ? ` with the mutant ${mutant}` : "");
}
