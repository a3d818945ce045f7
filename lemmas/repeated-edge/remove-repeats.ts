import type { Tour } from "../../src/graph/tour.ts";
import { tourAlong, walkOf } from "../../src/graph/walk.ts";
import type { Metric, Point } from "../../src/metric/metric.ts";

/** Any tour of a space. */
export interface RepeatedEdgeInput {
  /** The space S. */
  readonly metric: Metric;
  /** The tour T, open or closed. */
  readonly tour: Tour;
}

/** What Lemma 1.4 builds. */
export interface Unrepeated {
  /** The tour T′, which takes no edge twice in one direction. */
  readonly tour: Tour;
}

/**
 * Lemma 1.4, applied until no edge is taken twice in one direction.
 *
 * @param input - The tour T.
 * @example
 * ```ts
 * import { openTour, pointMetric } from "doubling-tsp";
 * import { removeRepeatedEdges } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [1], [2]]);
 * removeRepeatedEdges({ metric, tour: openTour([0, 1, 2, 0, 1]) }).tour.points; // => [0, 2, 1]
 * ```
 */
export function removeRepeatedEdges({ tour }: RepeatedEdgeInput): Unrepeated {
  return { tour: tourAlong(withoutRepeats(walkOf(tour)), tour.closed) };
}

/** The same for a walk on any numbered vertices, since the proof never looks at a distance. */
export function withoutRepeats(walk: readonly Point[]): Point[] {
  let stops = [...walk];
  for (let repeat = firstRepeat(stops); repeat; repeat = firstRepeat(stops)) {
    stops = cancel(stops, repeat);
  }
  return stops;
}

/** Lemma 1.4, once, on an edge that the walk takes twice in one direction or the other. */
export function withoutRepeatOf(walk: readonly Point[], u: Point, v: Point): Point[] {
  const steps = (from: Point, to: Point): number[] =>
    [...walk.keys()].filter((i) => walk[i] === from && walk[i + 1] === to);
  return cancel(walk, steps(u, v).length > 1 ? steps(u, v) : steps(v, u));
}

/** Between two steps u → v the walk leads from v to u. Backwards, that part replaces them both. */
function cancel(walk: readonly Point[], [first, second]: readonly number[]): Point[] {
  const between = walk.slice(first + 1, second + 1);
  return [...walk.slice(0, first), ...between.reverse(), ...walk.slice(second + 2)];
}

/** The positions of the first two steps that take one edge in one direction. */
export function firstRepeat(walk: readonly Point[]): [number, number] | undefined {
  const takenAt = new Map<string, number>();
  for (let i = 0; i + 1 < walk.length; i++) {
    if (walk[i] === walk[i + 1]) continue;
    const step = `${walk[i]} ${walk[i + 1]}`;
    const earlier = takenAt.get(step);
    if (earlier !== undefined) return [earlier, i];
    takenAt.set(step, i);
  }
  return undefined;
}
