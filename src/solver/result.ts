import type { Point } from "../metric/metric.ts";
import type { Certificate } from "./bound/certificate.ts";

/** One inequality of the paper, with both sides measured on this run. */
export interface LedgerRow {
  /** The paper's number, such as "1.6". */
  readonly statement: string;
  /** The inequality, in plain text. */
  readonly claim: string;
  /** Its left side. */
  readonly lhs: number;
  /** Its right side. */
  readonly rhs: number;
  /** Whether `lhs <= rhs`. */
  readonly holds: boolean;
  /** `used` if the run relied on this step; `audited` if it was replayed on the finished tour. */
  readonly role: "used" | "audited";
  /** What it was measured on. */
  readonly on: string;
}

/**
 * How a tour was found: by the default heuristic (`edge`), by the paper's program relaxed (`net`) or
 * unrelaxed (`exact`), or by a reference algorithm.
 */
export type Method = "edge" | "net" | "exact" | "optimal" | "doubled-tree" | "christofides";

/** What {@link solve} returns. It is plain JSON, and `dtsp solve --json` prints it as it is. */
export interface Result {
  /** The version of this format. */
  readonly format: 1;
  /** The instance's name. */
  readonly name: string;
  /** The number of points. */
  readonly n: number;
  /** Each point once, by its position in the input, starting at 0. */
  readonly tour: readonly Point[];
  /** The user's names for the points, in the order of the tour, if the input has them. */
  readonly labels?: readonly string[];
  /** The length of the closed tour, in the input's own cost. */
  readonly length: number;
  /** No tour is shorter than this. */
  readonly lowerBound: number;
  /**
   * `length / lowerBound`: the tour is at most this many times the optimum. If only the bound is 0,
   * this is `Infinity`, which JSON writes as `null`, and a warning says so.
   */
  readonly certifiedRatio: number;
  /** The evidence for `lowerBound`, which `dtsp verify` rechecks. */
  readonly certificate: Certificate;
  /** How the tour was found. */
  readonly method: Method;
  /** The named ways in which this run departed from the paper's dynamic program. */
  readonly relaxations: readonly string[];
  /** How many rounds were finished. */
  readonly rounds: number;
  /** Why the run ended. */
  readonly stoppedBy: "finished" | "within" | "time-limit" | "abort";
  /** How many dense balls Lemma 3.3 split off. */
  readonly denseSplits: number;
  /** The options in force, defaults included. */
  readonly parameters: Readonly<Record<string, unknown>>;
  /** What the user should know about the input or the run. */
  readonly warnings: readonly string[];
  /** The paper's inequalities, measured on this run. The default solver's rows are all `audited`. */
  readonly ledger: readonly LedgerRow[];
}
