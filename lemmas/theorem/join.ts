import { closedTour, openTour, shortcut, type Tour, tourWeight } from "../../src/graph/tour.ts";
import type { Metric, Point } from "../../src/metric/metric.ts";
import { leastBy } from "../annulus/annulus.ts";
import { divideTour, type Split, type SplitInput } from "../dense-split/split.ts";
import { lift } from "../normalisation/normalise.ts";
import type { Division, SplitRecord } from "./divide.ts";

/**
 * The second half of Theorem 1.3: splices the pieces' tours, shortcuts, and lifts. The result
 * visits each point of the whole space once.
 *
 * @param tours - A closed tour of each piece, in the piece's own numbering. It may repeat points.
 */
export function joinTours(division: Division, tours: readonly Tour[]): Tour {
  const { metric, normalisation, pieces } = division;
  const cycles = tours.map(
    (tour, i) => shortcut(tour.points.map((x) => pieces[i].points[x])).points,
  );
  const tour = closedTour(cycles.reduceRight((outer, inner) => splice(metric, outer, inner)));
  return normalisation ? lift(normalisation, tour) : tour;
}

/**
 * Two cycles that share a point make one at no cost: go round `inner` on passing that point, and
 * shortcut the repeated visits. The proof leaves open which shared point, which way round, and
 * which of its two visits to skip, so this takes the cheapest.
 */
function splice(
  metric: Metric,
  outer: readonly Point[],
  inner: readonly Point[],
): readonly Point[] {
  const turnOf = new Map(inner.map((x, turn) => [x, turn]));
  const shared = new Set(outer.filter((x) => turnOf.has(x)));
  if (shared.size === inner.length) return outer;

  const options = [...shared].flatMap((v) => {
    const [turn, at] = [turnOf.get(v), outer.indexOf(v)];
    const path = [...inner.slice(turn), ...inner.slice(0, turn)].filter((x) => !shared.has(x));
    return [path, path.toReversed()].flatMap((way) => [at, at + 1].map((gap) => ({ way, gap })));
  });
  const { way, gap } = leastBy(options, ({ way, gap }) => {
    const [before, after] = [gap + outer.length - 1, gap].map((i) => outer[i % outer.length]);
    const links = metric.distance(before, way[0]) + metric.distance(way[way.length - 1], after);
    return links + tourWeight(metric, openTour(way)) - metric.distance(before, after);
  });
  return outer.slice(0, gap).concat(way, outer.slice(gap));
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
