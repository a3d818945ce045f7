import fc, { type Arbitrary } from "fast-check";
import { closedTour, edgesOf, openTour } from "../../src/graph/tour.ts";
import { walkOf } from "../../src/graph/walk.ts";
import type { Metric } from "../../src/metric/metric.ts";
import type { Enumeration, Evidence } from "../../src/testing/evidence.ts";
import { checkableParts, onEveryMetric, toursUpToReversal } from "../../src/testing/families.ts";
import {
  atAnyScale,
  metrics,
  type TourFamily,
  tours,
  withoutPauses,
} from "../../src/testing/generators.ts";
import { line } from "../../src/testing/spaces.ts";
import { doubledTreeTour } from "../tree-tour/double-tree.ts";
import { firstRepeat, type RepeatedEdgeInput, type Unrepeated } from "./remove-repeats.ts";
import { statement } from "./statement.ts";

/** A tour with up to three of its own steps inserted again. */
function repeating(metric: Metric): Arbitrary<RepeatedEdgeInput> {
  const copies = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 3 });
  return fc.tuple(tours(metric), copies).map(([{ points, closed }, places]) => {
    let stops = [...points];
    for (const [from, to] of places) {
      const i = from % (stops.length - 1);
      // Later than the step itself, so that the copy does not break it up.
      const at = i + 2 + (to % (stops.length - i - 1));
      stops = withoutPauses(
        openTour(stops.toSpliced(at, 0, stops[i], stops[i + 1])),
      ).points.slice();
    }
    return { metric, tour: withoutPauses({ points: stops, closed }) };
  });
}

function everyTour(
  size: number,
  largest: number,
  family: TourFamily,
): Enumeration<RepeatedEdgeInput> {
  const { what, all } = toursUpToReversal(size, family);
  const repeaters = all.filter((tour) => firstRepeat(walkOf(tour)));
  const distances = [1, 2, 3, 4].slice(0, largest);
  return onEveryMetric([size, size], distances, `${what}, that repeats an edge`, (metric) =>
    repeaters.map((tour) => ({ metric, tour })),
  );
}

/** The evidence for Lemma 1.4. */
export const evidence: Evidence<RepeatedEdgeInput, Unrepeated> = {
  statement,
  standing: "proved",
  cases: atAnyScale(metrics({ maxSize: 8 })).chain(repeating),
  nearTheBound: () => [{ metric: line(0, 1), tour: openTour([0, 1, 0, 1]) }],
  enumerate: (depth) =>
    depth === "quick"
      ? [everyTour(3, 3, { longest: 7 })]
      : [
          everyTour(3, 4, { longest: 10 }),
          everyTour(4, 4, { longest: 7 }),
          everyTour(5, 2, { longest: 7 }),
          everyTour(5, 4, { longest: 7, closed: true }),
        ],
  without: {
    repeatsAnEdge: metrics({ minSize: 3, maxSize: 6 }).chain((metric) =>
      tours(metric).map((tour) => ({ metric, tour })),
    ),
    positiveLength: metrics({ minSize: 3, maxSize: 5, least: 0, spread: 2 }).chain(repeating),
  },
  loose: { metric: "The proof never looks at a distance." },
  // A tour taken twice round repeats every edge.
  onInstance: (space, random) =>
    checkableParts(space, random).map((metric) => {
      const steps = edgesOf(doubledTreeTour(metric)).filter(([x, y]) => metric.distance(x, y) > 0);
      const lap = steps.map(([x]) => x);
      return { metric, tour: closedTour([...lap, ...lap]) };
    }),
};
