import { type Metric, type Point, subspace } from "../../metric/metric.ts";
import type { Random } from "../../metric/random.ts";
import type { Settings } from "../options.ts";
import { alphaNearest } from "./alpha.ts";
import { CandidateGraph } from "./candidate-graph.ts";
import { type Centres, meetingLevel } from "./clusters.ts";
import type { Cycle } from "./cycle.ts";
import type { Pass } from "./plans.ts";
import { type EdgeList, priced } from "./prices.ts";
import type { Subproblem } from "./program/subproblem.ts";

/** A subproblem cannot be interrupted. This keeps it short and small, however wide its tables. */
const MOST_PAIRS_OF_STATES = 1e6;

/** All that the subproblems of one pass have in common. */
export interface PassContext {
  readonly tour: Cycle;
  readonly cost: Metric;
  readonly penalties: Float64Array;
  readonly graph: CandidateGraph;
  readonly centres: Centres;
  readonly pass: Pass;
  readonly settings: Settings;
  readonly random: Random;
}

/** A subproblem, and the point of the instance for which each of its points stands. */
export interface CutOut {
  readonly subproblem: Subproblem;
  readonly points: readonly Point[];
}

/**
 * Cuts a region out as a problem of its own. Each stretch of the tour that runs through other points
 * shrinks to one fixed edge. There is no subproblem if the region offers no choice.
 */
export function cutOut(region: readonly Point[], context: PassContext): CutOut | undefined {
  const { tour, centres, pass, settings, random } = context;
  const points = pointsWithChoice(region, context).sort((x, y) => tour.place[x] - tour.place[y]);
  if (points.length < 4) return undefined;
  const edges = edgesAmong(points, context);
  const { size, pointAt, fixed } = edges;
  const { cost, price, unit } = priced(edges, pass, random);
  const subproblem: Subproblem = {
    size,
    pointAt,
    fixed,
    cost,
    price,
    level: new Int32Array(cost.length).map((_, edge) =>
      meetingLevel(centres, points[pointAt[2 * edge]], points[pointAt[2 * edge + 1]]),
    ),
    tag: pointAt.map(() => (random() * 2 ** 32) | 1),
    caps: {
      states: settings.maxStates * pass.width,
      slack: pass.slack * unit,
      work: MOST_PAIRS_OF_STATES,
      crossings: settings.maxCrossings,
      portals: settings.maxPortals,
    },
  };
  return { subproblem, points };
}

/** Drops points until each has an edge that could go, and one that could come in its place. */
function pointsWithChoice(region: readonly Point[], { tour, graph, pass }: PassContext): Point[] {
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

function edgesAmong(points: readonly Point[], context: PassContext): EdgeList {
  const { tour, graph, pass } = context;
  const size = points.length;
  const space = subspace(context.cost, points);
  const penalties = new Float64Array(points).map((x) => context.penalties[x]);
  const ends: number[] = [];
  const frequency: number[] = [];
  const listed = new CandidateGraph(size);
  const list = (i: number, j: number): void => {
    if (!listed.add(i, j, 0)) return;
    ends.push(i, j);
    frequency.push(graph.frequencyOf(points[i], points[j]));
  };

  // The tour's edges come first, then the graph's, then those that the subproblem finds for itself.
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

  const fixed = new Uint8Array(frequency.length);
  fixed.set(tied);
  const length = new Float64Array(frequency.length).map((_, e) =>
    space.distance(ends[2 * e], ends[2 * e + 1]),
  );
  return { size, pointAt: new Int32Array(ends), fixed, length, frequency, penalties };
}
