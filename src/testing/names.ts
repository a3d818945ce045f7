import { InputError } from "../metric/input-error.ts";
import type { Statement } from "../statement/statement.ts";
import { hanging } from "./text.ts";

/**
 * The key of `choices` that a user means. Case and punctuation do not matter, so `closed-tour`
 * finds `closedTour`.
 *
 * @throws InputError that lists the choices, each with its `says` or its `mistake`.
 */
export function nameAmong(
  { id }: Pick<Statement, "id">,
  noun: string,
  choices: Readonly<Record<string, { says: string } | { mistake: string }>>,
  wanted: string,
): string {
  const names = Object.keys(choices);
  const found = names.find((name) => plainName(name) === plainName(wanted));
  if (found !== undefined) return found;
  const width = Math.max(0, ...names.map(({ length }) => length));
  const lines = Object.entries(choices).map(([name, choice]) =>
    hanging(`  ${name.padEnd(width)}  `, "says" in choice ? choice.says : choice.mistake),
  );
  const offer = lines.length > 0 ? `It has:\n${lines.join("\n")}` : "It has none.";
  throw new InputError(`statement ${id} has no ${noun} ${JSON.stringify(wanted)}. ${offer}`);
}

/** A name without its case, spaces, hyphens and underscores. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}
