// What a solver might do if it had never heard of the paper.
import { allPoints, type Metric, type Point } from "../../../src/metric/metric.ts";
import { type Random, shuffled } from "../../../src/metric/random.ts";
import type { CandidateGraph } from "../../../src/solver/edge/candidate-graph.ts";
import { Cycle } from "../../../src/solver/edge/cycle.ts";

/** Inserts the points in random order, each where it adds least. Every edge is tried. */
export function randomInsertion(cost: Metric, random: Random): Cycle {
  const order: Point[] = [];
  for (const x of shuffled(random, allPoints(cost))) {
    let [after, least] = [0, Infinity];
    order.forEach((a, i) => {
      const b = order[(i + 1) % order.length];
      const detour = cost.distance(a, x) + cost.distance(x, b) - cost.distance(a, b);
      if (detour < least) [after, least] = [i, detour];
    });
    order.splice(after + 1, 0, x);
  }
  return new Cycle(order);
}

/**
 * Regions with no net and no radius. Each grows from a random point, breadth first along the tour
 * and the graph, until it has `limit` active points or finds no more that are free.
 */
export function grownRegions(
  graph: CandidateGraph,
  tour: Cycle,
  active: Uint8Array,
  limit: number,
  random: Random,
): Point[][] {
  const isTaken = new Uint8Array(active.length);
  const regions: Point[][] = [];
  for (const start of shuffled(random, [...active.keys()])) {
    const region: Point[] = [];
    const queue = [start];
    for (const x of queue) {
      if (region.length + 1 > limit) break;
      if (isTaken[x]) continue;
      isTaken[x] = 1;
      if (active[x]) region.push(x);
      queue.push(tour.next(x), tour.previous(x));
      queue.push(...graph.neighbour.subarray(graph.first(x), graph.last(x)));
    }
    if (region.length > 0) regions.push(region);
  }
  return regions;
}
