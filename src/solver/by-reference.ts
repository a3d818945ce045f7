import { doubledTreeTour } from "../../lemmas/tree-tour/double-tree.ts";
import { christofidesTour } from "../graph/christofides.ts";
import { optimalTour } from "../graph/optimum.ts";
import type { Tour } from "../graph/tour.ts";
import { InputError } from "../metric/input-error.ts";
import type { Instance } from "../metric/instance.ts";
import type { Settings } from "./options.ts";
import { boundFirst, type Outcome } from "./outcome.ts";

/** The two approximations take quadratic time or more, and cannot be interrupted. */
const MOST_POINTS = 20_000;

/** The optimum is that of the user's costs. The approximations need a true metric. */
const ALGORITHMS = {
  optimal: ({ cost }: Instance): Tour => optimalTour(cost),
  "doubled-tree": ({ metric }: Instance): Tour => doubledTreeTour(metric),
  christofides: ({ metric }: Instance): Tour => christofidesTour(metric),
};

/** A textbook algorithm, certified like any other run. */
export async function byReference(
  name: keyof typeof ALGORITHMS,
  instance: Instance,
  settings: Settings,
): Promise<Outcome> {
  const n = instance.metric.size;
  if (n > MOST_POINTS) {
    throw new InputError(`--reference takes at most ${MOST_POINTS} points, and this has ${n}.`);
  }
  const tour = ALGORITHMS[name](instance).points;
  const bound = await boundFirst(instance, settings);
  return { ...bound, tour, rounds: 0, relaxations: [], parameters: {} };
}
