import { InputError } from "./input-error.ts";
import type { Metric } from "./metric.ts";

/** One row of coordinates per point, all of one dimension. */
export type Coordinates = readonly (readonly number[])[];

/** The names of the norms. */
export const NORMS = ["euclidean", "manhattan", "maximum"] as const satisfies readonly Norm[];

/** How coordinate differences make a distance. */
export type Norm = "euclidean" | "manhattan" | "maximum";

/**
 * Points of any dimension under a norm. No table of distances is stored.
 *
 * @throws InputError if the points differ in dimension.
 * @example
 * ```ts
 * import { pointMetric } from "doubling-tsp";
 *
 * pointMetric([[0, 0], [3, 4]]).distance(0, 1); // => 5
 * ```
 */
export function pointMetric(points: Coordinates, norm: Norm = "euclidean"): Metric {
  const k = points[0]?.length ?? 0;
  const odd = points.findIndex(({ length }) => length !== k);
  if (odd >= 0) throw new InputError(`Points 0 and ${odd} differ in their number of coordinates.`);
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
  // The plane is by far the most common case, and is faster without the loop.
  const planar: Metric["distance"] = (x, y) => {
    const across = flat[2 * x] - flat[2 * y];
    const up = flat[2 * x + 1] - flat[2 * y + 1];
    return Math.sqrt(across * across + up * up);
  };
  return {
    size: points.length,
    distance: k === 2 && norm === "euclidean" ? planar : distances[norm],
  };
}

/** Great-circle distances among places given as [latitude, longitude], in radians. */
export function sphereMetric(places: Coordinates, radius: number): Metric {
  const flat = Float64Array.from(
    places.flatMap(([latitude, longitude]) => [
      Math.cos(latitude) * Math.cos(longitude),
      Math.cos(latitude) * Math.sin(longitude),
      Math.sin(latitude),
    ]),
  );
  const halfChord = (x: number, y: number, sign: number): number => {
    const a = flat[3 * x] - sign * flat[3 * y];
    const b = flat[3 * x + 1] - sign * flat[3 * y + 1];
    const c = flat[3 * x + 2] - sign * flat[3 * y + 2];
    return Math.sqrt(a * a + b * b + c * c) / 2;
  };
  return {
    size: places.length,
    distance(x, y) {
      const sine = halfChord(x, y, 1);
      // The arcsine loses half its digits near 1, so a far place is measured from its antipode.
      return 2 * radius * (sine < 0.9 ? Math.asin(sine) : Math.acos(halfChord(x, y, -1)));
    },
  };
}

/** The space whose distances are the entries of a square table, taken on trust. */
export function matrixMetric(rows: readonly ArrayLike<number>[]): Metric {
  return { size: rows.length, distance: (x, y) => rows[x][y] };
}
