// The inputs and witnesses of the exercises. The grader uses its own copy of this file.
import type { Metric, Point } from "doubling-tsp";

/** A space and a scale. */
export interface ScaledSpace {
  readonly metric: Metric;
  /** The scale, which is positive. */
  readonly b: number;
}

/** A space whose points have weights. */
export interface WeightedSpace extends ScaledSpace {
  /** `weights[x]` is the weight of point x. Two points may weigh the same. */
  readonly weights: readonly number[];
}

/** A net, and for each point of the space the net point that stands for it. */
export interface OwnedNet {
  readonly net: readonly Point[];
  /** `owner[x]` is the net point that owns x. */
  readonly owner: readonly Point[];
}

/** A space with one of its b-nets. */
export interface NettedSpace extends ScaledSpace {
  readonly net: readonly Point[];
}

/** `colours[k]` is the colour of `net[k]`: 0, 1, 2 and so on. */
export interface Colouring {
  readonly colours: readonly number[];
}

/** A space whose distances all exceed 1, and the ratio between successive scales. */
export interface LevelledSpace {
  readonly metric: Metric;
  readonly s: number;
}

/** `nets[i]` is meant to be H_i. There is at least one level, and none lists a point twice. */
export interface Levels {
  readonly nets: readonly (readonly Point[])[];
}

/** Some points in a ball. */
export interface Packing {
  readonly metric: Metric;
  readonly centre: Point;
  readonly subset: readonly Point[];
}

/** Nets built from the bottom up: `nets[0]` is the whole space. */
export interface Tower extends Levels {
  readonly metric: Metric;
}
