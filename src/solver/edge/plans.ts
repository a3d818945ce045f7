import type { Random } from "../../metric/random.ts";
import { T } from "./tune.ts";

/** A distortion of the costs, under which a tour may get longer. It is never used on the best tour. */
export interface Steering {
  /** The part of its length that an edge is let off, if it is fully believed. */
  readonly pull: number;
  /** The range of a random part that is added or let off. */
  readonly noise: number;
}

/** One run of the dynamic program over all regions. Lengths are in mean edges of the piece's tour. */
export interface Pass {
  /** The share of the points that are awake. */
  readonly share: number;
  /** The most awake points in one region. */
  readonly regionSize: number;
  /** How many more candidates each point looks for within its piece. */
  readonly newCandidates: number;
  /** The cap on a table, as a multiple of the user's. */
  readonly width: number;
  /** How far a state may rank behind the current tour's. */
  readonly slack: number;
  /** The bias towards the portals of the current tour. */
  readonly loyalty: number;
  /** The bias towards portals whose edges are believed. */
  readonly trust: number;
  /** The most by which a portal's edge counts as longer than the shortest at its point. */
  readonly ceiling: number;
  readonly steering?: Steering;
}

/** `value` times a random factor from 1/spread to spread. No one setting suits every instance. */
export function about(value: number, spread: number, random: Random): number {
  return value * spread ** (2 * random() - 1);
}

/** The passes of an ordinary round, from coarse to fine. */
export function improving(random: Random, steering?: Steering): Pass[] {
  return [2, 1, 0].map((coarseness) => ({
    share: about(T.top, 1.3, random) / T.ratio ** about(coarseness, 1.4, random),
    regionSize: about(T.W, 2, random),
    newCandidates: T.fresh,
    width: 1,
    slack: T.slack,
    loyalty: about(T.lam, 1.4, random),
    trust: T.mu,
    ceiling: T.ceil,
    steering,
  }));
}

/** The pass that combines tours. Their union is so sparse that it can be searched almost in full. */
export function combining(random: Random): Pass[] {
  return [
    {
      share: 1,
      regionSize: about(T.mW, 2, random),
      newCandidates: T.mfresh,
      width: T.mB,
      slack: 1000,
      loyalty: about(T.mlam, 2, random),
      trust: T.mmu,
      ceiling: 1000,
    },
  ];
}
