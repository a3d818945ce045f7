// The steps before the first tour. A stop gives them a little grace, and then gives them up.
import type { Metric } from "../metric/metric.ts";
import type { Control } from "./control.ts";

/** Thrown when such a step is given up. The run then hands in a makeshift tour. */
export class GivenUp extends Error {}

/** Does steps that yield how many distances they took, if they know. */
export async function inGrace<T>(steps: Generator<unknown, T>, control: Control): Promise<T> {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    if (control.overdue(Number(value ?? 0))) throw new GivenUp();
    await control.pause();
  }
}

const DISTANCES_BETWEEN_LOOKS = 50_000;

/** Does a step that cannot pause, on a space whose distances look at the clock while it lasts. */
export async function inOneGo<T>(
  space: Metric,
  control: Control,
  step: (space: Metric) => T,
): Promise<T> {
  let count = 0;
  const watched: Metric = {
    size: space.size,
    distance(x, y) {
      const isDue = ++count % DISTANCES_BETWEEN_LOOKS === 0;
      if (isDue && control.overdue(DISTANCES_BETWEEN_LOOKS)) throw new GivenUp();
      return space.distance(x, y);
    },
  };
  const result = await control.interruptibly(() => step(watched));
  // What the step made may hold on to the space.
  watched.distance = space.distance.bind(space);
  return result;
}
