import { InputError } from "../metric/input-error.ts";
import { glossary } from "../metric/text.ts";
import type { Statement } from "../statement/statement.ts";

/** Hypotheses, conclusions or mutants, by name. */
type Choices = Readonly<Record<string, { says: string } | { mistake: string }>>;

/**
 * The key of `choices` that a user means. Case and punctuation do not matter, so `closed-tour`
 * finds `closedTour`.
 *
 * @throws InputError that lists the choices, each with its `says` or its `mistake`.
 */
export function nameAmong(
  { id }: Pick<Statement, "id">,
  noun: string,
  choices: Choices,
  wanted: string,
): string {
  const names = Object.keys(choices);
  const found = names.includes(wanted)
    ? wanted
    : names.find((name) => plainName(name) === plainName(wanted));
  if (found !== undefined) return found;
  const offer = names.length > 0 ? `It has:\n${listOfChoices(choices)}` : "It has none.";
  throw new InputError(`statement ${id} has no ${noun} ${JSON.stringify(wanted)}. ${offer}`);
}

/** One line for each choice: its name, and what it means. */
export function listOfChoices(choices: Choices): string {
  const meaning = (choice: Choices[string]): string =>
    "says" in choice ? choice.says : choice.mistake;
  return glossary(Object.entries(choices).map(([name, choice]) => [`  ${name}`, meaning(choice)]));
}

/** A name without its case, spaces, hyphens and underscores. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}
