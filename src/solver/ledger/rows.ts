import { atMost } from "../../metric/tolerance.ts";
import { judge, unmetHypotheses } from "../../statement/evaluate.ts";
import type { Input, Statement } from "../../statement/statement.ts";
import type { LedgerRow } from "../result.ts";

/** Which of a statement's conclusions to enter, and how. */
export interface RowSelection extends Pick<LedgerRow, "role" | "on"> {
  /** Conclusions about lengths, and the input's length of one unit of the lemma's metric. */
  readonly lengths?: readonly string[];
  readonly unit?: number;
  /** Conclusions about counts. */
  readonly counts?: readonly string[];
  /** Conclusions about the witness's shape. They make a row only if they fail. */
  readonly shapes?: readonly string[];
}

/** The rows of one statement on one input. There are none if a hypothesis is not met. */
export function rowsOf<I extends Input, W>(
  statement: Statement<I, W>,
  input: I,
  { role, on, unit = 1, lengths = [], counts = [], shapes = [] }: RowSelection,
  witnessOf: () => W = () => statement.construct(input),
): LedgerRow[] {
  // An instance is a metric already, and looking at its triangles again would take cubic time.
  const { triangleInequality: _, ...hypotheses } = statement.hypotheses;
  if (unmetHypotheses({ hypotheses }, input).length > 0) return [];
  const names = [...shapes, ...counts, ...lengths];
  const conclusions = Object.fromEntries(names.map((name) => [name, statement.conclusions[name]]));
  return judge({ ...statement, conclusions }, input, witnessOf())
    .filter(({ conclusion, holds }) => !(holds && shapes.includes(conclusion)))
    .map(({ conclusion, says, lhs, rhs, holds }) => {
      const factor = lengths.includes(conclusion) ? unit : 1;
      const sides = { lhs: rounded(lhs * factor), rhs: rounded(rhs * factor) };
      return { statement: statement.id, claim: says, ...sides, holds, role, on };
    });
}

/** A row whose sides the run has measured itself. */
export function measuredRow(row: Omit<LedgerRow, "holds">): LedgerRow {
  return { ...row, holds: atMost(row.lhs, row.rhs) };
}

/** The same for lengths, of a step that the run took. */
export function usedRow(
  statement: string,
  claim: string,
  lhs: number,
  rhs: number,
  on: string,
): LedgerRow {
  return measuredRow({ statement, claim, lhs: rounded(lhs), rhs: rounded(rhs), role: "used", on });
}

/** Changing the unit leaves noise in the last digits, which would make equal sides look unequal. */
function rounded(value: number): number {
  return Number(value.toPrecision(12));
}
