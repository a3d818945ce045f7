import { InputError } from "../metric/input-error.ts";

/** The most that an input may hold. Each is checked before memory is set aside for it. */
export const LIMITS = {
  /** In a file, and in what a compressed file expands to. */
  bytes: 256 * 2 ** 20,
  /** Points given by coordinates. */
  points: 2_000_000,
  /** Coordinates of one point. */
  dimensions: 10_000,
  /** Cells in a row of a table: as many as a spreadsheet has. */
  columns: 16_384,
  /** Rows of a matrix. */
  matrixPoints: 5_000,
  /** Points of a graph. */
  graphPoints: 10_000,
  /** Edges of a graph. */
  edges: 2_000_000,
  /** Numbers or cells in one file. */
  values: 26_000_000,
  /** Tags of XML, opening and closing. */
  tags: 4_000_000,
  /** Levels of brackets in JSON. */
  nesting: 32,
  /** The size of a number, so that no square or sum overflows. */
  magnitude: 1e100,
} as const;

/** Refuses `count` of `what` if that is more than `limit`. */
export function checkLimit(count: number, limit: number, what: string): void {
  if (count <= limit) return;
  const [found, most] = [count, limit].map((value) => value.toLocaleString("en-US"));
  throw new InputError(`too many ${what}: ${found}, where the limit is ${most}`);
}
