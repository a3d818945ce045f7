import { tourAlong, walkOf } from "../../src/graph/walk.ts";
import type { Point } from "../../src/metric/metric.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import {
  firstRepeat,
  type RepeatedEdgeInput,
  type Unrepeated,
  withoutRepeats,
} from "./remove-repeats.ts";

/** A construction that changes the walk in place of the right one. */
function rewriting(change: (walk: Point[]) => Point[]): (input: RepeatedEdgeInput) => Unrepeated {
  return ({ tour }) => ({ tour: tourAlong(change(walkOf(tour)), tour.closed) });
}

/** Removes the first repeat, and puts `instead` of the stops between its two steps. */
function once(walk: Point[], instead: (between: Point[]) => Point[]): Point[] {
  const [first, second] = firstRepeat(walk) ?? [0, -1];
  return walk.toSpliced(first, second - first + 2, ...instead(walk.slice(first + 1, second + 1)));
}

/** Mistakes in Lemma 1.4. */
export const mutants: Record<string, Mutant<RepeatedEdgeInput, Unrepeated>> = {
  "no-reversal": {
    mistake: "Deletes both steps, but leaves the part between them as it runs.",
    construct: rewriting((walk) => withoutRepeats(once(walk, (between) => between))),
  },
  "cancels-opposite-steps": {
    mistake: "Also cancels a step against the step straight back, which loses the point between.",
    construct: rewriting((walk) => {
      const kept: Point[] = [];
      for (const x of withoutRepeats(walk)) {
        if (kept.at(-2) === x) kept.pop();
        else kept.push(x);
      }
      return kept;
    }),
  },
  "stops-after-one": {
    mistake: "Removes one repeat, and does not look for another.",
    construct: rewriting((walk) => once(walk, (between) => between.reverse())),
  },
};
