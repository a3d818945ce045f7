// The statements, as a user names them on the command line.
import { evidence } from "../../../lemmas/evidence.ts";
import { quoted } from "../../formats/text.ts";
import { InputError } from "../../metric/input-error.ts";
import { wrap } from "../../metric/text.ts";
import type { Evidence } from "../../testing/evidence.ts";
import { plainName } from "../../testing/names.ts";
import { titleOf, withCommas } from "./style.ts";

/** Every statement, in the order of the book. */
export const REGISTRY: readonly Evidence[] = Object.values(evidence);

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
  const names = REGISTRY.map(({ statement }) => titleOf(statement));
  return wrap("  ", withCommas(names), 80).join("\n");
}
