import type { Edge } from "../../graph/tour.ts";
import type { Metric } from "../../metric/metric.ts";
import { atLeast } from "./states.ts";
import { T } from "./tune.ts";

/** Room for the costs within one piece, whose size is capped. It is reused from piece to piece. */
let costs = new Float64Array(0);

/**
 * New candidates for a piece: the `count` α-nearest edges of each point, best first. The α of an
 * edge is what a minimum spanning tree would gain in weight by having to use it. The tree here spans
 * the piece alone and has its fixed edges, so these candidates suit the tour as it now stands.
 *
 * @param space - The costs among the piece's points, which are numbered along the tour.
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
  const byRank = Array.from({ length: count }, (): Edge[] => []);
  const alphas = new Float64Array(count);
  const others = new Int32Array(count);
  for (let i = 0; i < size; i++) {
    const x = order[i];
    alphas.fill(Infinity);
    for (let step = -1; step <= 1; step += 2) {
      // The heaviest edge on the tree's path between two points is the heaviest key between them.
      let heaviest = -Infinity;
      for (let j = i + step; j >= 0 && j < size; j += step) {
        heaviest = Math.max(heaviest, keys[step > 0 ? j : j + 1]);
        const y = order[j];
        const alpha = (1 + T.cw) * costs[x * size + y] + penalties[x] + penalties[y] - heaviest;
        if (alpha >= alphas[count - 1] || (x + 1) % size === y || (y + 1) % size === x) continue;
        let rank = count - 1;
        for (; rank > 0 && alphas[rank - 1] > alpha; rank--) {
          alphas[rank] = alphas[rank - 1];
          others[rank] = others[rank - 1];
        }
        alphas[rank] = alpha;
        others[rank] = y;
      }
    }
    for (let rank = 0; alphas[rank] < Infinity; rank++) byRank[rank].push([x, others[rank]]);
  }
  return byRank.flat();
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
      keys[i] = isTied ? -Infinity : Math.min(keys[i], cost + penalties[x] + penalties[y]);
      if (keys[i] < keys[nearest]) nearest = i;
    }
    [order[joined], order[nearest]] = [order[nearest], order[joined]];
    [keys[joined], keys[nearest]] = [keys[nearest], keys[joined]];
  }
  return { order, keys };
}
