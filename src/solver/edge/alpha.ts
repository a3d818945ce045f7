import type { Edge } from "../../graph/tour.ts";
import type { Metric } from "../../metric/metric.ts";
import { shortlist } from "../common/neighbours.ts";
import { atLeast } from "./growth.ts";

/** Room for the costs within one subproblem, whose size is capped. The next one reuses it. */
let costs = new Float64Array(0);

/** Many edges have an α near 0. This share of the length is added, so that the shorter wins. */
const TIE_BREAK = 0.02;

/**
 * New candidates for a subproblem: the `count` best edges at each point, the best of all points first.
 *
 * An edge is judged by its α: its weight, less that of the edge it would displace. That is the
 * heaviest on the path between its ends in a minimum spanning tree, or a heavier one of the tour at
 * its ends. The tree spans the subproblem alone and has its fixed edges, so the candidates suit the
 * tour as it now stands.
 *
 * @param space - The costs among the subproblem's points, which are numbered along the tour.
 * @param fixed - `fixed[i]` is 1 if the edge from i to i + 1 is fixed.
 */
export function alphaNearest(
  space: Metric,
  penalties: Float64Array,
  fixed: Uint8Array,
  count: number,
): Edge[] {
  const { size } = space;
  const { order, keys } = growTree(space, penalties, fixed);
  const dearest = dearestTourEdges(space, penalties, fixed);
  const byRank = Array.from({ length: count }, (): Edge[] => []);
  const alphas = new Float64Array(count);
  const others = new Int32Array(count);
  for (let i = 0; i < size; i++) {
    const x = order[i];
    const [before, after] = [(x || size) - 1, (x + 1) % size];
    alphas.fill(Infinity);
    for (let step = -1; step <= 1; step += 2) {
      // The heaviest edge on the tree's path between two points is the heaviest key between them.
      let inTree = -Infinity;
      for (let j = i + step; j >= 0 && j < size; j += step) {
        const y = order[j];
        const key = keys[step > 0 ? j : j + 1];
        if (key > inTree) inTree = key;
        // Of the tour's edges at x and at y, the lighter counts for three quarters.
        const inTour = (dearest[x] + dearest[y]) / 2 - Math.abs(dearest[x] - dearest[y]) / 4;
        const weight = (1 + TIE_BREAK) * costs[x * size + y] + penalties[x] + penalties[y];
        const alpha = weight - Math.max(inTree, inTour);
        if (alpha < alphas[count - 1] && y !== before && y !== after)
          shortlist(alphas, others, alpha, y);
      }
    }
    byRank.forEach((edges, rank) => {
      if (alphas[rank] < Infinity) edges.push([x, others[rank]]);
    });
  }
  return byRank.flat();
}

/** For each point, the weight of the heavier of its tour edges that are not fixed. */
function dearestTourEdges(space: Metric, penalties: Float64Array, fixed: Uint8Array): Float64Array {
  const weights = penalties.map((penalty, x) => {
    const y = (x + 1) % space.size;
    return fixed[x] ? -Infinity : space.distance(x, y) + penalty + penalties[y];
  });
  return weights.map((weight, x) => Math.max(weight, weights[(x || space.size) - 1]));
}

/** Prim's algorithm: the points in the order in which they join, and the weight by which each does. */
function growTree(
  space: Metric,
  penalties: Float64Array,
  fixed: Uint8Array,
): { order: Int32Array; keys: Float64Array } {
  const { size } = space;
  costs = atLeast(costs, size * size);
  const order = new Int32Array(size).map((_, x) => x);
  const keys = new Float64Array(size).fill(Infinity);
  for (let joined = 1; joined < size; joined++) {
    const x = order[joined - 1];
    const tiedAhead = fixed[x] ? (x + 1) % size : -1;
    const tiedBehind = fixed[(x || size) - 1] ? (x || size) - 1 : -1;
    let nearest = joined;
    for (let i = joined; i < size; i++) {
      const y = order[i];
      const cost = space.distance(x, y);
      costs[x * size + y] = costs[y * size + x] = cost;
      const isTied = y === tiedAhead || y === tiedBehind;
      const weight = isTied ? -Infinity : cost + penalties[x] + penalties[y];
      if (weight < keys[i]) keys[i] = weight;
      if (keys[i] < keys[nearest]) nearest = i;
    }
    [order[joined], order[nearest]] = [order[nearest], order[joined]];
    [keys[joined], keys[nearest]] = [keys[nearest], keys[joined]];
  }
  return { order, keys };
}
