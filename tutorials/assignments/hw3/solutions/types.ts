// The inputs and witnesses of the exercises. The grader uses its own copy of this file.
import type { Edge, Metric, Point, Tour } from "doubling-tsp";

/** A closed tour that visits each of three or more points once, and an even number of those points. */
export interface MarkedTour {
  readonly metric: Metric;
  readonly tour: Tour;
  readonly subset: readonly Point[];
}

/** Some edges, each as `[x, y]` in either direction. */
export interface Join {
  readonly edges: readonly Edge[];
}

/** A space, and two different points of it. */
export interface Ends {
  readonly metric: Metric;
  readonly pair: readonly [Point, Point];
}

/** A tour of every point, and a cluster: some of the points, but not all. */
export interface Crossed {
  readonly metric: Metric;
  readonly tour: Tour;
  readonly cluster: readonly Point[];
}

/** A closed tour and a cluster. The `pair` is the two doors, which are points of the cluster. */
export interface Doors extends Crossed, Ends {}

/** An answer that is a tour: `openTour(points)` or `closedTour(points)`. */
export interface Route {
  readonly tour: Tour;
}

/** A spanning tree as `[parent, child]` edges, in the order of a depth-first search from point 0. */
export interface Search {
  readonly metric: Metric;
  readonly tree: readonly Edge[];
}
