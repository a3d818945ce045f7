// Each question that the runners ask is the plain one, "does it hold?", about a changed statement.
import type { Input, Statement } from "../statement/statement.ts";
import type { Evidence, Mutant } from "./evidence.ts";

/** The same claims about another construction. It gets a copy of each input, which it may spoil. */
export function withConstruction<I extends Input, W>(
  evidence: Evidence<I, W>,
  construct: (input: I) => W,
): Evidence<I, W> {
  const onCopy = (input: I): W => {
    const { metric, ...data } = input;
    return construct({ ...input, ...structuredClone(data), metric });
  };
  return changed(evidence, { construct: onCopy });
}

/** Only the named conclusions, which are judged even if they are errata. */
export function withConclusions<I extends Input, W>(
  evidence: Evidence<I, W>,
  names: readonly string[],
): Evidence<I, W> {
  const { conclusions } = evidence.statement;
  const kept = names.map((name) => [name, { ...conclusions[name], form: "printed" }]);
  return changed(evidence, { conclusions: Object.fromEntries(kept) });
}

/** The statement with a mistake in it. */
export function withMutant<I extends Input, W>(
  evidence: Evidence<I, W>,
  name: string,
  { construct, conclusion }: Mutant<I, W>,
): Evidence<I, W> {
  const built = construct ? withConstruction(evidence, construct) : evidence;
  if (!conclusion) return built;
  return changed(built, { conclusions: { [name]: { ...conclusion, form: "printed" } } });
}

/** The statement without one hypothesis, on cases that may break it. */
export function withoutHypothesis<I extends Input, W>(
  evidence: Evidence<I, W>,
  name: string,
): Evidence<I, W> {
  const kept = Object.entries(evidence.statement.hypotheses).filter(([other]) => other !== name);
  const cases = evidence.without?.[name] ?? evidence.cases;
  return { ...changed(evidence, { hypotheses: Object.fromEntries(kept) }), cases };
}

function changed<I extends Input, W>(
  evidence: Evidence<I, W>,
  changes: Partial<Statement<I, W>>,
): Evidence<I, W> {
  return { ...evidence, statement: { ...evidence.statement, ...changes } };
}
