import { doubledTreeTour } from "../../../lemmas/tree-tour/double-tree.ts";
import { christofidesTour } from "../../graph/christofides.ts";
import { optimalTour } from "../../graph/optimum.ts";
import type { Tour } from "../../graph/tour.ts";
import type { Instance } from "../../metric/instance.ts";
import type { Settings } from "../options.ts";
import { boundFirst, type Solution } from "../solution.ts";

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
): Promise<Solution> {
  const tour = ALGORITHMS[name](instance).points;
  const bound = await boundFirst(instance, settings);
  return { ...bound, tour, rounds: 0, relaxations: [] };
}
