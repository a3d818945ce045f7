import { type Metric, type Point, subspace } from "../../metric/metric.ts";
import type { Random } from "../../metric/random.ts";
import { alphaNearest } from "./alpha.ts";
import { type Centres, meetingLevel } from "./clusters.ts";
import type { Cycle } from "./cycle.ts";
import { Graph } from "./graph.ts";
import type { Caps, Piece } from "./piece.ts";
import type { Pass } from "./plans.ts";
import { costsOf, type Outline, pricesOf, unitOf } from "./prices.ts";

/** All that the pieces of one pass have in common. */
export interface Scene {
  readonly tour: Cycle;
  readonly cost: Metric;
  readonly penalties: Float64Array;
  readonly graph: Graph;
  readonly centres: Centres;
  readonly pass: Pass;
  /** The caps that the user has set, which a pass may scale. */
  readonly caps: Omit<Caps, "slack">;
  readonly random: Random;
}

/** A piece, and the point of the instance for which each of its points stands. */
export interface Cutting {
  readonly piece: Piece;
  readonly points: readonly Point[];
}

/**
 * Cuts a region out as a problem of its own. Each stretch of the tour that runs through other points
 * shrinks to one fixed edge. There is no piece if the region offers no choice.
 */
export function cutPiece(region: readonly Point[], scene: Scene): Cutting | undefined {
  const { tour, centres, pass, caps, random } = scene;
  const points = pointsWithChoice(region, scene).sort((x, y) => tour.place[x] - tour.place[y]);
  if (points.length < 4) return undefined;
  const outline = outlineOf(points, scene);
  const { size, pointAt, fixed } = outline;
  const cost = costsOf(outline, pass, random);
  const piece: Piece = {
    size,
    pointAt,
    fixed,
    cost,
    price: pricesOf(outline, cost, pass),
    level: new Int32Array(cost.length).map((_, edge) =>
      meetingLevel(centres, points[pointAt[2 * edge]], points[pointAt[2 * edge + 1]]),
    ),
    tag: pointAt.map(() => (random() * 2 ** 32) | 1),
    caps: { ...caps, states: caps.states * pass.width, slack: pass.slack * unitOf(outline) },
  };
  return { piece, points };
}

/** Drops points until each has an edge that could go, and one that could come in its place. */
function pointsWithChoice(region: readonly Point[], { tour, graph, pass }: Scene): Point[] {
  const left = new Set(region);
  const hasChoice = (x: Point): boolean => {
    if (!left.has(tour.next(x)) && !left.has(tour.previous(x))) return false;
    if (pass.newCandidates > 0) return true;
    for (let slot = graph.first(x); slot < graph.last(x); slot++) {
      if (left.has(graph.neighbour[slot]) && !tour.joins(x, graph.neighbour[slot])) return true;
    }
    return false;
  };
  for (let before = Infinity; left.size < before; ) {
    before = left.size;
    for (const x of left) if (!hasChoice(x)) left.delete(x);
  }
  return [...left];
}

function outlineOf(points: readonly Point[], scene: Scene): Outline {
  const { tour, graph, pass } = scene;
  const size = points.length;
  const space = subspace(scene.cost, points);
  const penalties = new Float64Array(points).map((x) => scene.penalties[x]);
  const ends: number[] = [];
  const belief: number[] = [];
  const listed = new Graph(size);
  const list = (i: number, j: number): void => {
    if (!listed.add(i, j, 0)) return;
    ends.push(i, j);
    belief.push(graph.beliefIn(points[i], points[j]));
  };

  // The tour's edges come first, then the graph's, then those that the piece finds for itself.
  const tied = new Uint8Array(size).map((_, i) =>
    Number(tour.next(points[i]) !== points[(i + 1) % size]),
  );
  for (let i = 0; i < size; i++) list(i, (i + 1) % size);
  const numberOf = new Map(points.map((x, i) => [x, i]));
  points.forEach((x, i) => {
    for (let slot = graph.first(x); slot < graph.last(x); slot++) {
      const j = numberOf.get(graph.neighbour[slot]) ?? -1;
      if (j > i) list(i, j);
    }
  });
  if (pass.newCandidates > 0) {
    for (const [i, j] of alphaNearest(space, penalties, tied, pass.newCandidates)) list(i, j);
  }

  const fixed = new Uint8Array(belief.length);
  fixed.set(tied);
  const length = new Float64Array(belief.length).map((_, e) =>
    space.distance(ends[2 * e], ends[2 * e + 1]),
  );
  return { size, pointAt: new Int32Array(ends), fixed, length, belief, penalties };
}
