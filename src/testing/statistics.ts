// By Hoeffding's theorem (1963), the mean of n independent draws in [0, 1] with expectation p
// strays to q or beyond with probability at most exp(−n·KL(q ‖ p)). That holds for every n, so the
// false-alarm rate is a bound, not an approximation.
import { seededRandom } from "../metric/random.ts";
import type { Input } from "../statement/statement.ts";
import type { Evidence, Observation } from "./evidence.ts";
import type { ExperimentReport, ObservationReport } from "./report.ts";

/** The most that the chance of a false alarm may be, over all the tests of a run. */
export const FALSE_ALARM = 1e-6;

/** An expectation is worked out in floating point, and is trusted only this far. */
const ROUNDING = 1e-12;

/** Runs a statement's experiments, which share the chance `falseAlarm` equally. */
export function runExperiments<I extends Input, W>(
  { statement, experiments = {} }: Evidence<I, W>,
  seed: number,
  falseAlarm: number,
): ExperimentReport[] {
  const share = falseAlarm / Object.keys(experiments).length;
  return Object.entries(experiments).flatMap(([name, experiment]) => {
    const heading = { name, says: experiment.says, falseAlarm: share };
    try {
      const random = seededRandom(seed, "experiment", statement.id, name);
      const construct = (input: I): W => statement.construct(input);
      if (experiment.appliesTo?.(construct) === false) return [];
      const made = experiment.observe(construct, random);
      const observations = made.map((one) => judgeObservation(one, share / made.length));
      const holds = made.length > 0 && observations.every((one) => one.holds);
      return { ...heading, holds, observations };
    } catch (error) {
      return { ...heading, holds: false, observations: [], error: String(error) };
    }
  });
}

/** Rejects a true expectation with probability at most `falseAlarm`, half on each side. */
export function judgeObservation(observation: Observation, falseAlarm: number): ObservationReport {
  const { draws, observed, expected } = observation;
  const limit = Math.log(2 / falseAlarm) / draws;
  const low = farthestWithin(limit, Math.max(0, expected - ROUNDING), 0);
  const high = farthestWithin(limit, Math.min(1, expected + ROUNDING), 1);
  const isMean = draws > 0 && Math.abs(expected - 0.5) <= 0.5 + ROUNDING;
  const holds = isMean && low - ROUNDING <= observed && observed <= high + ROUNDING;
  return { ...observation, accepted: [low, high], holds };
}

/** The point nearest to `end` whose divergence from p is within `limit`, by bisection. */
function farthestWithin(limit: number, p: number, end: number): number {
  let [inside, outside] = [p, end];
  for (let step = 0; step < 60; step++) {
    const middle = (inside + outside) / 2;
    if (divergence(middle, p) <= limit) inside = middle;
    else outside = middle;
  }
  return outside;
}

/** KL(q ‖ p) between two coins. */
function divergence(q: number, p: number): number {
  const term = (a: number, b: number): number => (a === 0 ? 0 : a * Math.log(a / b));
  return term(q, p) + term(1 - q, 1 - p);
}
