// The steps of Theorem 1.3 that do not depend on how the pieces are cut or solved.

import { splice } from "../../src/graph/surgery.ts";
import { closedTour, shortcut, type Tour } from "../../src/graph/tour.ts";
import type { Hierarchy } from "../../src/metric/levels.ts";
import { allPoints, type Metric, type Point, subspace } from "../../src/metric/metric.ts";
import type { Recursion } from "../dense-split/recursion.ts";
import type { Split } from "../dense-split/split.ts";
import type { GuessedWalk } from "../guessed-radii/search.ts";
import {
  lift,
  type Normalisation,
  type NormalisationInput,
  normalise,
  normalisedMetric,
} from "../normalisation/normalise.ts";
import type { Sweep } from "../sweep/sweep.ts";

/** A part of the space, as a space of its own. */
export interface Piece {
  /** Its point i is this point of the whole space. */
  readonly points: readonly Point[];
  /** Its distances, in the normalised unit if the space was snapped. */
  readonly metric: Metric;
}

/** A space in pieces. `Cut` is what the loop that cut them reported. */
export interface Division<Cut = unknown> {
  /** The whole space, as it was given. */
  readonly metric: Metric;
  /** How it was scaled and snapped, if it was. */
  readonly normalisation?: Normalisation;
  /** The space that was cut. Its point i is `net[i]`. */
  readonly space: Metric;
  readonly net: readonly Point[];
  readonly cut: Cut;
  /** Each but the last shares a point with a later one. */
  readonly pieces: readonly Piece[];
}

/** A tour of the whole space, and how it came about. */
export interface Approximation {
  /** Visits each point once. */
  readonly tour: Tour;
  /** The points that normalisation kept. */
  readonly net: readonly Point[];
  /**
   * Lemma 3.3 on the net, then on each S₂ in turn, until S₁ is all that is left. Each numbers the
   * points by their positions in the set that it splits. Only the paper's recursion has any.
   */
  readonly splits: readonly Split[];
  /** The sweep of the normalised space, whose point i is `net[i]`, if that is what cut the pieces. */
  readonly sweep?: Sweep;
  /** The tour of each piece, in the points of the whole space. */
  readonly pieceTours: readonly Tour[];
  /** If Lemma 3.2 solved the pieces: for each, in its own numbering, its nets and every run. */
  readonly searches?: readonly {
    /** The nets of the piece. */
    readonly hierarchy: Hierarchy;
    /** One for each repeat. */
    readonly runs: readonly GuessedWalk[];
  }[];
}

/** Normalises the space, unless `snap` is false, and has `cutUp` cut it into pieces. */
export function divide<Cut extends { readonly pieces: readonly (readonly Point[])[] }>(
  { metric, epsilon, snap = true }: NormalisationInput & { readonly snap?: boolean },
  cutUp: (space: Metric, net: readonly Point[]) => Cut,
): Division<Cut> {
  const normalisation = snap ? normalise({ metric, epsilon }) : undefined;
  const space = normalisation ? normalisedMetric(metric, normalisation) : metric;
  const net = normalisation?.net ?? allPoints(metric);
  const cut = cutUp(space, net);
  const pieces = cut.pieces.map((points) => ({
    points: points.map((x) => net[x]),
    metric: points.length === space.size ? space : subspace(space, points),
  }));
  return { metric, normalisation, space, net, cut, pieces };
}

/** Solves each piece, and joins the tours. */
export function conquer(
  division: Division<Recursion | Sweep>,
  solveSparse: (piece: Metric) => Tour,
): Approximation {
  const { net, pieces, cut } = division;
  const tours = pieces.map((piece) => solveSparse(piece.metric));
  return {
    tour: joinTours(division, tours),
    net,
    ...("stages" in cut
      ? { splits: cut.stages.map(({ split }) => split) }
      : { splits: [], sweep: cut }),
    pieceTours: tours.map((tour, i) => closedTour(tour.points.map((x) => pieces[i].points[x]))),
  };
}

/**
 * Splices the pieces' tours, shortcuts, and lifts. The result visits each point once.
 *
 * @param tours - A closed tour of each piece, in the piece's own numbering. It may repeat points.
 */
export function joinTours(
  division: Pick<Division, "metric" | "normalisation" | "pieces">,
  tours: readonly Tour[],
): Tour {
  const { metric, normalisation, pieces } = division;
  const cycles = tours.map(
    (tour, i) => shortcut(tour.points.map((x) => pieces[i].points[x])).points,
  );
  const tour = closedTour(cycles.reduceRight((outer, inner) => splice(metric, outer, inner)));
  return normalisation ? lift(normalisation, tour) : tour;
}
