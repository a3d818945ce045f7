import type { Point } from "../../metric/metric.ts";
import type { CandidateGraph } from "./candidate-graph.ts";
import { type Centres, meetingLevel } from "./clusters.ts";
import type { Cycle } from "./cycle.ts";

/**
 * Cuts the top off a clustering. Clusters are united along edges, from the lowest level up, as long
 * as a union has at most `limit` points active. Between these regions the tour stays as it is, which
 * keeps tables narrow and the time linear.
 *
 * @returns The active points of each region.
 */
export function regionsOf(
  centres: Centres,
  graph: CandidateGraph,
  tour: Cycle,
  active: Uint8Array,
  limit: number,
): Point[][] {
  const weight = new Int32Array(active);
  const leader = weight.map((_, x) => x);
  const leaderOf = (point: Point): Point => {
    let x = point;
    while (leader[x] !== x) x = leader[x] = leader[leader[x]];
    return x;
  };
  for (const ends of edgesByLevel(centres, graph, tour)) {
    for (let i = 0; i < ends.length; i += 2) {
      const a = leaderOf(ends[i]);
      const b = leaderOf(ends[i + 1]);
      if (a === b || weight[a] + weight[b] > limit) continue;
      leader[a] = b;
      weight[b] += weight[a];
    }
  }

  const regions: Point[][] = [];
  const regionOf = new Int32Array(active.length).fill(-1);
  for (let x = 0; x < active.length; x++) {
    if (!active[x]) continue;
    const top = leaderOf(x);
    if (regionOf[top] < 0) regionOf[top] = regions.push([]) - 1;
    regions[regionOf[top]].push(x);
  }
  return regions;
}

/** For each level, the ends of the edges of the tour and the graph that first lie in a cluster there. */
function edgesByLevel(centres: Centres, graph: CandidateGraph, tour: Cycle): Point[][] {
  const levels = Array.from({ length: centres.length + 1 }, (): Point[] => []);
  for (let x = 0; x < tour.order.length; x++) {
    levels[meetingLevel(centres, x, tour.next(x))].push(x, tour.next(x));
    for (let slot = graph.first(x); slot < graph.last(x); slot++) {
      const y = graph.neighbour[slot];
      if (x < y && !tour.joins(x, y)) levels[meetingLevel(centres, x, y)].push(x, y);
    }
  }
  return levels;
}
