import type { Metric } from "../metric/metric.ts";

/** Every input is a metric plus JSON data, so that one codec saves and replays them all. */
export interface Input {
  /** The space S. */
  readonly metric: Metric;
}

/** One condition that a statement puts on its input. */
export interface Hypothesis<I> {
  /** The condition, in plain text. */
  readonly says: string;
  /** Whether an input meets it. */
  holds(input: I): boolean;
}

/**
 * How a conclusion stands to the paper.
 * - `printed`: the paper's claim, and true.
 * - `erratum`: the paper's claim, and false. It is evaluated only on request.
 * - `corrected`: what replaces an erratum.
 * - `sharper`: stronger than the paper's claim, so that small inputs can test it.
 */
export type Form = "printed" | "erratum" | "corrected" | "sharper";

/** The claim `lhs <= rhs` on one input. */
export interface Sides {
  /** What is bounded. */
  readonly lhs: number;
  /** What bounds it. */
  readonly rhs: number;
  /** The points or edges concerned, for the message if the claim fails. */
  readonly where?: string;
}

/** One thing that a statement promises. It judges a witness by its own simple means. */
export interface Conclusion<I, W> {
  /** The promise, in plain text. */
  readonly says: string;
  /** How it stands to the paper. */
  readonly form: Form;
  /** A `bound` has a tightness. A `structure` counts faults, and allows none. */
  readonly kind: "bound" | "structure";
  /** Why it cannot fail at sizes that can be tested, if that is so. */
  readonly vacuous?: string;
  /** Whether a side is irrational even on whole distances, so that it always needs the tolerance. */
  readonly inexact?: boolean;
  /** Both sides, or `undefined` where the claim does not apply or its oracle is out of reach. */
  sides(input: I, witness: W): Sides | undefined;
}

/** A statement of the paper, as data. Tests, the command, the ledger, the book and the grader read it. */
export interface Statement<I extends Input = Input, W = unknown> {
  /** The paper's number, such as "1.9", or the name where the paper gives none. */
  readonly id: string;
  /** The name of its folder, such as "patching". */
  readonly name: string;
  /** What it says, in a sentence. */
  readonly says: string;
  /** The ids of the statements that its proof uses. */
  readonly restsOn: readonly string[];
  /** What it assumes, by name. */
  readonly hypotheses: Readonly<Record<string, Hypothesis<I>>>;
  /** The proof as a program. */
  construct(input: I): W;
  /** What it promises, by name. They are judged in order, so structure comes before bounds. */
  readonly conclusions: Readonly<Record<string, Conclusion<I, W>>>;
  /** When a case proves nothing, in plain text. */
  readonly vacuousWhen: string;
  /** False on the cases that `vacuousWhen` describes. */
  isExercised(input: I, witness: W): boolean;
}
