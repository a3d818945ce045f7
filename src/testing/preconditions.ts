import fc, { type Arbitrary, type Random, type Stream, type Value } from "fast-check";
import { InputError } from "../metric/input-error.ts";

const MOST_TRIES = 10_000;

/** A generator that draws again when `fc.pre` fails inside it. Alone, fast-check would throw. */
export class Redrawing<T> extends fc.Arbitrary<T> {
  readonly #source: Arbitrary<T>;

  constructor(source: Arbitrary<T>) {
    super();
    this.#source = source;
  }

  generate(random: Random, bias: number | undefined): Value<T> {
    for (let tries = 0; tries < MOST_TRIES; tries++) {
      try {
        return this.#source.generate(random, bias);
      } catch (error) {
        if (!fc.PreconditionFailure.isFailure(error)) throw error;
      }
    }
    throw new InputError(`fc.pre refused ${MOST_TRIES} generated cases in a row, so nothing ran.`);
  }

  canShrinkWithoutContext(value: unknown): value is T {
    return this.#source.canShrinkWithoutContext(value);
  }

  shrink(value: T, context: unknown): Stream<Value<T>> {
    return fc.stream(untilRefused(() => this.#source.shrink(value, context)));
  }
}

/** A stream that has thrown cannot go on, so the simpler cases after a refused one are lost. */
function* untilRefused<T>(simpler: () => Iterable<T>): Generator<T> {
  try {
    yield* simpler();
  } catch (error) {
    if (!fc.PreconditionFailure.isFailure(error)) throw error;
  }
}
