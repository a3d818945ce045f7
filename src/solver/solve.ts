import { InputError } from "../metric/input-error.ts";
import { type Instance, instanceOf } from "../metric/instance.ts";
import type { Metric } from "../metric/metric.ts";
import { atMost } from "../metric/tolerance.ts";
import { byEdgePortals } from "./by-edge-portals.ts";
import { byNetPortals } from "./by-net-portals.ts";
import { byReference } from "./by-reference.ts";
import { type Control, startControl } from "./control.ts";
import { ledgerOf } from "./ledger/ledger.ts";
import { isReference, methodOf, type Settings, type SolveOptions, settingsOf } from "./options.ts";
import { costOf, type Outcome } from "./outcome.ts";
import type { Method, Result } from "./result.ts";
import { withRunWarnings } from "./warnings.ts";

/**
 * Finds a short closed tour, with a lower bound that says how short, and a ledger of the lemmas
 * behind it. The guarantee is `certifiedRatio`: the paper's 1 + ε needs constants far too large to
 * run. Up to 12 points are solved exactly, unless the options name a method.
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
export async function solve(
  problem: Instance | Metric,
  options: SolveOptions = {},
): Promise<Result> {
  const instance = "metric" in problem ? problem : instanceOf(problem);
  requireFinite(instance.metric);
  const method = methodOf(options, instance.metric.size);
  const settings = settingsOf(options, method);
  const control = startControl(settings);
  const outcome = await run(method, instance, settings, control);
  const wasCutShort = control.stopped();

  const start = outcome.tour.indexOf(0);
  const tour = [...outcome.tour.slice(start), ...outcome.tour.slice(0, start)];
  const length = costOf(instance, tour);
  const lowerBound = method === "optimal" ? length : outcome.certificate.lowerBound;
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
    certificate: outcome.certificate,
    // An exact run that is stopped before its first tour falls back on relaxations.
    method: method === "exact" && outcome.relaxations.length > 0 ? "net" : method,
    relaxations: outcome.relaxations,
    rounds: outcome.rounds,
    stoppedBy: endingOf(settings, length, lowerBound, wasCutShort),
    denseSplits: (outcome.division?.pieces.length ?? 1) - 1,
    parameters: parametersInForce(method, settings, outcome),
    warnings: instance.warnings,
    ledger: ledgerOf(instance, settings, { ...outcome, tour }),
  };
  return withRunWarnings(result, options);
}

function run(
  method: Method,
  instance: Instance,
  settings: Settings,
  control: Control,
): Promise<Outcome> {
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

function parametersInForce(
  method: Method,
  settings: Settings,
  outcome: Outcome,
): Result["parameters"] {
  const { seed, epsilon, scale, density, talwar, rounds, timeLimit, within } = settings;
  const ofTheorem = !isReference(method) && { scale, density, talwar, rounds };
  const all = { seed, epsilon, ...ofTheorem, ...outcome.parameters, timeLimit, within };
  // JSON has neither of these.
  return Object.fromEntries(
    Object.entries(all).filter(([, value]) => value !== undefined && value !== Infinity),
  );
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
