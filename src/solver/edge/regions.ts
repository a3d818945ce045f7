import type { Point } from "../../metric/metric.ts";
import { type Centres, meetingLevel } from "./clusters.ts";
import type { Cycle } from "./cycle.ts";
import type { Graph } from "./graph.ts";

/**
 * Cuts the top off a clustering. Clusters are united along edges from the lowest level up, as long
 * as a union has at most `limit` points with a choice of edges. Between regions the tour stays as
 * it is, which keeps tables narrow and a round's time linear.
 */
export function regionsOf(centres: Centres, graph: Graph, tour: Cycle, limit: number): Point[][] {
  const { start, neighbour } = graph;
  const n = tour.order.length;
  const weight = new Int32Array(n);
  const edgesAt = Array.from({ length: centres.length + 1 }, (): Point[] => []);
  for (let x = 0; x < n; x++) {
    edgesAt[meetingLevel(centres, x, tour.next(x))].push(x, tour.next(x));
    for (let i = start[x]; i < start[x + 1]; i++) {
      const y = neighbour[i];
      if (tour.joins(x, y)) continue;
      weight[x] = 1;
      if (x < y) edgesAt[meetingLevel(centres, x, y)].push(x, y);
    }
  }

  const leader = weight.map((_, x) => x);
  const leaderOf = (point: Point): Point => {
    let x = point;
    while (leader[x] !== x) x = leader[x] = leader[leader[x]];
    return x;
  };
  for (const edges of edgesAt) {
    for (let i = 0; i < edges.length; i += 2) {
      const a = leaderOf(edges[i]);
      const b = leaderOf(edges[i + 1]);
      if (a === b || weight[a] + weight[b] > limit) continue;
      leader[a] = b;
      weight[b] += weight[a];
    }
  }

  const regions: Point[][] = [];
  const regionOf = new Int32Array(n).fill(-1);
  for (let x = 0; x < n; x++) {
    const top = leaderOf(x);
    if (regionOf[top] < 0) regionOf[top] = regions.push([]) - 1;
    regions[regionOf[top]].push(x);
  }
  return regions;
}
