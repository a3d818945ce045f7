// The inputs and witnesses of the exercises. The grader uses its own copy of this file.
import type { Metric, Point, Tour } from "doubling-tsp";

/** The two numbers that decide which level a step needs. */
export interface Scales {
  /** The ratio between successive scales: a whole number, at least 6. */
  readonly s: number;
  /** 1/8 or 1/16, so that multiplying by it is exact. */
  readonly epsilon: number;
}

/** A tour of a space that has no nets yet. */
export interface ScaledTour extends Scales {
  readonly metric: Metric;
  readonly tour: Tour;
}

/** `levels[x]` is the level that the tour demands of point x. */
export interface Demands {
  readonly levels: readonly number[];
}

/** A space whose distances all exceed 1, with a hierarchy: `nets[i]` is H_i. */
export interface NetSpace extends Scales {
  readonly metric: Metric;
  readonly nets: readonly (readonly Point[])[];
}

/** Two different points of such a space. */
export interface NetPair extends NetSpace {
  readonly pair: readonly [Point, Point];
}

/** A closed tour of such a space. */
export interface NetTour extends NetSpace {
  readonly tour: Tour;
}

/** An answer that is a tour: `openTour(points)` or `closedTour(points)`. */
export interface Route {
  readonly tour: Tour;
}

/** What exercises 5 and 6 hand in. The grader supplies your s, and ε = 1/8. */
export type Example = Pick<NetPair, "metric" | "nets" | "pair">;
