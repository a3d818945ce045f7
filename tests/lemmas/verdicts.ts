import { judge } from "../../src/statement/evaluate.ts";
import type { Input, Statement } from "../../src/statement/statement.ts";

/** The names of the true conclusions that a witness breaks. */
export function broken<I extends Input, W>(
  statement: Statement<I, W>,
  input: I,
  witness: W,
): string[] {
  return judge(statement, input, witness)
    .filter(({ holds }) => !holds)
    .map(({ conclusion }) => conclusion);
}

/** Both sides of one conclusion, on the statement's own witness. */
export function sidesOf<I extends Input, W>(
  statement: Statement<I, W>,
  name: string,
  input: I,
): number[] {
  const sides = statement.conclusions[name].sides(input, statement.construct(input));
  return sides ? [sides.lhs, sides.rhs] : [];
}
