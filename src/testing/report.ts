import type { Form } from "../statement/statement.ts";
import type { Counterexample } from "./counterexample.ts";
import type { Observation } from "./evidence.ts";

/** How much a set of cases showed. */
export interface Coverage {
  /** How many cases were tried. */
  readonly cases: number;
  /** How many of them exercised the statement. */
  readonly nonVacuous: number;
  /** The largest `lhs / rhs` of any bound, or 0 if no bound applied. */
  readonly tightness: number;
}

/** How one conclusion fared. */
export interface ConclusionReport {
  /** Its name. */
  readonly name: string;
  /** The promise, in plain text. */
  readonly says: string;
  /** How it stands to the paper. */
  readonly form: Form;
  /** Whether it is an inequality, or a claim about the witness's shape. */
  readonly kind: "bound" | "structure";
  /** Why it cannot fail at sizes that can be tested, if that is so. */
  readonly vacuous?: string;
  /** Whether no case broke it. */
  readonly holds: boolean;
  /** The number of cases to which it applied. */
  readonly cases: number;
  /** Its largest `lhs / rhs`. Only a bound that applied has one. */
  readonly tightness: number | null;
  /** The name of the Lean theorem that proves it, or `null` if none does. */
  readonly machineChecked?: string | null;
}

/** One family of inputs, checked whole. */
export interface EnumerationReport extends Coverage {
  /** Exactly what the family holds. */
  readonly covers: string;
  /** Whether every member passed. The walk stops at the first that does not. */
  readonly holds: boolean;
}

/** An observed mean, judged against its expectation. */
export interface ObservationReport extends Observation {
  /** The least and the greatest mean that would have passed. */
  readonly accepted: readonly [number, number];
  /** Whether the observed mean passed. */
  readonly holds: boolean;
}

/** One claim about a distribution. */
export interface ExperimentReport {
  /** Its name. */
  readonly name: string;
  /** The claim, in plain text. */
  readonly says: string;
  /** Whether it made observations, and all of them passed. */
  readonly holds: boolean;
  /** A bound on the chance that it fails although the claim is true. */
  readonly falseAlarm: number;
  /** What was measured. */
  readonly observations: readonly ObservationReport[];
  /** What it threw, if it did. */
  readonly error?: string;
}

/** Whether the checks caught one mistake. */
export interface MutantReport {
  /** Its name. */
  readonly name: string;
  /** The mistake, in a sentence. */
  readonly mistake: string;
  /** Whether it was caught. */
  readonly killed: boolean;
  /** The kind of evidence that caught it. */
  readonly by?: "sampled" | "statistical" | "pinned";
  /** The conclusion or experiment that caught it. */
  readonly conclusion?: string;
  /** How many sampled cases that took. */
  readonly afterCases?: number;
}

/** Whether the checks noticed that the construction was handed one wrong parameter. */
export interface SensitivityReport extends Pick<MutantReport, "by" | "conclusion" | "afterCases"> {
  /** The field of the input. */
  readonly parameter: string;
  /** What was done to it, such as `up`, `down` or `fixed`. */
  readonly change: string;
  /** Whether a conclusion or an experiment rejected the result. */
  readonly caught: boolean;
  /** Why it need not be caught, if that is on record. */
  readonly loose?: string;
}

/** One printed claim that is false. */
export interface ErratumReport {
  /** The name of the conclusion. */
  readonly conclusion: string;
  /** Why it fails, if a counterexample is on record. */
  readonly because?: string;
  /** The smallest known counterexample. */
  readonly counterexample: Counterexample;
  /** How many random cases it took to find one unaided, or `null` if they found none. */
  readonly foundUnaidedAfter: number | null;
}

/** All that one check learned about one statement. Its own counts are totals over all evidence. */
export interface StatementReport extends Coverage {
  /** The statement's id. */
  readonly id: string;
  /** The statement's name. */
  readonly name: string;
  /** What it says. */
  readonly says: string;
  /** Whether it has a full proof, or only an argument, if that is on record. */
  readonly standing?: "proved" | "argued";
  /** When a case proves nothing. */
  readonly vacuousWhen: string;
  /** Whether the check passed, which is when there are no `problems`. */
  readonly holds: boolean;
  /** Each reason why the check failed, in a sentence. */
  readonly problems: readonly string[];
  /** An input on which a claim fails. */
  readonly counterexample: Counterexample | null;
  /** Each conclusion that was judged. */
  readonly conclusions: readonly ConclusionReport[];
  /** The sampled cases alone. */
  readonly sampled?: Coverage;
  /** The enumerated families, if they were asked for. */
  readonly exhaustive?: readonly EnumerationReport[];
  /** The statistical tests. */
  readonly experiments?: readonly ExperimentReport[];
  /** The mutants, if they were asked for. */
  readonly mutants?: readonly MutantReport[];
  /** The wrong parameters, if they were asked for. */
  readonly sensitivity?: readonly SensitivityReport[];
  /** The claims that fail as printed, if they were asked for. */
  readonly errata?: readonly ErratumReport[];
  /** On a user's instance: the most points in any one case, which may be only a part of it. */
  readonly points?: number;
  /** Why the statement could not be checked on the user's instance. */
  readonly skipped?: string;
}
