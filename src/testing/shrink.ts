// fast-check shrinks a case within the family that made it. This goes further: it drops any point
// and lowers any distance, for as long as the input keeps the property that matters.

import { allPoints, type Metric } from "../metric/metric.ts";
import { triangleInequality } from "../statement/hypotheses.ts";
import { pairsOf, sum } from "../statement/oracles.ts";
import type { Input } from "../statement/statement.ts";
import type { Evidence } from "./evidence.ts";
import { dataOf, isTour, pointFieldsOf, readably, withoutPoint } from "./fields.ts";
import { tabulate, withShortcuts } from "./generators/table.ts";
import { withoutPauses } from "./generators/tours.ts";
import { runTrial, type Trial } from "./trial.ts";

/** What an evidence says about how its inputs may be changed. */
export type Moves<I extends Input> = Pick<Evidence<I>, "pointFields" | "neighbours" | "repair">;

/** The most candidates that one shrink tries. */
const BUDGET = 3000;

/** A candidate costs cubic time, so larger inputs are left as they are. */
const MOST_POINTS = 64;

/** Among more points than this, the pairs to merge would use up the budget. */
const MOST_POINTS_TO_MERGE = 10;

/** A simpler input of which `keeps` is still true: fewer points, less data, smaller distances. */
export function shrinkWhile<I extends Input>(
  evidence: Moves<I>,
  start: I,
  keeps: (input: I) => boolean,
  budget = BUDGET,
  simpler: (input: I) => Iterable<I> = (input) => simplifications(evidence, input),
): I {
  if (start.metric.size > MOST_POINTS) return start;
  let best = start;
  let tries = 0;
  for (let improved = true; improved; ) {
    improved = false;
    const toBeat = complexity(best);
    for (const changed of simpler(best)) {
      if (tries++ >= budget) return best;
      const candidate = changed.metric === best.metric ? changed : repaired(evidence, changed);
      if (!precedes(complexity(candidate), toBeat) || !keeps(candidate)) continue;
      [best, improved] = [candidate, true];
      break;
    }
  }
  return best;
}

/** {@link shrinkWhile} if the evidence allows it, and otherwise by its own `neighbours` alone. */
export function shrinkAsAllowed<I extends Input, W>(
  evidence: Evidence<I, W>,
  start: I,
  keeps: (input: I) => boolean,
  budget = BUDGET,
): I {
  const nearby = (input: I): Iterable<I> => evidence.neighbours?.(input) ?? [];
  return shrinkWhile(evidence, start, keeps, budget, evidence.beyondCases ? undefined : nearby);
}

/** A simpler input on which the statement fails in the same way. */
export function shrinkFailure<I extends Input, W>(evidence: Evidence<I, W>, input: I): I {
  const first = runTrial(evidence.statement, input);
  // A case that breaks a hypothesis shows a fault of its generator, so it must stay as it was made.
  if (!first.failure || first.failure.kind === "hypothesis") return input;
  return shrinkAsAllowed(evidence, input, (other) =>
    failsAlike(first, runTrial(evidence.statement, other)),
  );
}

/** Whether `other` fails on the same claim as `first`, without having become degenerate. */
export function failsAlike(first: Trial<unknown>, other: Trial<unknown>): boolean {
  return (
    other.failure?.kind === first.failure?.kind &&
    other.failure?.conclusion === first.failure?.conclusion &&
    (other.exercised || !first.exercised)
  );
}

/** An input whose metric has changed, made whole again. If it cannot be, a hypothesis rejects it. */
export function repaired<I extends Input>(evidence: Moves<I>, input: I): I {
  try {
    return evidence.repair?.(input) ?? input;
  } catch {
    return input;
  }
}

function* simplifications<I extends Input>(evidence: Moves<I>, input: I): Generator<I> {
  for (const x of allPoints(input.metric).reverse()) {
    const smaller = withoutPoint(evidence, input, x);
    if (smaller) yield smaller;
  }
  for (const [name, value] of pointFieldsOf(evidence, input)) {
    for (const shorter of shortenings(name, value)) yield { ...input, [name]: shorter };
  }
  yield* mergers(evidence, input);
  yield* evidence.neighbours?.(input) ?? [];
  for (const metric of lowerings(input.metric)) yield { ...input, metric };
}

/** Drops a point but keeps its visits, which go to another point. A zigzag stays a zigzag. */
function* mergers<I extends Input>(evidence: Moves<I>, input: I): Generator<I> {
  const { metric } = input;
  for (const [name, value] of pointFieldsOf(evidence, input)) {
    if (!isTour(value) || metric.size > MOST_POINTS_TO_MERGE) continue;
    for (const [kept, gone] of pairsOf(allPoints(metric))) {
      const points = value.points.map((x) => (x === gone ? kept : x));
      const merged = withoutPoint(evidence, { ...input, [name]: { ...value, points } }, gone);
      if (merged) yield merged;
    }
  }
}

/** A tour without a repeated visit or two, or a set without one of its points. */
function* shortenings(name: string, value: unknown): Generator<unknown> {
  if (isTour(value)) {
    const visited = new Set(value.points).size;
    for (const count of [2, 1]) {
      for (const at of value.points.keys()) {
        const points = value.points.toSpliced(at, count);
        if (new Set(points).size === visited) yield withoutPauses({ ...value, points });
      }
    }
  } else if ((name === "cluster" || name === "subset") && Array.isArray(value)) {
    if (value.length > 1) for (const at of value.keys()) yield value.toSpliced(at, 1);
  }
}

/** Metrics with smaller or rounder distances, the boldest first. Distinct points stay distinct. */
function* lowerings(metric: Metric): Generator<Metric> {
  const values = [...new Set(distancesOf(metric))].filter((d) => d > 0).sort((a, b) => a - b);
  // Shortest paths would mend a table that is meant to break the triangle inequality.
  const settled = triangleInequality.holds({ metric }) ? withShortcuts : tabulate;
  const mapped = (to: (distance: number) => number): Metric =>
    settled(metric.size, (x, y) => metric.distance(x, y) && Math.ceil(to(metric.distance(x, y))));
  yield mapped((d) => values.indexOf(d) + 1);
  for (const unit of [values[0], values[0] / 10, 1000, 10, 2, 1.25, 1])
    yield mapped((d) => d / unit);
  for (const value of values.toReversed()) {
    for (const lower of below(value)) yield mapped((d) => (d === value ? lower : d));
  }
  for (const [u, v] of pairsOf(allPoints(metric))) {
    for (const lower of below(metric.distance(u, v))) {
      yield settled(metric.size, (x, y) => (x === v && y === u ? lower : metric.distance(x, y)));
    }
  }
}

/** Whole numbers from 1 up to just below `value`, ever closer to it. */
function below(value: number): number[] {
  const steps = [1, value / 2, value * 0.9, value - 1].map(Math.floor);
  return [...new Set(steps)].filter((lower) => lower >= 1 && lower < value);
}

/** What makes an input hard to read, the worst first. */
function complexity(input: Input): number[] {
  const distances = distancesOf(input.metric);
  const fractions = distances.filter((d) => !Number.isInteger(d)).length;
  return [
    input.metric.size,
    fractions,
    JSON.stringify(dataOf(input), readably).length,
    sum(distances),
  ];
}

function precedes(a: readonly number[], b: readonly number[]): boolean {
  const first = a.findIndex((value, i) => value !== b[i]);
  return first >= 0 && a[first] < b[first];
}

function distancesOf(metric: Metric): number[] {
  return pairsOf(allPoints(metric)).map(([x, y]) => metric.distance(x, y));
}
