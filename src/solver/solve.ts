import { type Instance, instanceOf } from "../metric/instance.ts";
import type { Metric } from "../metric/metric.ts";
import { atMost } from "../metric/tolerance.ts";
import { type Control, startControl } from "./control.ts";
import { requireSound, withCheckedDistances } from "./distances.ts";
import { byEdgePortals } from "./edge/solve.ts";
import { GivenUp } from "./first-steps.ts";
import { ledgerOf } from "./ledger/ledger.ts";
import { makeshift } from "./makeshift.ts";
import { byNetPortals } from "./net/solve.ts";
import {
  asProperty,
  isReference,
  optionsInForce,
  type Settings,
  type SolveOptions,
  type Spelling,
  settingsOf,
} from "./options.ts";
import { byReference } from "./reference/solve.ts";
import type { Result } from "./result.ts";
import { costOf, type Solution } from "./solution.ts";
import { runWarnings } from "./warnings.ts";

/**
 * Finds a short closed tour, with a lower bound that says how short, and a ledger of the lemmas
 * measured on it. The default is a heuristic that grew from the paper's dynamic program;
 * `portals: "net"` runs that program relaxed, and `exact` runs it as it is. The guarantee is
 * `certifiedRatio`: the paper's 1 + ε needs constants far too large to run. Up to 12 points are solved
 * exactly, unless the options name a method.
 *
 * @param problem - An instance, as a reader returns it, or any metric space.
 * @throws {@link InputError} for options that are out of range or would exhaust memory, and for
 *   distances that are not finite, not symmetric, or not 0 from a point to itself.
 * @example
 * ```ts
 * import { pointMetric, solve } from "doubling-tsp";
 *
 * const square = pointMetric([[0, 0], [10, 10], [10, 0], [0, 10]]);
 * const { length, certifiedRatio } = await solve(square);
 * length; // => 40
 * certifiedRatio; // => 1
 * ```
 */
export function solve(problem: Instance | Metric, options: SolveOptions = {}): Promise<Result> {
  return solveSpelling(asProperty, problem, options);
}

/** {@link solve}, with errors and warnings that name the options as the caller spells them. */
export async function solveSpelling(
  spell: Spelling,
  problem: Instance | Metric,
  options: SolveOptions,
): Promise<Result> {
  const given = "metric" in problem ? problem : instanceOf(problem);
  const instance = withCheckedDistances(given);
  const settings = settingsOf(options, instance.metric.size, spell);
  const { method } = settings;
  const control = startControl(settings, instance.metric.size);
  const solution = await byMethod(instance, settings, control).catch((error) => {
    if (error instanceof GivenUp) return makeshift(instance);
    throw error;
  });
  const wasCutShort = control.stopped();

  const start = solution.tour.indexOf(0);
  const tour = [...solution.tour.slice(start), ...solution.tour.slice(0, start)];
  const length = costOf(instance, tour);
  const { isMakeshift = false } = solution;
  const lowerBound =
    method === "optimal" && !isMakeshift ? length : solution.certificate.lowerBound;
  requireSound(given, tour, lowerBound);
  const { name, labels } = instance;
  const result: Result = {
    format: 1,
    name,
    n: tour.length,
    tour,
    ...(labels && { labels: tour.map((x) => labels[x]) }),
    length,
    lowerBound,
    certifiedRatio: length === lowerBound ? 1 : length / lowerBound,
    certificate: solution.certificate,
    // An exact run that is stopped before its first tour falls back on relaxations.
    method: method === "exact" && solution.relaxations.length > 0 ? "net" : method,
    relaxations: solution.relaxations,
    rounds: solution.rounds,
    stoppedBy: endingOf(settings, length, lowerBound, wasCutShort),
    denseSplits: (solution.division?.pieces.length ?? 1) - 1,
    parameters: { ...optionsInForce(settings) },
    warnings: instance.warnings,
    ledger: ledgerOf(instance, settings, { ...solution, tour }),
  };
  return {
    ...result,
    warnings: [...instance.warnings, ...runWarnings(result, options, spell, isMakeshift)],
  };
}

function byMethod(instance: Instance, settings: Settings, control: Control): Promise<Solution> {
  const { method } = settings;
  if (isReference(method)) return byReference(method, instance, settings, control);
  return (method === "edge" ? byEdgePortals : byNetPortals)(instance, settings, control);
}

function endingOf(
  { within, signal }: Settings,
  length: number,
  lowerBound: number,
  wasCutShort: boolean,
): Result["stoppedBy"] {
  if (within !== undefined && atMost(length, (1 + within) * lowerBound)) return "within";
  if (!wasCutShort) return "finished";
  return signal?.aborted ? "abort" : "time-limit";
}
