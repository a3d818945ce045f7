import type { Metric } from "./metric.ts";
import type { Coordinates } from "./spaces.ts";

/**
 * A problem to solve. Files round their distances, and real matrices break the triangle
 * inequality, so an instance has both a true metric and the cost that its user pays.
 */
export interface Instance {
  /** What results call it. */
  readonly name: string;
  /** The true metric, on which nets are built and the lemmas run. */
  readonly metric: Metric;
  /** The cost of each step, in which lengths and bounds are reported. Often `metric` itself. */
  readonly cost: Metric;
  /** The most by which a cost falls short of the distance: 0.5 if it is rounded, else 0. */
  readonly rounding: number;
  /** Whether every cost is a whole number, so that a lower bound may be rounded up. */
  readonly integral: boolean;
  /** Where to draw the points. No algorithm reads these. */
  readonly coordinates?: Coordinates;
  /** The user's names for the points. */
  readonly labels?: readonly string[];
  /** What TSPLIB files call the points. Without these, a tour file counts them from 1. */
  readonly nodeNumbers?: readonly number[];
  /** How a file was read, in one line: "7 places, latitude and longitude, from columns 2 and 3". */
  readonly reading?: string;
  /** What the user should know about this input. */
  readonly warnings: readonly string[];
}

/** The instance whose costs are the distances of `metric`. */
export function instanceOf(metric: Metric, name = "instance"): Instance {
  return { name, metric, cost: metric, rounding: 0, integral: false, warnings: [] };
}
