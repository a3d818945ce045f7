import type { Point } from "../../../src/metric/metric.ts";
import { type Recursion, splitRepeatedly as splitWith } from "../recursion.ts";
import { type Split, type SplitInput, splitAround, withTours } from "../split.ts";
import { DenseBalls } from "./dense-balls.ts";

/**
 * Lemma 3.3: splits off the surroundings of the lowest dense ball, if there is one.
 *
 * @example
 * ```ts
 * import { pointMetric } from "doubling-tsp";
 * import { splitDense } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [2], [4], [100]]);
 * const { inner, outer } = splitDense({ metric, s: 6, q: 1, epsilon: 1 / 20, delta: 1 / 12 });
 * [inner, outer]; // => [[0, 1, 2], [1, 3]]
 * ```
 */
export function splitDense(input: SplitInput): Split {
  const dense = new DenseBalls(input.metric, input.s, input.q).lowest();
  return withTours(input, splitAround(input, dense));
}

/** The paper's recursion. Once `isOutOfTime`, all that is left is the last piece, sparse or not. */
export function splitRepeatedly(input: SplitInput, isOutOfTime = (): boolean => false): Recursion {
  const balls = new DenseBalls(input.metric, input.s, input.q);
  let before: Point[] = [];
  return splitWith(input, (_, points) => {
    const kept = new Set(points);
    if (before.length > 0) balls.remove(before.filter((x) => !kept.has(x)));
    before = points;
    const dense = isOutOfTime() ? undefined : balls.lowest();
    return dense && { ...dense, centre: points.indexOf(dense.centre) };
  });
}
