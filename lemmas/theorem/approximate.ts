import { closedTour, type Tour } from "../../src/graph/tour.ts";
import type { Metric, Point } from "../../src/metric/metric.ts";
import type { Split } from "../dense-split/split.ts";
import { type DivisionInput, divide } from "./divide.ts";
import { joinTours } from "./join.ts";

/** A tour of the whole space, and how it came about. */
export interface Approximation {
  /** Visits each point once. */
  readonly tour: Tour;
  /** The points that normalisation kept. */
  readonly net: readonly Point[];
  /**
   * Lemma 3.3 on the net, then on each S₂ in turn, until S₁ is all that is left. Each numbers the
   * points by their positions in the set that it splits.
   */
  readonly splits: readonly Split[];
  /** The tour of each split's S₁, in the points of the whole space. */
  readonly pieceTours: readonly Tour[];
}

/**
 * Theorem 1.3: divide the space into sparse pieces, solve each, and join their tours.
 *
 * @param solveSparse - Gives a closed tour of one piece. The paper's is Lemma 3.2's program.
 */
export function approximate(
  input: DivisionInput,
  solveSparse: (piece: Metric) => Tour,
): Approximation {
  const division = divide(input);
  const { splits, pieces } = division;
  const tours = pieces.map((piece) => solveSparse(piece.metric));
  return {
    tour: joinTours(division, tours),
    net: (splits[0] ?? pieces[0]).points,
    splits: [...splits.map((split) => split.witness), division.last],
    pieceTours: tours.map((tour, i) => closedTour(tour.points.map((x) => pieces[i].points[x]))),
  };
}
