// The checkers' own doubling constant. It shares nothing with src/metric/doubling.ts.
import type { Metric } from "../metric/metric.ts";
import { range } from "./oracles.ts";

/** λ and D = log₂ λ, or upper bounds on them. Every lemma stays true with an upper bound. */
export interface DoublingBound {
  /** At least 2, as the paper takes D ≥ 1. */
  readonly lambda: number;
  readonly D: number;
  readonly exact: boolean;
}

/** A set of points is the bits of one 32-bit integer. */
const EXACT_REACH = 32;
const MOST_STEPS = 2_000_000;

const known = new WeakMap<Metric, DoublingBound>();

/** The doubling constant: exact up to 32 points unless the search runs long, else a bound. */
export function doublingOf(metric: Metric): DoublingBound {
  let found = known.get(metric);
  if (!found) {
    const least = metric.size <= EXACT_REACH ? exactConstant(metric) : undefined;
    const lambda = least ?? upperBound(metric);
    found = { lambda, D: Math.log2(lambda), exact: least !== undefined };
    known.set(metric, found);
  }
  return found;
}

/** Raises λ until every ball B(x, d(x, y)) can be covered. */
function exactConstant(metric: Metric): number | undefined {
  const points = range(metric.size);
  const d = points.map((x) => points.map((y) => metric.distance(x, y)));
  const ballOf = (row: number[], R: number): number =>
    row.reduce((set, distance, y) => (distance <= R ? set | (1 << y) : set), 0);

  let steps = 0;
  /** Some ball must hold the lowest point of `set`, and its centre lies in that point's own ball. */
  const canCover = (set: number, halves: number[], count: number): boolean => {
    if (set === 0 || steps++ > MOST_STEPS) return true;
    if (count === 0) return false;
    const centres = halves[31 - Math.clz32(set & -set)];
    const rests = new Set(halves.filter((_, c) => (centres >>> c) & 1).map((half) => set & ~half));
    const all = [...rests];
    const best = all.filter((rest) => !all.some((other) => other !== rest && !(other & ~rest)));
    return best.some((rest) => canCover(rest, halves, count - 1));
  };

  let lambda = 2;
  for (const R of new Set(d.flat())) {
    const halves = d.map((row) => ballOf(row, R / 2));
    for (const ball of new Set(d.filter((row) => row.includes(R)).map((row) => ballOf(row, R)))) {
      while (!canCover(ball, halves, lambda)) lambda++;
    }
  }
  return steps > MOST_STEPS ? undefined : lambda;
}

/**
 * For 2b < R ≤ 3b, the points of a b-net within 4b of x cover B(x, R). So one net serves a whole
 * range of radii, and the ranges are taken from the diameter down.
 */
function upperBound(metric: Metric): number {
  const points = range(metric.size);
  const lengths = Float64Array.from(
    points.flatMap((x) => points.slice(0, x).map((y) => metric.distance(x, y))),
  ).sort();
  let most = 2;
  for (let i = lengths.length - 1; i >= 0 && lengths[i] > 0; ) {
    const b = lengths[i] / 3;
    const net: number[] = [];
    for (const x of points) {
      if (net.every((u) => metric.distance(u, x) > b)) net.push(x);
    }
    for (const x of points) {
      most = Math.max(most, net.filter((u) => metric.distance(u, x) <= 4.001 * b).length);
    }
    while (i >= 0 && lengths[i] > 2 * b) i--;
  }
  return most;
}
