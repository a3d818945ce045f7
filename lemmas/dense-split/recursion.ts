import { allPoints, type Point, subspace } from "../../src/metric/metric.ts";
import {
  type DenseBall,
  lowestDenseBall,
  type Split,
  type SplitInput,
  splitAround,
} from "./split.ts";

/** One use of Lemma 3.3, on what was left at the time. */
export interface RecursionStep {
  /** What was left. The split numbers these points by their positions. */
  readonly points: readonly Point[];
  readonly split: Split;
}

/** The stages in order, and the S₁ of each in the points of the whole space. */
export interface Recursion {
  readonly stages: readonly RecursionStep[];
  readonly pieces: readonly (readonly Point[])[];
}

/**
 * The paper's recursion: Lemma 3.3 on the space, then on each S₂, until S₁ is all that is left. Each
 * cut builds fresh nets. We have no proof of its ratio, so the theorem rests on the sweep instead.
 */
export function splitRepeatedly(
  input: SplitInput,
  denseBallIn: (left: SplitInput, points: Point[]) => DenseBall | undefined = lowestDenseBall,
): Recursion {
  const [pieces, stages]: [Point[][], RecursionStep[]] = [[], []];
  for (let points = allPoints(input.metric); ; ) {
    const left = { ...input, metric: subspace(input.metric, points), hierarchy: undefined };
    const split = splitAround(left, denseBallIn(left, points));
    stages.push({ points, split });
    pieces.push(split.inner.map((x) => points[x]));
    if (split.inner.length === points.length) return { pieces, stages };
    points = split.outer.map((x) => points[x]);
  }
}
