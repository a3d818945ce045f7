import { InputError } from "../metric/input-error.ts";
import type { Input } from "../statement/statement.ts";
import type { Counterexample } from "./counterexample.ts";
import { refuteErrata } from "./errata.ts";
import type { Enumeration, Evidence } from "./evidence.ts";
import { huntMutants } from "./mutants.ts";
import type { Coverage, EnumerationReport, StatementReport } from "./report.ts";
import {
  checkedCases,
  DEFAULT_RUNS,
  fixedCases,
  type Sampling,
  search,
  shrunkCounterexample,
} from "./search.ts";
import { testSensitivity } from "./sensitivity.ts";
import { FALSE_ALARM, runExperiments } from "./statistics.ts";
import { reportOf, Tally } from "./tally.ts";
import { runTrial, type Trial } from "./trial.ts";
import { withConstruction, withTwin } from "./variants.ts";

/** What to check, beyond sampled cases and experiments. */
export interface CheckOptions<I, W> {
  /** The same seed gives the same report. The default is 1. */
  readonly seed?: number;
  /** The number of sampled cases. The default is the statement's own, most often 200. */
  readonly runs?: number;
  /** Your own construction, to be judged in place of the statement's. */
  construct?(input: I): W;
  /** Also walk every small input: the full families, or smaller ones that take about a second. */
  readonly exhaustive?: "quick" | "full";
  /** Also demand that every mutant is caught. */
  readonly mutants?: boolean;
  /** Also demand that each slightly wrong parameter is caught, unless it is on record as `loose`. */
  readonly sensitivity?: boolean;
  /** Also judge the claims that are false as printed. */
  readonly asPrinted?: boolean;
  /** The most that the experiments may risk of a false alarm, together. The default is 1e-6. */
  readonly falseAlarm?: number;
  /** @internal Called before sampling begins. A short run may begin again, with more cases. */
  onSampling?(): void;
  /** @internal Sees each sampled case as it is judged. */
  onCase?(input: I, trial: Trial<W>, origin: "fixed" | "random"): void;
}

/**
 * Gathers the evidence for one statement. A failure is reported, not thrown.
 *
 * @throws InputError if `runs` is not a positive whole number.
 */
export function check<I extends Input, W>(
  given: Evidence<I, W>,
  options: CheckOptions<I, W> = {},
): StatementReport {
  const usual = given.runs ?? DEFAULT_RUNS;
  const { seed = 1, runs = usual, falseAlarm = FALSE_ALARM } = options;
  if (!Number.isSafeInteger(runs) || runs < 1) {
    throw new InputError(`runs must be a whole number of at least 1, not ${runs}.`);
  }
  const own = options.construct ? withConstruction(given, options.construct) : given;
  const evidence = withTwin(own);
  const total = new Tally();

  options.onSampling?.();
  const sampled = sample(evidence, { seed, runs }, new Tally(total), options.onCase);
  const idle = sampled.counterexample ? [] : idleness(sampled.report, runs);
  // A few cases may be mostly vacuous by bad luck, so that verdict needs the usual number.
  if (idle.length > 0 && runs < usual) return check(given, { ...options, runs: usual });
  const families = options.exhaustive && (evidence.enumerate?.(options.exhaustive) ?? []);
  const walks = families?.map((family) => walk(evidence, family, new Tally(total)));
  const experiments = runExperiments(evidence, seed, falseAlarm);
  const mutants = options.mutants ? huntMutants(given, { seed, runs }, falseAlarm) : undefined;
  const sensitivity = options.sensitivity
    ? testSensitivity(own, { seed, runs }, falseAlarm)
    : undefined;
  const errata = options.asPrinted ? refuteErrata(evidence, { seed, runs }, total) : undefined;

  const found = [sampled, ...(walks ?? []), ...(errata ?? [])].find((one) => one.counterexample);
  const exhaustive = walks?.map(({ report }) => report);
  const parts = { sampled: sampled.report, exhaustive, experiments, mutants, sensitivity, errata };
  const unjudged = found || idle.length > 0 ? [] : neverApplying(given, total, seed);
  const problems = [...idle, ...unjudged, ...faults(parts), ...absences(parts)];
  return { ...reportOf(evidence, total, found?.counterexample ?? null, problems), ...parts };
}

interface Outcome<Report> {
  readonly report: Report;
  readonly counterexample: Counterexample | null;
}

/** The fixed cases, and then random ones. */
function sample<I extends Input, W>(
  evidence: Evidence<I, W>,
  { seed, runs }: Sampling,
  tally: Tally,
  onCase: CheckOptions<I, W>["onCase"],
): Outcome<Coverage> {
  let last: Trial<W> | undefined;
  const fails = (trial: Trial<W>, input: I, origin: "fixed" | "random" = "random"): boolean => {
    tally.add(trial);
    onCase?.(input, trial, origin);
    last = trial;
    return trial.failure !== undefined;
  };
  const fixed = fixedCases(evidence, runs);
  const failing =
    fixed.find((input) => fails(runTrial(evidence.statement, input), input, "fixed")) ??
    search(evidence, { seed, runs: runs - fixed.length }, fails);
  const counterexample = failing && last ? shrunkCounterexample(evidence, failing, last) : null;
  return { report: tally.coverage(), counterexample };
}

/** Every member of a family, with no tolerance. */
function walk<I extends Input, W>(
  evidence: Evidence<I, W>,
  family: Enumeration<I>,
  tally: Tally,
): Outcome<EnumerationReport> {
  let counterexample: Counterexample | null = null;
  for (const input of family.inputs()) {
    const trial = runTrial(evidence.statement, input, { exact: true });
    tally.add(trial);
    if (!trial.failure) continue;
    counterexample = shrunkCounterexample(evidence, input, trial, { exact: true });
    break;
  }
  const report = { covers: family.covers, holds: !counterexample, ...tally.coverage() };
  return { report, counterexample };
}

/** A check whose cases were mostly vacuous has shown too little to pass. */
function idleness({ cases, nonVacuous }: Coverage, runs: number): string[] {
  if (2 * cases < runs) return [`Only ${cases} of ${runs} cases ran: fc.pre skipped the rest.`];
  if (2 * nonVacuous >= cases) return [];
  return [`Only ${nonVacuous} of ${cases} sampled cases exercised the statement; half must.`];
}

/**
 * A conclusion that is never judged cannot fail. A short run may miss one by chance, and another's
 * witness may leave out an optional part, so the statement's own usual cases decide.
 */
function neverApplying<I extends Input, W>(
  evidence: Evidence<I, W>,
  total: Tally,
  seed: number,
): string[] {
  const { statement, runs = DEFAULT_RUNS } = evidence;
  const unjudged = total.conclusions(statement).filter(({ cases }) => cases === 0);
  const names = new Set(unjudged.map(({ name }) => name));
  for (const input of names.size > 0 ? checkedCases(evidence, { seed, runs }) : []) {
    const { findings, failure } = runTrial(statement, input);
    // After a failure the later conclusions are not judged, whether or not they apply.
    if (failure) return [];
    for (const { conclusion } of findings) names.delete(conclusion);
    if (names.size === 0) break;
  }
  return [...names].map((name) => `Nothing ran for the conclusion ${name}: it applied to no case.`);
}

/** Evidence that was asked for, of which the statement has none. */
function absences({ exhaustive, mutants }: Partial<StatementReport>): string[] {
  return [
    ...(exhaustive?.length === 0
      ? ["Nothing ran exhaustively: it has no family to enumerate."]
      : []),
    ...(mutants?.length === 0 ? ["Nothing ran against mutants: it has none."] : []),
  ];
}

function faults({
  exhaustive = [],
  experiments = [],
  mutants = [],
  sensitivity = [],
}: Partial<StatementReport>): string[] {
  return [
    ...exhaustive
      .filter(({ cases }) => cases === 0)
      .map(({ covers }) => `This family is empty: ${covers}.`),
    ...experiments
      .filter(({ holds }) => !holds)
      .map(({ name, error }) => `The experiment ${name} ${error ? `threw ${error}` : "fails"}.`),
    ...mutants.filter(({ killed }) => !killed).map(({ name }) => `The mutant ${name} survives.`),
    ...sensitivity
      .filter(({ caught, loose }) => !caught && loose === undefined)
      .map(({ parameter, change }) => `Nothing notices the slip "${parameter} ${change}".`),
  ];
}
