import type { Arbitrary } from "fast-check";
import { InputError } from "../metric/input-error.ts";
import { bound } from "../statement/conclusions.ts";
import type { Conclusion, Hypothesis, Input, Sides } from "../statement/statement.ts";
import type { Evidence, Testbed } from "./evidence.ts";
import { Redrawing } from "./preconditions.ts";

/** A statement and its cases in one object, with all that can be left out made optional. */
export interface Definition<I extends Input, W> extends Testbed<I, W> {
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
  /** The inequalities that it promises, each under the words that state it. */
  readonly bounds?: Readonly<Record<string, (input: I, witness: W) => Sides | undefined>>;
  /**
   * Conclusions in full, by name, which are judged before `bounds`. TypeScript cannot infer through
   * `bound` and `structure`, so with these write `defineStatement<I, W>`.
   */
  readonly conclusions?: Readonly<Record<string, Conclusion<I, W>>>;
  /** False on the cases that prove nothing. By default every case counts. */
  isExercised?(input: I, witness: W): boolean;
  /** Which cases those are, in words, for the reports. */
  readonly vacuousWhen?: string;
}

/**
 * A statement of your own, for any of the runners. {@link assertHolds} has an example. In its
 * generator or any of its functions, `fc.pre` skips a case.
 */
export function defineStatement<I extends Input, W>(definition: Definition<I, W>): Evidence<I, W> {
  const { name, says = name, hypotheses = {}, construct, bounds = {}, ...rest } = definition;
  const byDefault = definition.isExercised ? "isExercised is false" : "no conclusion applies";
  const {
    conclusions: inFull,
    isExercised = () => true,
    vacuousWhen = byDefault,
    ...evidence
  } = rest;
  const inShort = Object.entries(bounds).map(([text, sides]) => [
    text,
    bound("printed", text, sides),
  ]);
  const conclusions = { ...inFull, ...Object.fromEntries(inShort) };
  const claims = { hypotheses, construct, conclusions, vacuousWhen, isExercised };
  if (typeof definition.cases?.generate !== "function") {
    throw new InputError(`The cases of ${name} must be a fast-check arbitrary.`);
  }
  const cases = new Redrawing(definition.cases);
  return { ...evidence, cases, statement: { id: name, name, says, restsOn: [], ...claims } };
}
