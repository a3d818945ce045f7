// A generator is a function of the random numbers that it draws. Writing those on a tape, and
// changing the tape a little, gives a nearby input that the generator itself has made.
import type { Arbitrary, Random as Source, Value } from "fast-check";
import { type Random, randomIndex } from "../metric/random.ts";

/** An input, with the numbers in [0, 1) from which it was generated. */
export interface Taped<I> {
  readonly tape: readonly number[];
  readonly drawn: Value<I>;
}

const ALMOST_ONE = 1 - 2 ** -53;

/** Runs a generator on a tape. Past its end, the numbers are fresh. */
export function fromTape<I>(
  cases: Arbitrary<I>,
  given: readonly number[],
  random: Random,
): Taped<I> {
  const tape = [...given];
  const head = { at: 0 };
  const drawn = cases.generate(reader(tape, head, random), undefined);
  return { tape: tape.slice(0, head.at), drawn };
}

/** All that fast-check asks of its source of randomness. Its class has private fields, so this is cast. */
function reader(tape: number[], head: { at: number }, random: Random): Source {
  const nextDouble = (): number => {
    tape[head.at] ??= random();
    return tape[head.at++];
  };
  const nextInt = (min = -(2 ** 31), max = 2 ** 31 - 1): number =>
    Math.min(max, min + Math.floor(nextDouble() * (max - min + 1)));
  const source: Pick<Source, keyof Source> = {
    nextDouble,
    nextInt,
    next: (bits) => nextInt(0, 2 ** bits - 1),
    nextBoolean: () => nextInt(0, 1) === 1,
    nextBigInt: (min, max) =>
      min + ((BigInt(Math.floor(nextDouble() * 2 ** 53)) * (max - min + 1n)) >> 53n),
    clone: () => reader(tape, { ...head }, random),
    getState: () => undefined,
  };
  return source as Source;
}

/** The tape with one number changed, or with a few left out or repeated. Sometimes more follow. */
export function nearbyTape(tape: readonly number[], random: Random): readonly number[] {
  const at = randomIndex(random, tape.length);
  const set = (value: number): number[] =>
    tape.toSpliced(at, 1, Math.min(ALMOST_ONE, Math.max(0, value)));
  const nudge = (): number[] => set((tape[at] ?? 0) + (random() - 1 / 2) * 2 ** (-8 * random()));
  const run = 1 + randomIndex(random, 4);
  const changes = [
    nudge,
    nudge,
    nudge,
    () => set(random()),
    () => set(Math.round(random())),
    // Equal numbers make ties, which is where most bounds are tight.
    () => set(tape[randomIndex(random, tape.length)] ?? 0),
    () => tape.toSpliced(at, run),
    () => tape.toSpliced(at, 0, ...tape.slice(at, at + run)),
  ];
  const changed = changes[randomIndex(random, changes.length)]();
  return random() < 1 / 3 ? nearbyTape(changed, random) : changed;
}

/** The generator's own simplest form of an input, among those of which `keeps` is true. */
export function shrinkByGenerator<I>(
  cases: Arbitrary<I>,
  start: Value<I>,
  keeps: (input: I) => boolean,
  budget: number,
): I {
  let [best, tries] = [start, 0];
  for (let improved = true; improved; ) {
    improved = false;
    for (const simpler of cases.shrink(best.value_, best.context)) {
      if (tries++ >= budget) return best.value;
      if (!keeps(simpler.value)) continue;
      [best, improved] = [simpler, true];
      break;
    }
  }
  return best.value;
}
