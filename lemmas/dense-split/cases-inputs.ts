import { closedTour } from "../../src/graph/tour.ts";
import { allPoints, diameter, type Metric } from "../../src/metric/metric.ts";
import { signedLevelOf } from "../annulus/annulus.ts";
import { ballTrees } from "../annulus/statement-ball-trees.ts";
import type { SplitInput } from "./split.ts";

/** A case with s = 6, q = 1 and the tour that takes the points in order, unless it says otherwise. */
export function splitCase(metric: Metric, chosen: Partial<SplitInput> = {}): SplitInput {
  const tour = closedTour(allPoints(metric));
  return { metric, s: 6, q: 1, epsilon: 1 / 20, delta: 1 / 12, tour, ...chosen };
}

/** Any q below this makes some ball dense whose cut leaves a point outside. It is 0 if none does. */
export function splittingDensity(metric: Metric, s: number): number {
  let most = 0;
  for (let level = signedLevelOf(diameter(metric) / 26 || 1, s); ; level--) {
    const heaviest = Math.max(...(ballTrees(metric, 3 * s ** level) ?? [0]));
    if (heaviest === 0) return most;
    most = Math.max(most, heaviest / s ** level / 2);
  }
}
