import type { Point } from "../metric/metric.ts";
import { closure } from "../metric/shortest-paths.ts";
import { TOLERANCE } from "../metric/tolerance.ts";

/** A triple with d(x, z) = d(x, via) + d(via, z) + excess. */
export interface Violation {
  readonly x: Point;
  readonly via: Point;
  readonly z: Point;
  readonly excess: number;
}

/** A table's shortest-path closure, and the triple that breaks the triangle inequality the most. */
export function examineTriangles(rows: readonly Float64Array[]): {
  readonly closed: readonly Float64Array[];
  readonly worst?: Violation;
} {
  const closed = closure(rows);
  // No excess is more than the closure takes off its long side, so the rows that lose the most
  // go first, and most pairs need no search at all.
  const losses = rows.map((row, x) =>
    row.reduce((most, d, z) => Math.max(most, d - closed[x][z]), 0),
  );
  let worst: Violation | undefined;
  for (const x of [...rows.keys()].sort((a, b) => losses[b] - losses[a])) {
    for (let z = x + 1; z < rows.length; z++) {
      const toBeat = Math.max(worst?.excess ?? 0, TOLERANCE * rows[x][z]);
      if (rows[x][z] - closed[x][z] <= toBeat) continue;
      const via = bestStopover(rows[x], rows[z]);
      const excess = rows[x][z] - rows[x][via] - rows[z][via];
      if (excess > toBeat) worst = { x, via, z, excess };
    }
  }
  return { closed, worst };
}

function bestStopover(from: Float64Array, to: Float64Array): Point {
  let best = 0;
  let least = Infinity;
  for (let y = 0; y < from.length; y++) {
    if (from[y] + to[y] >= least) continue;
    least = from[y] + to[y];
    best = y;
  }
  return best;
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
