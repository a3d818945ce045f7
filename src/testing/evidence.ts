import type { Arbitrary } from "fast-check";
import type { Metric } from "../metric/metric.ts";
import type { Random } from "../metric/random.ts";
import type { Conclusion, Input, Statement } from "../statement/statement.ts";

/** A plausible mistake that the checks must catch: in the construction, or in the statement. */
export interface Mutant<I, W> {
  /** The mistake, in a sentence. */
  readonly mistake: string;
  /** A wrong construction, judged in place of the right one. */
  construct?(input: I): W;
  /** A wrong conclusion, judged in place of the right ones. */
  readonly conclusion?: Conclusion<I, W>;
  /** An input known to expose it, which every check then includes. */
  pinned?(): I;
}

/** A finite family of inputs, to be checked whole. */
export interface Enumeration<I> {
  /** Exactly what the family holds, in plain text. */
  readonly covers: string;
  /** Its members. Each meets the hypotheses. */
  inputs(): Iterable<I>;
}

/** The mean of independent draws that lie in [0, 1], beside its exact expectation. */
export interface Observation {
  /** What was measured. */
  readonly what: string;
  /** How many draws were made. */
  readonly draws: number;
  /** Their mean. */
  readonly observed: number;
  /** What theory says that the mean should be. */
  readonly expected: number;
}

/** A claim about a distribution. */
export interface Experiment<I, W> {
  /** The claim, in plain text. */
  readonly says: string;
  /** False for a construction whose witness leaves out the optional part that is observed. */
  appliesTo?(construct: (input: I) => W): boolean;
  /** Draws from `construct`, which is the statement's own or a mutant's. */
  observe(construct: (input: I) => W, random: Random): Observation[];
}

/** A smallest known input on which a printed claim fails. */
export interface Erratum<I> {
  /** The name of the conclusion, whose form is `erratum`. */
  readonly conclusion: string;
  /** Why it fails there, in a sentence. */
  readonly because: string;
  /** The input. */
  input(): I;
}

/** @internal Of a plain construction and a tuned one, that which the statement does not run. Where they
 * break ties differently it runs the tuned one, on whose witnesses stored counterexamples depend. */
export interface Twin<I, W> {
  construct(input: I): W;
  /** What the two must agree on, in words and as a test. By default, the whole witness. */
  readonly same?: { readonly what: string; holds(own: W, twin: W, input: I): boolean };
}

/** All that is needed to test a statement. */
export interface Evidence<I extends Input = Input, W = unknown> extends Testbed<I, W> {
  /** The statement under test. */
  readonly statement: Statement<I, W>;
  /** @internal The twin of its construction. */
  readonly twin?: Twin<I, W>;
  /** @internal The Lean theorem that proves a conclusion of this statement, or of a variant. */
  provedBy?(variant: Statement<I, W>, conclusion: string): string | null;
}

/** The inputs, experiments and mutants that a statement is tested with. */
export interface Testbed<I extends Input, W> {
  /** Whether its true forms have a full proof, or only an argument. */
  readonly standing?: "proved" | "argued";
  /** Random inputs that meet the hypotheses by construction. */
  readonly cases: Arbitrary<I>;
  /** The default number of sampled cases, where 200 would be too slow or too few. */
  readonly runs?: number;
  /** Inputs that come near a bound. Every check includes them, and climbs start from them. */
  nearTheBound?(): I[];
  /** Small inputs, all of them. A quick run may cover less than a full one. */
  enumerate?(depth: "quick" | "full"): Enumeration<I>[];
  /** Claims about distributions, by name. */
  readonly experiments?: Readonly<Record<string, Experiment<I, W>>>;
  /** For each hypothesis, inputs that may break it while they meet the others. */
  readonly without?: Readonly<Record<string, Arbitrary<I>>>;
  /**
   * Lets shrinking and climbing go beyond what `cases` can make, to any input that meets the
   * hypotheses. That finds smaller and tighter inputs, but the hypotheses must then say all that the
   * statement assumes. The package's own statements set it.
   */
  readonly beyondCases?: boolean;
  /** Small changes to an input's data, which shrinking and climbing may make. */
  neighbours?(input: I): Iterable<I>;
  /**
   * With `beyondCases`: the fields of an input that hold points (one, lists of them, or a tour), so that a shrink can
   * drop a point and relabel the rest. Tours, and fields named `cluster`, `subset`, `order`,
   * `centre`, `edge`, `pair` or `nets`, are recognised without it.
   */
  readonly pointFields?: readonly string[];
  /** With `beyondCases`: rebuilds what an input derives from its metric, after a climb or a shrink has changed it. */
  repair?(input: I): I;
  /** Inputs on a user's own metric, or the reason why there can be none. */
  onInstance?(metric: Metric, random: Random): I[] | string;
  /** Counterexamples to the paper's wording. */
  readonly errata?: readonly Erratum<I>[];
  /** Derived values to show with a counterexample, such as `doublingConstant`. */
  describe?(input: I): Record<string, unknown>;
  /** Mistakes that the checks must catch, by kebab-case name. */
  readonly mutants?: Readonly<Record<string, Mutant<I, W>>>;
  /**
   * For the test of sensitivity: why a wrong parameter still gives a right witness. A key is a
   * field of the input, such as `epsilon`, or one change to it, such as `epsilon down`.
   */
  readonly loose?: Readonly<Record<string, string>>;
}
