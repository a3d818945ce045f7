// Exercise 2: the whole dynamic program. See handout.md.
import { closedTour, type Metric, type Point } from "doubling-tsp";
import type { Cluster, Route, Targeted } from "./types.ts";

/** The lightest tour that visits each point once, and crosses no cluster more than twice. */
export function lightestUnbroken({ metric, root }: Targeted): Route {
  // BEGIN SOLUTION
  // Only the root closes a cycle, and its closing step must be counted before choosing.
  const closed = (path: Path): number => path.weight + metric.distance(path.to, path.from);
  const [best] = tableOf(metric, root).sort((p, q) => closed(p) - closed(q));
  return { tour: closedTour(best.points) };
  // END SOLUTION
}

// BEGIN SOLUTION
/** An entry that remembers its path, so that there is nothing to trace back. */
interface Path {
  readonly from: Point;
  readonly to: Point;
  readonly weight: number;
  readonly points: readonly Point[];
}

function tableOf(metric: Metric, cluster: Cluster): Path[] {
  if (typeof cluster === "number")
    return [{ from: cluster, to: cluster, weight: 0, points: [cluster] }];
  const [left, right] = cluster.map((child) => tableOf(metric, child));
  const best = new Map<number, Path>();
  for (const first of left) {
    for (const second of right) {
      const weight = first.weight + metric.distance(first.to, second.from) + second.weight;
      const state = first.from * metric.size + second.to;
      if (weight >= (best.get(state)?.weight ?? Infinity)) continue;
      const points = [...first.points, ...second.points];
      best.set(state, { from: first.from, to: second.to, weight, points });
    }
  }
  return [...best.values()].flatMap((path) => [path, reversed(path)]);
}

function reversed({ from, to, weight, points }: Path): Path {
  return { from: to, to: from, weight, points: points.toReversed() };
}
// END SOLUTION
