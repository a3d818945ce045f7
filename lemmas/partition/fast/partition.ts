import { allPoints, type Metric, type Point } from "../../../src/metric/metric.ts";
import type { Reach } from "../../nets/fast/hierarchy.ts";
import type { Ball } from "../partition.ts";

/**
 * The single-scale partition of Claim 2.1: each point joins the first ball that contains it.
 *
 * @param reach - If given, only these centres are tried, which saves time and changes nothing.
 * @returns For each point, the centre of its ball.
 * @example
 * ```ts
 * import { pointMetric } from "doubling-tsp";
 * import { partition } from "doubling-tsp/lemmas";
 *
 * const balls = [{ centre: 0, radius: 7 }, { centre: 2, radius: 7 }];
 * // Point 1 is nearer to the second centre, but the first ball has it.
 * partition(pointMetric([[0], [7], [10]]), balls); // => [0, 0, 2]
 * ```
 */
export function partition(metric: Metric, balls: readonly Ball[], reach?: Reach): Point[] {
  const centres = balls.map((ball) => ball.centre);
  const turnOf = new Int32Array(metric.size);
  centres.forEach((centre, turn) => {
    turnOf[centre] = turn;
  });
  return allPoints(metric).map((x) => {
    let first = balls.length;
    for (const centre of reach?.[x] ?? centres) {
      const turn = turnOf[centre];
      if (turn < first && metric.distance(centre, x) <= balls[turn].radius) first = turn;
    }
    return centres[first];
  });
}
