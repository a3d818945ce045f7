import type { Metric, Point } from "../../metric/metric.ts";
import { matrixMetric } from "../../metric/spaces.ts";
import { range } from "../../statement/oracles.ts";

/**
 * The space in which x > y lie `distance(x, y)` apart. It prints as its table, so that a failure
 * reported by fast-check can be read.
 */
export function tabulate(size: number, distance: (x: Point, y: Point) => number): Metric {
  const rows = range(size).map(() => Array<number>(size).fill(0));
  for (let x = 0; x < size; x++) {
    for (let y = 0; y < x; y++) rows[x][y] = rows[y][x] = distance(x, y);
  }
  return Object.assign(matrixMetric(rows), { toString: () => JSON.stringify(rows) });
}

/** Shortest paths over steps of the given lengths: the largest metric that exceeds none of them. */
export function withShortcuts(size: number, length: (x: Point, y: Point) => number): Metric {
  const steps = tabulate(size, length);
  const rows = range(size).map((x) => range(size).map((y) => steps.distance(x, y)));
  for (let via = 0; via < size; via++) {
    for (const row of rows) {
      for (let y = 0; y < size; y++) row[y] = Math.min(row[y], row[via] + rows[via][y]);
    }
  }
  return tabulate(size, (x, y) => rows[x][y]);
}
