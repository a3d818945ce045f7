// The statements, as a user names them on the command line.

import { evidence } from "../../../lemmas/evidence.ts";
import { printable, quoted } from "../../formats/text.ts";
import { InputError } from "../../metric/input-error.ts";
import { wrap } from "../../metric/text.ts";
import type { Evidence } from "../../testing/evidence.ts";
import { plainName } from "../../testing/names.ts";
import { shellWord } from "./output.ts";
import { titleOf, withCommas } from "./style.ts";

/** Every statement, in the order of the book. */
export const REGISTRY: readonly Evidence[] = Object.values(evidence);

/** A statement that a command was given, with its file if it is the user's own. */
export interface Subject extends Evidence {
  readonly file?: string;
}

/** Whether an argument names a file of statements. */
const isStatementFile = (word: string): boolean => /\.(m?[jt]s)$/.test(word);

/**
 * Does a command's work on the statements that its arguments name: ours, and those in files. A name
 * beside a file picks out that statement of the file. With no argument they are all of ours.
 */
export async function withSubjects(
  words: readonly string[],
  work: (subjects: readonly Subject[]) => void,
): Promise<void> {
  const files = [...new Set(words.filter(isStatementFile))];
  if (files.length === 0)
    return work(words.length > 0 ? [...new Set(words.map(evidenceNamed))] : REGISTRY);
  const { blame, loadStatements } = await import("./statement-file.ts");
  const own: Subject[] = [];
  for (const file of files)
    own.push(...(await loadStatements(file)).map((one) => ({ ...one, file })));
  const named = words
    .filter((word) => !isStatementFile(word))
    .map((word) => subjectNamed(word, own));
  try {
    work([...new Set(named.some(({ file }) => file) ? named : [...own, ...named])]);
  } catch (error) {
    blame(files.join(" or "), error);
  }
}

/** The arguments of a command that takes one of our statements, or a file and perhaps a name. */
export function oneSource(first: string, name: string | undefined): string[] {
  if (name === undefined) return [first];
  if (isStatementFile(first)) return [first, name];
  throw new InputError(
    `too many arguments: ${quoted(name)} could follow only a file of statements`,
  );
}

/** One of the user's own statements by that name, or else one of ours. */
export function subjectNamed(wanted: string, among: readonly Subject[]): Subject {
  const own = among.filter(({ file }) => file);
  const found = own.find(
    ({ statement }) => plainName(printable(statement.id)) === plainName(wanted),
  );
  if (found) return found;
  try {
    return evidenceNamed(wanted);
  } catch (error) {
    if (own.length === 0) throw error;
    const names = own.map(({ statement }) => quoted(statement.name)).join(", ");
    throw new InputError(`there is no statement ${quoted(wanted)}. Yours are ${names}.`);
  }
}

/** Of several statements, those that a flag can apply to. If none can, the first will say so. */
export function thoseWith(
  subjects: readonly Subject[],
  wanted: string | undefined,
  choicesOf: (subject: Subject) => object | undefined,
): readonly Subject[] {
  if (wanted === undefined) return subjects;
  const having = subjects.filter((subject) =>
    Object.keys(choicesOf(subject) ?? {}).some((name) => plainName(name) === plainName(wanted)),
  );
  return having.length > 0 ? having : subjects.slice(0, 1);
}

/** The start of a command that checks this statement again, or replays a case of it. */
export function checkCommand({ file, statement }: Subject, replay?: string): string {
  const words = replay === undefined ? [file, statement.id] : [file, "--replay", replay];
  const given = words.filter((word) => word !== undefined);
  return [
    "dtsp check",
    ...given.map((word) => (word === "--replay" ? word : shellWord(word))),
  ].join(" ");
}

/** The statement that a user means by "1.9", "Lemma 1.9", "patching" or "lemmas/patching/". */
export function evidenceNamed(wanted: string): Evidence {
  const name = plainName(wanted).replace(/^(lemmas\/|lemma|claim|theorem(?=\d))|\/$/g, "");
  const found = REGISTRY.find(({ statement }) =>
    [statement.id, plainName(statement.name)].includes(name),
  );
  if (found) return found;
  throw new InputError(
    `there is no statement ${quoted(wanted)}. There are:\n${statementList()}\nFor one of your own, name its .ts, .js or .mjs file.`,
  );
}

/** The statements' names, wrapped. */
export function statementList(): string {
  const names = REGISTRY.map(({ statement }) => titleOf(statement));
  return wrap("  ", withCommas(names), 80).join("\n");
}
