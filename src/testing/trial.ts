import fc from "fast-check";
import {
  type Finding,
  type JudgeOptions,
  judgeInTurn,
  unmetHypotheses,
} from "../statement/evaluate.ts";
import type { Input, Sides, Statement } from "../statement/statement.ts";

/** A claim that failed on one input. All but a `bound` count faults in `lhs`, and allow none. */
export interface Failure extends Sides {
  /** What failed: one of the two kinds of conclusion, a hypothesis, or code that threw. */
  readonly kind: "bound" | "structure" | "hypothesis" | "exception";
  /** The name of the conclusion or the hypothesis. */
  readonly conclusion: string;
  /** The claim, in plain text. */
  readonly says: string;
}

/** A statement, run on one input. */
export interface Trial<W> {
  /** What the construction returned, if it got that far. */
  readonly witness?: W;
  /** The conclusions that applied, up to the first that failed. */
  readonly findings: readonly Finding[];
  /** Whether the case was not vacuous. */
  readonly exercised: boolean;
  /** Whether `fc.pre` refused the input, which then counts as no case at all. */
  readonly skipped?: boolean;
  /** What went wrong first, if anything did. */
  readonly failure?: Failure;
}

/** Tests the hypotheses, runs the construction and judges its witness. It never throws. */
export function runTrial<I extends Input, W>(
  statement: Statement<I, W>,
  input: I,
  options: JudgeOptions = {},
): Trial<W> {
  const findings: Finding[] = [];
  let witness: W | undefined;
  let stage = { conclusion: "hypotheses", says: "the hypotheses can be evaluated" };
  const failed = (failure: Failure): Trial<W> => ({ witness, findings, exercised: false, failure });
  try {
    const [unmet] = unmetHypotheses(statement, input);
    if (unmet !== undefined) {
      const { says } = statement.hypotheses[unmet];
      return failed({ kind: "hypothesis", conclusion: unmet, says, lhs: 1, rhs: 0 });
    }
    stage = { conclusion: "construction", says: "the construction returns a witness" };
    witness = statement.construct(input);
    stage = { conclusion: "witness", says: "the witness has the shape that the conclusions read" };
    for (const finding of judgeInTurn(statement, input, witness, options)) {
      findings.push(finding);
      // Later conclusions may rely on this one, and so cannot be judged.
      if (finding.holds) continue;
      return { ...failed(finding), exercised: exercises(statement, input, witness) };
    }
    const exercised = findings.length > 0 && statement.isExercised(input, witness);
    return { witness, findings, exercised };
  } catch (error) {
    if (fc.PreconditionFailure.isFailure(error)) {
      return { findings: [], exercised: false, skipped: true };
    }
    return failed({ kind: "exception", ...stage, lhs: 1, rhs: 0, where: String(error) });
  }
}

/** Whether a conclusion failed, as opposed to a hypothesis or the code. */
export function refutes({ failure }: Trial<unknown>): boolean {
  return failure?.kind === "bound" || failure?.kind === "structure";
}

/** A faulty witness may be too misshapen to ask. */
function exercises<I extends Input, W>(statement: Statement<I, W>, input: I, witness: W): boolean {
  try {
    return statement.isExercised(input, witness);
  } catch {
    return false;
  }
}
