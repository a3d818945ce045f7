import { closedTour, type Tour } from "../../src/graph/tour.ts";
import type { Metric } from "../../src/metric/metric.ts";
import { disrespectfulSteps } from "../../src/statement/oracles-nets.ts";
import { tabulate } from "../../src/testing/generators.ts";
import { makeNetRespecting } from "../net-respecting/convert.ts";
import { buildHierarchy } from "../nets/hierarchy.ts";
import { line } from "../packing/cases-spaces.ts";
import { hung } from "../partition/cases-spaces.ts";
import { doubledTreeTour } from "../tree-tour/double-tree.ts";
import type { AnnulusInput } from "./annulus.ts";

/** The cases have s = 6 and i = 3. Then s^k = 6 for δ from 1/36 to 1/12, so H_k is a proper net. */
export const SCALE = 216;

/** A case from any closed tour, which is made net-respecting. By default it doubles a tree. */
export function annulusCase(
  metric: Metric,
  { level = 3, delta = 1 / 12, epsilon = 1 / 8 }: Partial<AnnulusInput> = {},
  given: Tour = doubledTreeTour(metric),
): AnnulusInput {
  const space = { metric, hierarchy: buildHierarchy(metric, 6), epsilon };
  const respects = disrespectfulSteps(space, given).length === 0;
  const { tour } = respects ? { tour: given } : makeNetRespecting({ ...space, tour: given });
  return { ...space, tour, level, delta };
}

/** Something that hangs at a distance from the dense ball's centre. */
export interface Clump {
  readonly at: number;
  readonly clump: Metric;
}

/**
 * Point 0 with three leaves, which make its ball dense with q* = 7.5, and clumps farther out. They
 * lie along one ray, or each on a ray of its own.
 */
export function aroundAStar(clumps: readonly Clump[], oneRay = true): Metric {
  const star = tabulate(4, (_, y) => (y === 0 ? 2.5 : 5) * SCALE);
  const at = [0, ...clumps.map((one) => one.at)];
  const frame = oneRay ? line(...at) : tabulate(at.length, (x, y) => at[x] + at[y]);
  return hung(frame, 1, [star, ...clumps.map((one) => one.clump)]);
}

/** A pair in each of two annuli. The tour returns to a point outside B between all other steps. */
export function twoAnnuli(firstGap: number, secondGap: number): AnnulusInput {
  const metric = aroundAStar([
    { at: 2646, clump: line(0, firstGap) },
    { at: 2754, clump: line(0, secondGap) },
    { at: 3000, clump: line(0) },
  ]);
  const tour = closedTour([0, 8, 1, 8, 2, 8, 3, 8, 4, 5, 8, 6, 7, 8]);
  return annulusCase(metric, { delta: 1 / 24, epsilon: 1 / 1000 }, tour);
}

/** With δ ≥ 1/72 any h meets the printed (ii). Here the first of 72 annuli does not. */
export function heavyFirstAnnulus(): AnnulusInput {
  const core = aroundAStar([]);
  const distance = (x: number, y: number): number => {
    if (x < 4) return core.distance(x, y);
    return y < 4 ? core.distance(0, y) + 12 * SCALE + 1 : 2.5 * SCALE;
  };
  const thin = { delta: 1 / 864, epsilon: 1 / 1000 };
  return annulusCase(tabulate(7, distance), thin, closedTour([0, 1, 2, 3, 0, 4, 5, 6]));
}

/** Two close points on the cut, each visited alone from outside B. The annulus holds no edge. */
export function visitedFromOutside(): AnnulusInput {
  const metric = aroundAStar([{ at: 2700, clump: line(0, 4, 120) }]);
  return annulusCase(metric, { epsilon: 1 / 1000 }, closedTour([0, 1, 2, 3, 0, 6, 4, 6, 5, 6]));
}

/** Three leaves inside B, whose hub lies outside it: their tree is heavier than the star's. */
export function hubOutside(): AnnulusInput {
  const core = aroundAStar([]);
  const distance = (x: number, y: number): number => {
    if (x < 4) return core.distance(x, y);
    if (y < 4) return core.distance(0, y) + (x === 7 ? 14.5 : 13) * SCALE;
    return (x === 7 ? 1.5 : 3) * SCALE;
  };
  return annulusCase(tabulate(8, distance));
}
