// A file may give a distance twice, once each way. The solver needs one.
import { InputError } from "../metric/input-error.ts";
import type { Point } from "../metric/metric.ts";
import { aboutEqual } from "../metric/tolerance.ts";
import { type Details, pointName } from "./details.ts";

/** What the `symmetric` option makes of the two directions. */
export const SYMMETRIC_RULES = {
  mean: { of: (there: number, back: number): number => (there + back) / 2, noun: "the mean" },
  min: { of: Math.min, noun: "the shorter" },
  max: { of: Math.max, noun: "the longer" },
};

/** A single-precision number has seven digits, and arithmetic may spoil the last two. */
export const ROUND_OFF = 1e-5;

/** Whether two directions differ by more than the arithmetic that computed them explains. */
export function differ(there: number, back: number): boolean {
  if (Number.isInteger(there) && Number.isInteger(back)) return !aboutEqual(there, back);
  return Math.abs(there - back) > ROUND_OFF * Math.max(there, back);
}

/** Two points, and their distance each way. It is infinite where there is no way back. */
export interface Uneven {
  readonly x: Point;
  readonly y: Point;
  readonly there: number;
  readonly back: number;
}

/**
 * The warning that the `symmetric` option has evened out such a pair.
 *
 * @throws InputError if that option is not given.
 */
export function evenedOut({ x, y, there, back }: Uneven, details: Details): string {
  const [from, to] = [pointName(details, x), pointName(details, y)];
  const reverse = back < Infinity ? `d(${to}, ${from}) = ${back}` : "no edge leads back";
  const problem = `the distances are asymmetric: d(${from}, ${to}) = ${there} but ${reverse}`;
  if (details.symmetric) {
    const { noun } = SYMMETRIC_RULES[details.symmetric];
    return `${problem}. The length and the bound are in ${noun} of the directions given`;
  }
  throw new InputError(
    `${problem}. Only symmetric instances can be solved: --symmetric takes the mean of the two ` +
      "directions, and --symmetric min or max the shorter or the longer",
  );
}

/** Refuses a distance below 0. */
export function refuseNegative(x: Point, y: Point, distance: number, details: Details): void {
  if (distance >= 0) return;
  const [from, to] = [pointName(details, x), pointName(details, y)];
  throw new InputError(`a distance is negative: d(${from}, ${to}) = ${distance}`);
}
