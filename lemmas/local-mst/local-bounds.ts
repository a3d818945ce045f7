import { eulerWalk } from "../../src/graph/euler.ts";
import { minimumSpanningTree } from "../../src/graph/spanning-tree.ts";
import { crossingEnds, parityJoin, walkWithTree } from "../../src/graph/surgery.ts";
import { type Edge, edgesOf, openTour, type Tour } from "../../src/graph/tour.ts";
import { tourAlong } from "../../src/graph/walk.ts";
import type { NetSpace } from "../../src/metric/levels.ts";
import { ball, type Metric, type Point } from "../../src/metric/metric.ts";
import { type NetRespectingInput, netRespectingEdges } from "../net-respecting/convert.ts";

/** A ball, and a closed tour that visits all its points. */
export interface BallInput {
  /** The space S. */
  readonly metric: Metric;
  /** The tour T. */
  readonly tour: Tour;
  /** The centre u. */
  readonly centre: Point;
  /** The radius R. */
  readonly radius: number;
}

/** What the proof of Lemma 1.11(ii) builds. */
export interface SpannedBall {
  /** The gates G: the points of B(u, 3R) at which the tour leaves or enters B(u, 4R). */
  readonly gates: readonly Point[];
  /** Edges that connect B(u, R) and use no other point. They weigh at most T[B(u, 4R)] + 2·MST(G). */
  readonly links: readonly Edge[];
}

/** A ball, and a closed net-respecting tour of the whole space. */
export interface LocalMstInput extends NetSpace, BallInput {
  /** Whether the tour is claimed to be OPT^NR(S). Only the bound of part (i) needs that. */
  readonly optimal: boolean;
}

/** What the two parts of Lemma 1.11 build. */
export interface LocalBounds extends SpannedBall {
  /** The tour with its edges inside the ball replaced by a doubled tree. */
  readonly rerouted: Tour;
}

/**
 * Lemma 1.11: a tour made from the ball's tree, and a tree of the ball made from the tour.
 *
 * @example
 * ```ts
 * import { closedTour, pointMetric } from "doubling-tsp";
 * import { buildHierarchy, localBounds } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [2], [4], [30]]);
 * const space = { metric, hierarchy: buildHierarchy(metric, 6), epsilon: 1 / 8 };
 * // The tour visits each point of the ball alone, from afar.
 * const tour = closedTour([0, 3, 1, 3, 2, 3]);
 * localBounds({ ...space, tour, centre: 1, radius: 2, optimal: false }).gates; // => [0, 1, 2]
 * ```
 */
export function localBounds(input: LocalMstInput): LocalBounds {
  const rerouted = rerouteInside(input, ball(input.metric, input.centre, input.radius));
  return { rerouted, ...spanBall(input) };
}

/**
 * Lemma 1.11(i): replaces a closed tour's edges inside a region by at most two copies of the
 * region's spanning tree, made net-respecting. Nothing outside changes. An optimal tour cannot gain
 * by this, so it spends at most 2(1 + 16ε)·MST(region) there.
 */
export function rerouteInside(input: NetRespectingInput, region: readonly Point[]): Tour {
  const inside = new Set(region);
  const kept = edgesOf(input.tour).filter(([x, y]) => !inside.has(x) || !inside.has(y));
  const tree = minimumSpanningTree(input.metric, region);
  const added = netRespectingEdges(input, [...tree, ...parityJoin(kept, tree)]);
  return tourAlong(eulerWalk([...kept, ...added], input.tour.points[0]), true);
}

/** Lemma 1.11(ii): connects a ball for little more than what the tour spends near it. */
export function spanBall({ metric, tour, centre, radius }: BallInput): SpannedBall {
  const within = (times: number) => (x: Point) => metric.distance(centre, x) <= times * radius;
  const near = new Set(tour.points.filter(within(4)));
  const gates = [...new Set(crossingEnds(tour, near))].filter(within(3));
  const pieces = piecesInside(tour, near);
  const isGated = (piece: Point[]): boolean =>
    gates.includes(piece[0]) && gates.includes(piece[piece.length - 1]);

  // The pieces that run from gate to gate become one walk, as in Lemma 1.10.
  const gated = pieces.filter(isGated).flatMap((piece) => edgesOf(openTour(piece)));
  const tree = minimumSpanningTree(metric, gates);
  const merged = gates.slice(0, 1).map((gate) => walkWithTree(gated, tree, gate, gate).walk);

  // Any other piece has a tail of more than 2R outside the ball. Skipping it pays for two links to
  // the centre: the piece's own, and that of the merged walk.
  const links = [...merged, ...pieces.filter((piece) => !isGated(piece))].flatMap((walk) => {
    const stops = walk.filter(within(1));
    return edgesOf(openTour([...new Set([...stops, centre])]));
  });
  return { gates, links };
}

/** The maximal runs of a closed tour inside a region: one, perhaps empty, after each visit outside. */
function piecesInside({ points }: Tour, region: ReadonlySet<Point>): Point[][] {
  // Starting outside keeps a run from being cut in two by the end of the list.
  const start = points.findIndex((x) => !region.has(x));
  if (start < 0) return [[...points]];
  const pieces: Point[][] = [];
  for (const x of [...points.slice(start), ...points.slice(0, start)]) {
    if (region.has(x)) pieces[pieces.length - 1].push(x);
    else pieces.push([]);
  }
  return pieces;
}
