import type { Metric, Point } from "../../metric/metric.ts";
import type { Random } from "../../metric/random.ts";
import type { CandidateGraph } from "./candidate-graph.ts";
import type { Cycle } from "./cycle.ts";

/** Fewer points than this leave too little to rearrange. */
const FEWEST_ACTIVE = 20;
/** Even an edge of frequency 1 may have to go. */
const LEAST_DOUBT = 0.1;

/**
 * Marks with 1 about a `share` of the points: those where most is at stake, with some luck mixed in.
 * The others keep their edges. When few are active, one region reaches across the space, and can
 * rearrange the long edges between dense groups of points.
 */
export function activePoints(
  tour: Cycle,
  graph: CandidateGraph,
  cost: Metric,
  share: number,
  random: Random,
): Uint8Array {
  const n = cost.size;
  const inactive = Math.floor((1 - share) * n) - FEWEST_ACTIVE;
  const active = new Uint8Array(n).fill(1);
  if (inactive <= 0) return active;

  // An edge is at stake if it is long, and the tour and the frequencies disagree about it.
  const stakeIn = (x: Point, y: Point, doubt: number): number =>
    (cost.distance(x, y) * doubt) / Math.cbrt(1 - random());
  const stakes = new Float64Array(n);
  const raise = (x: Point, y: Point, stake: number): void => {
    stakes[x] = Math.max(stakes[x], stake);
    stakes[y] = Math.max(stakes[y], stake);
  };
  const beside = (x: Point): Point => (random() < 0.5 ? tour.next(x) : tour.previous(x));
  for (let x = 0; x < n; x++) {
    const next = tour.next(x);
    raise(x, next, stakeIn(x, next, LEAST_DOUBT + 1 - graph.frequencyOf(x, next)));
    for (let slot = graph.first(x); slot < graph.last(x); slot++) {
      const y = graph.neighbour[slot];
      if (y < x || graph.frequency[slot] === 0 || tour.joins(x, y)) continue;
      // For this edge to come in, an edge of the tour must be free to go at each of its ends.
      const stake = stakeIn(x, y, graph.frequency[slot]);
      raise(x, beside(x), stake);
      raise(y, beside(y), stake);
    }
  }
  const least = stakes.toSorted()[inactive];
  return active.map((_, x) => Number(stakes[x] >= least));
}

/** Marks with 1 the points at which the graph offers an edge that the tour does not use. */
export function branchPoints(tour: Cycle, graph: CandidateGraph): Uint8Array {
  return new Uint8Array(tour.order.length).map((_, x) => {
    for (let slot = graph.first(x); slot < graph.last(x); slot++) {
      if (!tour.joins(x, graph.neighbour[slot])) return 1;
    }
    return 0;
  });
}
