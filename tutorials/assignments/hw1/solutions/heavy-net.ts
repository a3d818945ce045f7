// Exercise 1: a net of heavy points. See handout.md.
import { allPoints, type Point } from "doubling-tsp";
import type { OwnedNet, WeightedSpace } from "./types.ts";

/** A b-net in which every point is owned by a net point within b that weighs at least as much. */
export function heavyNet({ metric, b, weights }: WeightedSpace): OwnedNet {
  // BEGIN SOLUTION
  const net: Point[] = [];
  const owner: Point[] = [];
  // When a point's turn comes, every net point so far weighs at least as much as it does.
  const heaviestFirst = allPoints(metric).sort((x, y) => weights[y] - weights[x]);
  for (const x of heaviestFirst) {
    const near = net.find((u) => metric.distance(u, x) <= b);
    if (near === undefined) net.push(x);
    owner[x] = near ?? x;
  }
  return { net, owner };
  // END SOLUTION
}
