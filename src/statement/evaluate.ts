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
  statement: Statement<I, W>,
  input: I,
): string[] {
  return Object.entries(statement.hypotheses)
    .filter(([, hypothesis]) => !hypothesis.holds(input))
    .map(([name]) => name);
}

/** Judges a witness, whoever made it, by every conclusion that applies. */
export function judge<I extends Input, W>(
  statement: Statement<I, W>,
  input: I,
  witness: W,
  { asPrinted = false, exact = false }: JudgeOptions = {},
): Finding[] {
  const findings: Finding[] = [];
  for (const [name, conclusion] of Object.entries(statement.conclusions)) {
    const { says, form, kind, inexact } = conclusion;
    if (form === "erratum" && !asPrinted) continue;
    const sides = conclusion.sides(input, witness);
    if (!sides) continue;
    const holds = exact && !inexact ? sides.lhs <= sides.rhs : atMost(sides.lhs, sides.rhs);
    findings.push({ conclusion: name, says, form, kind, ...sides, holds });
  }
  return findings;
}
