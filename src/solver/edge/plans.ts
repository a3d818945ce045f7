import { power } from "../../metric/power.ts";
import type { Random } from "../../metric/random.ts";

/** A distortion of the costs, under which a tour may get longer. It is never used on the best tour. */
export interface Perturbation {
  /** The part of its length that an edge is let off, if its frequency is 1. */
  readonly discount: number;
  /** The range of a random part that is added or let off. */
  readonly noise: number;
}

/** One run of the dynamic program over all regions. Lengths are in mean edges of the local tour. */
export interface Pass {
  /** The share of the points that are active. */
  readonly share: number;
  /** The most active points in one region. */
  readonly regionSize: number;
  /** How many more candidates each point looks for in its region. With 0, only the graph is used. */
  readonly newCandidates: number;
  /** The cap on a table, as a multiple of the user's. */
  readonly width: number;
  /** How far a state may rank behind the current tour's. */
  readonly slack: number;
  /** The bias towards the portals of the current tour. */
  readonly tourBias: number;
  /** The bias towards portals whose edges are frequent. */
  readonly frequencyBias: number;
  /** The most by which a portal's edge counts as longer than the shortest at its point. */
  readonly ceiling: number;
  readonly perturbation?: Perturbation;
}

/** `value` times a random factor from 1/spread to spread. No one setting suits every instance. */
export function about(value: number, spread: number, random: Random): number {
  return value * power(spread, 2 * random() - 1);
}

/** The passes of an ordinary round, from coarse to fine. */
export function improving(random: Random, perturbation?: Perturbation): Pass[] {
  const finer = [about(0.1, 2, random), about(0.25, 2, random), about(0.62, 1.5, random)];
  const passes = [coarsest(random), ...finer.map((share) => passOn(share, random))];
  return passes.map((pass) => ({ ...pass, perturbation }));
}

/** An ordinary round that first tries harder to change the tour's overall shape. */
export function polishing(random: Random): Pass[] {
  return [...Array.from({ length: 4 }, () => coarsest(random)), ...improving(random)];
}

/** With so few points active, a pass can afford more candidates and wider tables. */
function coarsest(random: Random): Pass {
  return { ...passOn(about(0.035, 2, random), random), newCandidates: 6, width: 2 };
}

function passOn(share: number, random: Random): Pass {
  return {
    share,
    regionSize: about(220, 1.7, random),
    newCandidates: 3,
    width: 1,
    slack: 8,
    tourBias: about(0.55, 1.4, random),
    frequencyBias: about(0.45, 1.6, random),
    ceiling: 2,
  };
}

/** The passes of a round on the union of some tours. It is sparse, so regions and tables can be larger. */
export function combining(random: Random): Pass[] {
  return [300, 800].map((regionSize) => ({
    share: 1,
    regionSize: about(regionSize, 1.5, random),
    newCandidates: 0,
    width: 3,
    slack: 1000,
    tourBias: about(0.3, 1.6, random),
    frequencyBias: 0,
    ceiling: 1000,
  }));
}

/** Some perturbed rounds, which carry a tour somewhere new, and then ordinary ones, which settle it. */
export function perturbedRounds(
  random: Random,
  perturbation: Perturbation,
  perturbed: number,
  plain: number,
): Pass[][] {
  return Array.from({ length: perturbed + plain }, (_, round) =>
    improving(random, round < perturbed ? perturbation : undefined),
  );
}
