import type { Arbitrary } from "fast-check";
import type { Conclusion, Hypothesis, Input } from "../statement/statement.ts";
import type { Evidence } from "./evidence.ts";

/** A statement and its cases in one object, with all that can be left out made optional. */
export interface Definition<I extends Input, W> extends Omit<Evidence<I, W>, "statement"> {
  /** What reports call it. */
  readonly name: string;
  /** What it says, in a sentence. */
  readonly says?: string;
  /** Random inputs that meet the hypotheses. Each is a metric plus JSON data. */
  readonly cases: Arbitrary<I>;
  /** What it assumes, by name. */
  readonly hypotheses?: Readonly<Record<string, Hypothesis<I>>>;
  /** Builds the witness that the conclusions judge. */
  construct(input: I): W;
  /** What it promises, by name. */
  readonly conclusions: Readonly<Record<string, Conclusion<I, W>>>;
  /** False on the cases that prove nothing. By default every case counts. */
  isExercised?(input: I, witness: W): boolean;
}

/** A statement of your own, for any of the runners. {@link assertHolds} has an example. */
export function defineStatement<I extends Input, W>(definition: Definition<I, W>): Evidence<I, W> {
  const { name, says = name, hypotheses = {}, construct, conclusions, ...rest } = definition;
  const { isExercised = () => true, ...evidence } = rest;
  const vacuousWhen = definition.isExercised ? "isExercised is false" : "no conclusion applies";
  const claims = { hypotheses, construct, conclusions, vacuousWhen, isExercised };
  return { ...evidence, statement: { id: name, name, says, restsOn: [], ...claims } };
}
