import { InputError } from "../../../src/metric/input-error.ts";
import { MOST_ENDS } from "./join.ts";
import type { Rules } from "./program.ts";
import type { Part } from "./state.ts";

/** About 1 GB of states. */
const MOST_STATES = 2e6;
/** About half a minute of joins. */
const MOST_JOINS = 5e8;

/**
 * `census[whole][loose]` counts the ways to choose `whole` paths that start and end in the same
 * cluster, and `loose` ends of paths that lead from one cluster to another.
 */
type Census = number[][];

/**
 * Estimates, without filling a table, how many states uncapped tables hold and how many joins are
 * tried. It stops counting once either is beyond its limit.
 */
export function forecast(
  parts: readonly Part[],
  rulesOf: (part: Part) => Rules,
): { states: number; joins: number } {
  const censuses: Census[] = [];
  let [states, joins] = [0, 0];
  for (const part of parts) {
    const { mostPaths, portals } = rulesOf(part);
    if (4 * mostPaths > MOST_ENDS) return { states: Infinity, joins: Infinity };
    let census = censusOf(mostPaths, () => 0);
    for (const way of part.ways) {
      const [a, b] = way.map(({ id }) => censuses[id]);
      if (b) joins += joinsBetween(rowSizes(a), rowSizes(b), mostPaths);
      const formed = b ? censusOfUnion(a, b, mostPaths) : a;
      // Different radii mostly lead to the same keys, so the largest way stands for all.
      census = censusOf(mostPaths, (i, e) => Math.max(census[i][e], formed[i]?.[e] ?? 0));
    }
    if (portals) {
      joins += portals.length * sizeOf(census);
      const atPortals = censusOfCluster(portals.length, mostPaths);
      const staysPut = part.ways.length > 0 && part.points.every((x, i) => x === portals[i]);
      if (!staysPut || sizeOf(atPortals) < sizeOf(census)) census = atPortals;
    }
    states += sizeOf(census);
    if (states > MOST_STATES || joins > MOST_JOINS) break;
    censuses.push(census);
  }
  return { states, joins };
}

/** Throws, with advice on what to lower, if the {@link forecast} is beyond a laptop. */
export function requireAffordable(
  parts: readonly Part[],
  rulesOf: (part: Part) => Rules,
  advice: string,
): void {
  const { states, joins } = forecast(parts, rulesOf);
  if (states <= MOST_STATES && joins <= MOST_JOINS) return;
  const excess = states > MOST_STATES ? "would not fit in memory" : "would take minutes to fill";
  throw new InputError(`The tables of the dynamic program ${excess}. ${advice}`);
}

function censusOf(mostPaths: number, count: (whole: number, loose: number) => number): Census {
  const census: Census = [];
  for (let whole = 0; whole <= mostPaths; whole++) {
    census.push([]);
    for (let loose = 0; loose <= 2 * (mostPaths - whole); loose++) {
      census[whole].push(count(whole, loose));
    }
  }
  return census;
}

/** Each loose end takes up one of the cluster's paths, whose other end is joined. */
function censusOfCluster(m: number, mostPaths: number): Census {
  // A path with both ends at one portal counts half, since its mirror image is never tried.
  return censusOf(mostPaths, (whole, loose) =>
    whole + loose > mostPaths ? 0 : multisets((m * m) / 2, whole) * multisets(m, loose),
  );
}

function censusOfUnion(a: Census, b: Census, mostPaths: number): Census {
  return censusOf(mostPaths, (whole, loose) => {
    let count = 0;
    a.forEach((row, i) => {
      for (let e = 0; e < row.length; e++) count += row[e] * (b[whole - i]?.[loose - e] ?? 0);
    });
    return count;
  });
}

/** The states of each number of paths: 2k loose ends can be paired in 1·3·…·(2k − 1) ways. */
function rowSizes(census: Census): number[] {
  return census.map((_, paths) => {
    let [size, pairings] = [0, 1];
    for (let k = 0; k <= paths; pairings *= 2 * k++ + 1) {
      size += census[paths - k][2 * k] * pairings;
    }
    return size;
  });
}

function sizeOf(census: Census): number {
  return rowSizes(census).reduce((sum, size) => sum + size);
}

function joinsBetween(rowsA: number[], rowsB: number[], mostPaths: number): number {
  let total = 0;
  for (let a = 1; a < rowsA.length; a++) {
    for (let b = 1; b < rowsB.length; b++) {
      // `ways` counts the matchings of j of the 2a ends to j of the 2b ends.
      for (let j = 0, ways = 1; j <= 2 * Math.min(a, b); j++) {
        if (a + b - j <= mostPaths) total += rowsA[a] * rowsB[b] * ways;
        ways *= ((2 * a - j) * (2 * b - j)) / (j + 1);
      }
    }
  }
  return total;
}

function multisets(kinds: number, size: number): number {
  return size === 0 ? 1 : (multisets(kinds, size - 1) * (kinds + size - 1)) / size;
}
