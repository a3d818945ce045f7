// The inputs and witnesses of the exercises. The grader uses its own copy of this file.
import type { Metric, Point, Tour } from "doubling-tsp";

/** A space of at least two points. */
export interface Space {
  readonly metric: Metric;
}

/** A space, and a closed tour of all its points. */
export interface Toured extends Space {
  readonly tour: Tour;
}

/** The ball B(centre, radius). */
export interface Ball {
  readonly centre: Point;
  readonly radius: number;
}

/** A closed tour that visits each of three or more points once, and some of the points. */
export interface Region extends Toured {
  /** The region X: at least one point, and perhaps all. */
  readonly subset: readonly Point[];
}

/** An answer that is a tour: `closedTour(points)`. */
export interface Route {
  readonly tour: Tour;
}

/** A moat of some width around the points `inside`, of which none is listed twice. */
export interface Moat {
  readonly inside: readonly Point[];
  readonly width: number;
}

/** Moats, in any order. Two may lie around the same points. */
export interface Moats {
  readonly moats: readonly Moat[];
}

/** Moats, and the claim that no closed tour of the space weighs less than `bound`. */
export interface Certificate extends Moats {
  readonly bound: number;
}

/** What exercises 5 and 6 hand in. The grader supplies your radius. */
export interface Example extends Toured {
  readonly centre: Point;
}
