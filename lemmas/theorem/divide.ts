import { allPoints, type Metric, type Point, subspace } from "../../src/metric/metric.ts";
import { DenseBalls } from "../dense-split/dense-balls.ts";
import { type Split, splitAround } from "../dense-split/split.ts";
import { type Normalisation, normalise, normalisedMetric } from "../normalisation/normalise.ts";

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

/** A part of the space, as a space of its own. */
export interface Piece {
  /** Its point i is this point of the whole space. */
  readonly points: readonly Point[];
  /** Its distances, in the normalised unit if the space was snapped. */
  readonly metric: Metric;
}

/** One use of Lemma 3.3, on the piece that was left at the time. */
export interface SplitRecord {
  /** The lemma's point i is this point of the whole space. */
  readonly points: readonly Point[];
  /** The lemma's input. */
  readonly input: Required<Omit<DivisionInput, "snap">>;
  /** The lemma's witness. */
  readonly witness: Split;
}

/** A space in pieces. */
export interface Division {
  /** The whole space, as it was given. */
  readonly metric: Metric;
  /** How the space was scaled and snapped, if it was. */
  readonly normalisation?: Normalisation;
  /** The splits, in order. Each cuts off one piece. */
  readonly splits: readonly SplitRecord[];
  /** One more than there are splits. Each but the last shares a point with a later one. */
  readonly pieces: readonly Piece[];
  /** Lemma 3.3 on the last piece, whose S₁ is all of it. */
  readonly last: Split;
}

/**
 * The first half of Theorem 1.3: normalises, then splits off dense balls while there are any.
 *
 * @param isOutOfTime - Once this is true, all that is left becomes the last piece, sparse or not.
 */
export function divide(input: DivisionInput, isOutOfTime = (): boolean => false): Division {
  const { metric, epsilon, s, q, delta = 1 / 36, snap = true } = input;
  const normalisation = snap ? normalise({ metric, epsilon }) : undefined;
  const space = normalisation ? normalisedMetric(metric, normalisation) : metric;
  const pieceOn = (points: readonly Point[]): Piece => ({
    points: normalisation ? points.map((x) => normalisation.net[x]) : points,
    metric: points.length === space.size ? space : subspace(space, points),
  });

  const splits: SplitRecord[] = [];
  const pieces: Piece[] = [];
  const denseBalls = new DenseBalls(space, s, q);
  for (let rest = allPoints(space); ; ) {
    const { points, metric: left } = pieceOn(rest);
    const lemma = { metric: left, epsilon, s, q, delta };
    const dense = isOutOfTime() ? undefined : denseBalls.lowest();
    const witness = splitAround(lemma, dense && { ...dense, centre: rest.indexOf(dense.centre) });
    pieces.push(pieceOn(witness.inner.map((x) => rest[x])));
    if (witness.inner.length === rest.length)
      return { metric, normalisation, splits, pieces, last: witness };

    splits.push({ points, input: lemma, witness });
    const kept = new Set(witness.outer);
    denseBalls.remove(rest.filter((_, x) => !kept.has(x)));
    rest = witness.outer.map((x) => rest[x]);
  }
}
