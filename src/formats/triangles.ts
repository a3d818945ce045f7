import type { Point } from "../metric/metric.ts";
import { TOLERANCE } from "../metric/tolerance.ts";

/** A triple with d(x, z) = d(x, via) + d(via, z) + excess. */
export interface Violation {
  readonly x: Point;
  readonly via: Point;
  readonly z: Point;
  readonly excess: number;
}

/** The triple that breaks the triangle inequality the most. It looks at each of the n³/6 once. */
export function worstViolation(rows: readonly Float64Array[]): Violation | undefined {
  let worst: Violation | undefined;
  const consider = (x: Point, via: Point, z: Point): void => {
    const excess = rows[x][z] - rows[x][via] - rows[via][z];
    if (excess > Math.max(worst?.excess ?? 0, TOLERANCE * rows[x][z]))
      worst = { x, via, z, excess };
  };
  // A band of rows stays in the cache while the others stream past it.
  for (let band = 0; band < rows.length; band += BAND) {
    for (let c = band + 1; c < rows.length; c++) {
      for (let b = band; b < Math.min(c, band + BAND); b++) {
        const margin = Math.max(worst?.excess ?? 0, TOLERANCE * rows[b][c]);
        for (let a = 0; a < b; a++) {
          a = nextSuspect(rows[b], rows[c], a, b, rows[b][c] - margin, rows[b][c] + margin);
          if (a === b) break;
          consider(a, b, c);
          consider(b, a, c);
          consider(a, c, b);
        }
      }
    }
  }
  return worst;
}

const BAND = 16;

/** The first index from `start` where two rows sum to under `least` or differ by over `most`. */
function nextSuspect(
  first: Float64Array,
  second: Float64Array,
  start: number,
  end: number,
  least: number,
  most: number,
): number {
  for (let i = start; i < end; i++) {
    if (first[i] + second[i] < least || Math.abs(first[i] - second[i]) > most) return i;
  }
  return end;
}

/**
 * The unit of the last decimal place that the entries use, or 0 if they seem not to be rounded.
 * Rounding a metric to that unit breaks the triangle inequality by one unit at most.
 */
export function roundingUnit(rows: readonly Float64Array[]): number {
  const largest = rows.reduce((most, row) => Math.max(most, ...row), 0);
  for (let scale = 1; scale < 1e22 && scale * largest < 1e12; scale *= 10) {
    const fits = (d: number): boolean => Math.abs(Math.round(d * scale) / scale - d) <= 1e-15 * d;
    if (rows.every((row) => row.every(fits))) return 1 / scale;
  }
  return 0;
}
