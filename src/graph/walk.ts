import type { Point } from "../metric/metric.ts";
import type { Tour } from "./tour.ts";

/** A tour's stops from first to last, so that a closed tour ends where it began. */
export function walkOf({ points, closed }: Tour): Point[] {
  return closed ? [...points, ...points.slice(0, 1)] : [...points];
}

/** The inverse of {@link walkOf}. It also drops the steps that stay in place. */
export function tourAlong(walk: readonly Point[], closed: boolean): Tour {
  const points = walk.filter((x, i) => x !== walk[i - 1]);
  if (closed && points.length > 1) points.pop();
  return { points, closed };
}
