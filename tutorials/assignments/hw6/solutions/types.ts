// The inputs and witnesses of the exercises. The grader uses its own copy of this file.
import type { Edge, Metric, Point, Tour } from "doubling-tsp";

/** A single point, or two clusters, its children. Tell them apart by `typeof cluster === "number"`. */
export type Cluster = Point | readonly [Cluster, Cluster];

/** A space of two points or more, and a cluster that holds each of its points once. */
export interface Clustered {
  readonly metric: Metric;
  readonly root: readonly [Cluster, Cluster];
}

/** A state of a cluster, and the least weight of an unbroken path with those ends. */
export interface Entry {
  readonly from: Point;
  readonly to: Point;
  readonly weight: number;
}

/** The tables of `root[0]` and `root[1]`. */
export interface Children extends Clustered {
  readonly left: readonly Entry[];
  readonly right: readonly Entry[];
}

/** One entry for each state, in any order. */
export interface Table {
  readonly table: readonly Entry[];
}

/** The weight of the lightest unbroken tour. You need not read it. */
export interface Targeted extends Clustered {
  readonly target: number;
}

/** An answer that is a tour: `closedTour(points)`. */
export interface Route {
  readonly tour: Tour;
}

/** Each piece lists the visits of a closed tour: one or more, none twice. Together they cover S. */
export interface Pieces {
  readonly metric: Metric;
  readonly pieces: readonly (readonly Point[])[];
}

/** Some of the points, and those of them at which a tour may cross. */
export interface Region {
  readonly members: readonly Point[];
  readonly portals: readonly Point[];
}

/** Regions, each of which may be crossed at most r times. */
export interface Rules {
  readonly metric: Metric;
  readonly regions: readonly Region[];
  readonly r: number;
}

/** Edges in any order and direction. None is a loop, and none stands twice. */
export interface Choice {
  readonly edges: readonly Edge[];
}

/** What exercise 5 hands in. The grader supplies your radius and collar. */
export interface Centred {
  readonly metric: Metric;
  readonly centre: Point;
}

/** What exercise 6 hands in. */
export interface Split {
  readonly metric: Metric;
  readonly cluster: readonly Point[];
}
