// Each question that the runners ask is the plain one, "does it hold?", about a changed statement.

import fc, { type Arbitrary } from "fast-check";
import type { Point } from "../metric/metric.ts";
import { structure } from "../statement/conclusions.ts";
import { judge } from "../statement/evaluate.ts";
import type { Input, Statement } from "../statement/statement.ts";
import type { Evidence, Mutant } from "./evidence.ts";
import { tabulate } from "./generators/table.ts";
import { repaired } from "./shrink.ts";

/** The same claims about another construction. It gets a copy of each input, which it may spoil. */
export function withConstruction<I extends Input, W>(
  evidence: Evidence<I, W>,
  construct: (input: I) => W,
): Evidence<I, W> {
  const onCopy = (input: I): W => {
    const { metric, ...data } = input;
    return construct({ ...input, ...structuredClone(data), metric });
  };
  return { ...changed(evidence, { construct: onCopy }), twin: undefined };
}

/** One conclusion more: that the construction's twin, if it has one, is just as right. */
export function withTwin<I extends Input, W>(evidence: Evidence<I, W>): Evidence<I, W> {
  const { statement, twin } = evidence;
  if (!twin) return evidence;
  const says = `the plain and the tuned construction both meet these conclusions, with the same ${twin.same?.what ?? "witness"}`;
  const twinAgrees = structure<I, W>("sharper", says, (input, witness) => {
    const other = twin.construct(input);
    if (JSON.stringify(other) === JSON.stringify(witness)) return [];
    const broken = judge(statement, input, other).find(({ holds }) => !holds);
    if (broken) return [`the twin breaks ${broken.conclusion}`];
    return twin.same?.holds(witness, other, input) ? [] : ["the two differ"];
  });
  return changed(evidence, { conclusions: { ...statement.conclusions, twinAgrees } });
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
  const usual = name === "triangleInequality" ? stretched(evidence) : evidence.cases;
  const cases = evidence.without?.[name] ?? usual;
  return { ...changed(evidence, { hypotheses: Object.fromEntries(kept) }), cases };
}

/** The usual cases, with some of their distances made far too long. */
function stretched<I extends Input, W>(evidence: Evidence<I, W>): Arbitrary<I> {
  const factors = fc.array(fc.constantFrom(1, 1, 3, 20), { minLength: 29, maxLength: 29 });
  return fc.tuple(evidence.cases, factors).map(([input, factor]) => {
    const { size } = input.metric;
    const distance = (x: Point, y: Point): number =>
      input.metric.distance(x, y) * factor[(x * size + y) % factor.length];
    return repaired(evidence, { ...input, metric: tabulate(size, distance) });
  });
}

function changed<I extends Input, W>(
  evidence: Evidence<I, W>,
  changes: Partial<Statement<I, W>>,
): Evidence<I, W> {
  return { ...evidence, statement: { ...evidence.statement, ...changes } };
}
