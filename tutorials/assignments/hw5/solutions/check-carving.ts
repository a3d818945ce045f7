// Exercise 4: the property of being a carving. See handout.md.
import { allPoints } from "doubling-tsp";
import type { Centres, Partition } from "./types.ts";

/** Whether some whole radii from a to 2a − 1, one for each net point, give this partition. */
export function isCarving({ metric, a, net }: Centres, { centreOf }: Partition): boolean {
  // BEGIN SOLUTION
  const space = allPoints(metric);
  return net.every((u, turn) => {
    // The least radius that holds the cluster is the one least likely to hold too much.
    const members = space.filter((x) => centreOf[x] === u);
    const radius = Math.max(a, ...members.map((x) => metric.distance(u, x)));
    const passedOver = space.filter((x) => net.indexOf(centreOf[x]) > turn);
    return radius < 2 * a && passedOver.every((x) => metric.distance(u, x) > radius);
  });
  // END SOLUTION
}
