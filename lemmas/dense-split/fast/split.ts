import type { Point } from "../../../src/metric/metric.ts";
import { type Recursion, splitRepeatedly as splitWith } from "../recursion.ts";
import { type Split, type SplitInput, splitAround, withTours } from "../split.ts";
import { DenseBalls } from "./dense-balls.ts";

/** Lemma 3.3: splits off the surroundings of the lowest dense ball, if there is one. */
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
