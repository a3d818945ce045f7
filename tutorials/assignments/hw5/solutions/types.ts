// The inputs and witnesses of the exercises. The grader uses its own copy of this file.
import type { Metric, Point, Tour } from "doubling-tsp";

/** A space with whole distances, a whole scale a ≥ 1, and an a-net. */
export interface Centres {
  readonly metric: Metric;
  readonly a: number;
  readonly net: readonly Point[];
}

/** The same, with two different points. */
export interface CentresAndPair extends Centres {
  readonly pair: readonly [Point, Point];
}

/** `chances[k]` is the chance that the pair is cut, given that the radius is a + k. */
export interface Chances {
  readonly chances: readonly number[];
}

/** A tour, open or closed, which need not visit every point. */
export interface BudgetedTour extends Centres {
  readonly tour: Tour;
  /** The expected number of its steps that the lottery cuts. */
  readonly budget: number;
}

/** `centreOf[x]` is the net point whose cluster holds x. */
export interface Partition {
  readonly centreOf: readonly Point[];
}

/** One outcome of the lottery. */
export interface Outcome extends Partition {
  /** Every net point, once. */
  readonly order: readonly Point[];
  readonly radius: number;
}

/** Some centres, at least one, which need not be a net; and a tour. */
export interface WatchedTour {
  readonly metric: Metric;
  readonly a: number;
  readonly centres: readonly Point[];
  readonly tour: Tour;
}

/** Whole radii from a to 2a − 1. */
export interface Guesses {
  readonly radii: readonly number[];
}

/** What exercises 5 and 6 hand in. The grader supplies your a. */
export type Example = Omit<CentresAndPair, "a">;
