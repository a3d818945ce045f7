import { closedTour, shortcut, type Tour } from "../../src/graph/tour.ts";
import type { Point } from "../../src/metric/metric.ts";
import { divideTour, type Split, type SplitInput } from "../dense-split/split.ts";
import { lift } from "../normalisation/normalise.ts";
import type { Division, SplitRecord } from "./divide.ts";

/**
 * The second half of Theorem 1.3: splices the pieces' tours, shortcuts, and lifts. The result
 * visits each point of the whole space once.
 *
 * @param tours - A closed tour of each piece, in the piece's own numbering. It may repeat points.
 */
export function joinTours({ normalisation, pieces }: Division, tours: readonly Tour[]): Tour {
  const walks = tours.map((tour, i) => tour.points.map((x) => pieces[i].points[x]));
  const tour = shortcut(walks.reduceRight(splice));
  return normalisation ? lift(normalisation, tour) : tour;
}

/** Two closed walks that share a point make one, at no cost: go round `inner` on the way. */
function splice(outer: Point[], inner: Point[]): Point[] {
  const inInner = new Set(inner);
  const at = outer.findIndex((x) => inInner.has(x));
  const from = inner.indexOf(outer[at]);
  return outer.slice(0, at).concat(inner.slice(from), inner.slice(0, from), outer.slice(at));
}

/** A recorded split as a case of Lemma 3.3(b), on a closed tour of the whole space. */
export function splitOnTour(
  { points, input, witness }: SplitRecord,
  whole: Tour,
): { input: SplitInput; witness: Split } {
  const positionOf = new Map(points.map((x, position) => [x, position]));
  const tour = closedTour(whole.points.flatMap((x) => positionOf.get(x) ?? []));
  return {
    input: { ...input, tour },
    witness: { ...witness, tours: divideTour(input.metric, witness, tour) },
  };
}
