import { InputError } from "../metric/input-error.ts";
import { type Random, randomIndex, seededRandom } from "../metric/random.ts";
import { atMost } from "../metric/tolerance.ts";
import { range } from "../statement/oracles.ts";
import type { Input } from "../statement/statement.ts";
import { type Counterexample, counterexampleOf } from "./counterexample.ts";
import type { Evidence } from "./evidence.ts";
import { stepFrom } from "./moves.ts";
import { nameAmong } from "./names.ts";
import { DEFAULT_RUNS, sampleCases } from "./search.ts";
import { shrinkAsAllowed } from "./shrink.ts";
import { tightnessOf } from "./tally.ts";
import { fromTape, nearbyTape, shrinkByGenerator, type Taped } from "./tape.ts";
import { runTrial } from "./trial.ts";
import { withConclusions } from "./variants.ts";

/** How to climb. */
export interface TightenOptions {
  /** The same seed gives the same climb. The default is 1. */
  readonly seed?: number;
  /** The number of steps for each bound. The default is 25 times the number of sampled cases. */
  readonly steps?: number;
  /** The one bound to climb, which may be an erratum. The default is each bound that is true. */
  readonly conclusion?: string;
}

/** How near one climb came to one bound. */
export interface Climb {
  /** The bound's name. */
  readonly conclusion: string;
  /** The best `lhs / rhs` among the inputs that the climb started from. */
  readonly start: number;
  /** The best `lhs / rhs` that it reached. */
  readonly ratio: number;
  /** Whether the bound still holds there. */
  readonly holds: boolean;
  /** The input that reaches it, shrunk. */
  readonly instance: Counterexample;
}

/** The number of starting points, each of which gets an equal share of the steps. */
const CLIMBERS = 5;

/** A climb may add points up to this many, or up to the size that it started from. */
const MOST_POINTS = 10;

/**
 * Climbs toward each bound by small changes, among the inputs that meet the hypotheses and are not
 * vacuous. Unless the statement sets `beyondCases`, its generator makes every one. A bound that applied to no such input is left out.
 *
 * @throws InputError if `conclusion` names no bound of the statement.
 */
export function tighten<I extends Input, W>(
  evidence: Evidence<I, W>,
  options: TightenOptions = {},
): Climb[] {
  const { statement, runs = DEFAULT_RUNS } = evidence;
  const { seed = 1, steps = 25 * runs, conclusion } = options;
  const bounds = Object.entries(statement.conclusions).filter(([, { kind }]) => kind === "bound");
  if (bounds.length === 0) {
    throw new InputError(`statement ${statement.id} claims no inequality to climb toward.`);
  }
  const names =
    conclusion === undefined
      ? bounds.filter(([, { form }]) => form !== "erratum").map(([name]) => name)
      : [nameAmong(statement, "bound", Object.fromEntries(bounds), conclusion)];
  const random = seededRandom(seed, "tapes", statement.id);
  const drawn: Foothold<I>[] = evidence.beyondCases
    ? sampleCases(evidence, { seed, runs }).map((input) => ({ input }))
    : range(runs).map(() => generated(evidence, [], random));
  const starts = [...(evidence.nearTheBound?.() ?? []).map((input) => ({ input })), ...drawn];
  return names.flatMap((name) => climb(withConclusions(evidence, [name]), starts, seed, steps));
}

/** An input, and the tape that generates it if a climb must stay with the generator. */
interface Foothold<I> {
  readonly input: I;
  readonly taped?: Taped<I>;
}

function generated<I extends Input, W>(
  { cases }: Evidence<I, W>,
  tape: readonly number[],
  random: Random,
): Foothold<I> {
  const taped = fromTape(cases, tape, random);
  return { input: taped.drawn.value, taped };
}

/** A random foothold nearby, by whichever moves the evidence allows. */
function footholdNear<I extends Input, W>(
  evidence: Evidence<I, W>,
  { input, taped }: Foothold<I>,
  mostPoints: number,
  random: Random,
): Foothold<I> | undefined {
  if (evidence.beyondCases) {
    const next = stepFrom(evidence, input, mostPoints, random);
    return next && { input: next };
  }
  const nearby = [...(evidence.neighbours?.(input) ?? [])];
  // A neighbour has no tape, so from there on only neighbours are left: they are taken seldom.
  if (nearby.length > 0 && (!taped || random() < 1 / 50)) {
    return { input: nearby[randomIndex(random, nearby.length)] };
  }
  return taped && generated(evidence, nearbyTape(taped.tape, random), random);
}

/** A random walk that never goes down. Level steps are taken, since most ratios have plateaus. */
function climb<I extends Input, W>(
  evidence: Evidence<I, W>,
  starts: readonly Foothold<I>[],
  seed: number,
  steps: number,
): Climb[] {
  const heightOf = (input: I): number => {
    const { findings, exercised } = runTrial(evidence.statement, input);
    return exercised ? tightnessOf(findings[0]) : -1;
  };
  const highestFirst = (a: { height: number }, b: { height: number }): number =>
    b.height - a.height;
  const climbers = starts
    .map((start) => ({ ...start, height: heightOf(start.input) }))
    .filter(({ height }) => height >= 0)
    .sort(highestFirst)
    // An input that cannot move keeps its place only if it is the best.
    .filter(({ taped }, rank) => rank === 0 || taped || evidence.beyondCases || evidence.neighbours)
    .slice(0, CLIMBERS);
  if (climbers.length === 0) return [];

  const start = climbers[0].height;
  const mostPoints = Math.max(MOST_POINTS, ...climbers.map(({ input }) => input.metric.size));
  const random = seededRandom(seed, "climb", evidence.statement.id);
  for (let step = 0; step < steps; step++) {
    const climber = climbers[step % climbers.length];
    const next = footholdNear(evidence, climber, mostPoints, random);
    const height = next ? heightOf(next.input) : -1;
    if (next && height >= climber.height) climbers[step % climbers.length] = { ...next, height };
  }

  const [top] = climbers.sort(highestFirst);
  const isAsHigh = (input: I): boolean => atMost(top.height, heightOf(input));
  const simplest = top.taped
    ? shrinkByGenerator(evidence.cases, top.taped.drawn, isAsHigh, steps / 3)
    : top.input;
  const best = shrinkAsAllowed(evidence, simplest, isAsHigh, steps / 3);
  const { findings, witness } = runTrial(evidence.statement, best);
  const [{ conclusion, holds }] = findings;
  const instance = counterexampleOf(evidence, best, findings[0], { witness });
  return [{ conclusion, start, ratio: heightOf(best), holds, instance }];
}
