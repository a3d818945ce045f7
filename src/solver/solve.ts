import { InputError } from "../metric/input-error.ts";
import { type Instance, instanceOf } from "../metric/instance.ts";
import type { Metric } from "../metric/metric.ts";
import { atMost } from "../metric/tolerance.ts";
import { type Control, startControl } from "./control.ts";
import { byEdgePortals } from "./edge/solve.ts";
import { ledgerOf } from "./ledger/ledger.ts";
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
 * @throws {@link InputError} for options that are out of range or would exhaust memory.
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
  const instance = "metric" in problem ? problem : instanceOf(problem);
  requireFinite(instance.metric);
  const settings = settingsOf(options, instance.metric.size, spell);
  const { method } = settings;
  const control = startControl(settings);
  const solution = await byMethod(instance, settings, control);
  const wasCutShort = control.stopped();

  const start = solution.tour.indexOf(0);
  const tour = [...solution.tour.slice(start), ...solution.tour.slice(0, start)];
  const length = costOf(instance, tour);
  const lowerBound = method === "optimal" ? length : solution.certificate.lowerBound;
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
  return { ...result, warnings: [...instance.warnings, ...runWarnings(result, options, spell)] };
}

function byMethod(instance: Instance, settings: Settings, control: Control): Promise<Solution> {
  const { method } = settings;
  if (isReference(method)) return byReference(method, instance, settings);
  return (method === "edge" ? byEdgePortals : byNetPortals)(instance, settings, control);
}

/** A caller's metric is taken on trust, but nets cannot even be built on these. */
function requireFinite(metric: Metric): void {
  if (!(metric.size >= 1)) throw new InputError("There are no points to visit.");
  for (let x = 0; x < metric.size; x++) {
    const distance = metric.distance(0, x);
    if (distance >= 0 && distance < Infinity) continue;
    throw new InputError(`The distance from point 0 to point ${x} is ${distance}.`);
  }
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
