import { atMost } from "../metric/tolerance.ts";
import type { Conclusion, Input, Sides, Statement } from "./statement.ts";

/** One conclusion, judged on one input. */
export interface Finding extends Sides, Pick<Conclusion<never, never>, "says" | "form" | "kind"> {
  /** The conclusion's name. */
  readonly conclusion: string;
  /** Whether `lhs <= rhs`. */
  readonly holds: boolean;
}

/** How to judge a witness. */
export interface JudgeOptions {
  /** Also judge the claims that are false as printed. */
  readonly asPrinted?: boolean;
  /** Allow no tolerance, except to conclusions marked `inexact`. */
  readonly exact?: boolean;
}

/** The names of the hypotheses that `input` does not meet. */
export function unmetHypotheses<I extends Input, W>(
  statement: Pick<Statement<I, W>, "hypotheses">,
  input: I,
): string[] {
  return Object.entries(statement.hypotheses)
    .filter(([, hypothesis]) => !hypothesis.holds(input))
    .map(([name]) => name);
}

/** Judges a witness, whoever made it, by every conclusion that applies. */
export function judge<I extends Input, W>(
  statement: Pick<Statement<I, W>, "conclusions">,
  input: I,
  witness: W,
  options: JudgeOptions = {},
): Finding[] {
  return [...judgeInTurn(statement, input, witness, options)];
}

/** {@link judge}, one conclusion at a time, for a caller that stops at the first to fail. */
export function* judgeInTurn<I extends Input, W>(
  statement: Pick<Statement<I, W>, "conclusions">,
  input: I,
  witness: W,
  { asPrinted = false, exact = false }: JudgeOptions = {},
): Generator<Finding> {
  for (const [name, conclusion] of Object.entries(statement.conclusions)) {
    const { says, form, kind, inexact } = conclusion;
    if (form === "erratum" && !asPrinted) continue;
    const sides = conclusion.sides(input, witness);
    if (!sides) continue;
    const { lhs, rhs, where } = sides;
    const holds = exact && !inexact ? lhs <= rhs : atMost(lhs, rhs);
    yield { conclusion: name, says, form, kind, lhs, rhs, where, holds };
  }
}
