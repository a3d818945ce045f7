import type { Metric } from "./metric.ts";

/** One row of coordinates per point, all of one dimension. */
export type Coordinates = readonly (readonly number[])[];

/** How coordinate differences make a distance. */
export type Norm = "euclidean" | "manhattan" | "maximum";

/**
 * Points of any dimension under a norm. No table of distances is stored.
 *
 * @example
 * ```ts
 * import { pointMetric } from "doubling-tsp";
 *
 * pointMetric([[0, 0], [3, 4]]).distance(0, 1); // => 5
 * ```
 */
export function pointMetric(points: Coordinates, norm: Norm = "euclidean"): Metric {
  const k = points[0]?.length ?? 0;
  const flat = Float64Array.from(points.flat());
  const distances: Record<Norm, Metric["distance"]> = {
    euclidean(x, y) {
      let sum = 0;
      for (let i = 0; i < k; i++) {
        const difference = flat[k * x + i] - flat[k * y + i];
        sum += difference * difference;
      }
      return Math.sqrt(sum);
    },
    manhattan(x, y) {
      let sum = 0;
      for (let i = 0; i < k; i++) sum += Math.abs(flat[k * x + i] - flat[k * y + i]);
      return sum;
    },
    maximum(x, y) {
      let most = 0;
      for (let i = 0; i < k; i++)
        most = Math.max(most, Math.abs(flat[k * x + i] - flat[k * y + i]));
      return most;
    },
  };
  return { size: points.length, distance: distances[norm] };
}

/** The space whose distances are the entries of a square table, taken on trust. */
export function matrixMetric(rows: readonly ArrayLike<number>[]): Metric {
  return { size: rows.length, distance: (x, y) => rows[x][y] };
}
