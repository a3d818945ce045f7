import { closedTour, type Tour } from "../../src/graph/tour.ts";
import type { Metric, Point } from "../../src/metric/metric.ts";
import { type Recursion, splitRepeatedly } from "../dense-split/recursion.ts";
import type { Split, SplitInput } from "../dense-split/split.ts";
import { type Division, divide, joinTours } from "./divide.ts";

/** What it takes to divide a space into sparse pieces. */
export interface DivisionInput {
  /** The space S. It may hold repeated points. */
  readonly metric: Metric;
  /** ε. */
  readonly epsilon: number;
  /** The ratio between successive scales, at least 2. */
  readonly s: number;
  /** A ball of radius 3s^i is split off if its spanning tree outweighs 2q·s^i. */
  readonly q: number;
  /** Lemma 3.3's δ. By default there are three annuli to choose from. */
  readonly delta?: number;
  /** With `false` the space is divided as it is: it is neither scaled nor snapped. */
  readonly snap?: boolean;
}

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

/** The paper's recursion on a normalised space. */
export function divideAsPrinted(
  input: DivisionInput,
  split: (input: SplitInput) => Recursion = splitRepeatedly,
): Division<Recursion & { readonly input: SplitInput }> {
  const { epsilon, s, q, delta = 1 / 36 } = input;
  return divide(input, (metric) => {
    const lemma = { metric, epsilon, s, q, delta };
    return { ...split(lemma), input: lemma };
  });
}

/** Solves each piece, and joins the tours. */
export function conquer(
  division: Division<Recursion>,
  solveSparse: (piece: Metric) => Tour,
): Approximation {
  const { net, pieces, cut } = division;
  const tours = pieces.map((piece) => solveSparse(piece.metric));
  return {
    tour: joinTours(division, tours),
    net,
    splits: cut.stages.map((stage) => stage.split),
    pieceTours: tours.map((tour, i) => closedTour(tour.points.map((x) => pieces[i].points[x]))),
  };
}
