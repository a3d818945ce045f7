// A helper for your answers. The grader uses its own copy of this file.
import type { Point } from "doubling-tsp";
import type { NetSpace } from "./types.ts";

/** Whether the step from x to y is net-respecting. The nets must be nested. */
export function isRespectful({ metric, s, epsilon, nets }: NetSpace, x: Point, y: Point): boolean {
  const scale = epsilon * metric.distance(x, y);
  return nets.every((net, i) => s ** i > scale || (net.includes(x) && net.includes(y)));
}
