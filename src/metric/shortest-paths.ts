import { adjacencyOf } from "./adjacency.ts";
import { Heap } from "./heap.ts";
import { InputError } from "./input-error.ts";
import type { Metric, Point } from "./metric.ts";

/** An undirected edge and its length, which is not negative. */
export type WeightedEdge = readonly [Point, Point, number];

/**
 * The shortest-path metric of a connected graph on the points 0, …, `size` − 1. It stores every
 * distance, which takes 4n² bytes.
 *
 * @param nameOf - What the error calls a point.
 * @throws InputError if an edge is negative or leads to no point, or the graph is disconnected.
 * @example
 * ```ts
 * import { graphMetric } from "doubling-tsp";
 *
 * graphMetric(3, [[0, 1, 2], [1, 2, 3]]).distance(0, 2); // => 5
 * ```
 */
export function graphMetric(
  size: number,
  edges: readonly WeightedEdge[],
  nameOf: (x: Point) => string = String,
): Metric {
  const isPoint = (x: Point): boolean => Number.isInteger(x) && x >= 0 && x < size;
  const bad = edges.find(([x, y, length]) => !(isPoint(x) && isPoint(y) && length >= 0));
  if (bad) {
    throw new InputError(
      `the edge [${bad.join(", ")}] needs two points from 0 to ${size - 1}, and a length of at least 0`,
    );
  }
  const distancesFrom = dijkstra(size, edges);
  const stranded = size > 0 ? distancesFrom(0).indexOf(Infinity) : -1;
  if (stranded >= 0) {
    throw new InputError(
      `the graph is disconnected: there is no path between ${nameOf(0)} and ${nameOf(stranded)}`,
    );
  }
  // Keeping one triangle halves the memory, and rounding cannot make d(x, y) and d(y, x) differ.
  const rows = Array.from({ length: size }, (_, x) => distancesFrom(x).slice(0, x + 1));
  return { size, distance: (x, y) => (x > y ? rows[x][y] : rows[y][x]) };
}

/** Prepares Dijkstra's search. Each call of the result overwrites the array of the last. */
function dijkstra(size: number, edges: readonly WeightedEdge[]): (source: Point) => Float64Array {
  const ends = edges.flatMap((edge) => edge.slice(0, 2));
  const { first, heads, edges: edgeOf } = adjacencyOf(size, ends);
  const lengths = new Float64Array(edgeOf).map((edge) => edges[edge][2]);
  const distances = new Float64Array(size);
  const heap = new Heap();
  return (source) => {
    distances.fill(Infinity)[source] = 0;
    heap.push(0, source);
    while (heap.size > 0) {
      const reached = heap.topKey;
      const x = heap.pop();
      if (reached > distances[x]) continue;
      for (let i = first[x]; i < first[x + 1]; i++) {
        if (reached + lengths[i] >= distances[heads[i]]) continue;
        distances[heads[i]] = reached + lengths[i];
        heap.push(reached + lengths[i], heads[i]);
      }
    }
    return distances;
  };
}

/**
 * The shortest-path closure of a symmetric table: the largest metric below it. An entry of
 * Infinity is a missing edge.
 *
 * Points join one at a time, and the distances among those that have joined are kept closed. That
 * takes cubic time at worst, but far less where most entries are no shorter than some detour.
 */
export function closure(table: readonly ArrayLike<number>[]): Float64Array[] {
  const rows = table.map((row) => Float64Array.from(row));
  for (let x = 1; x < rows.length; x++) {
    const own = rows[x];
    // A path gains by passing through x only if it gains on the way to x's next step.
    const gains = new Uint8Array(x);
    for (const step of routeFrom(rows, x)) markGains(rows[step], own, own[step], gains);
    for (let y = 0; y < x; y++) {
      if (gains[y] === 1) relax(rows[y], own, own[y], x);
      rows[y][x] = own[y];
    }
  }
  // Rounding may have let a pair gain in one direction only.
  for (const [x, row] of rows.entries()) {
    for (let y = 0; y < x; y++) row[y] = rows[y][x] = Math.min(row[y], rows[y][x]);
  }
  return rows;
}

/** Closes row x over the earlier points, and returns those that x must reach in one step. */
function routeFrom(rows: readonly Float64Array[], x: Point): Point[] {
  const own = rows[x];
  const direct = own.slice(0, x);
  const nearestFirst = Array.from(direct.keys()).sort((y, z) => direct[y] - direct[z]);
  own.fill(Infinity, 0, x);
  const firstSteps: Point[] = [];
  for (const y of nearestFirst) {
    if (own[y] <= direct[y]) continue;
    firstSteps.push(y);
    relax(own, rows[y], direct[y], x);
  }
  return firstSteps;
}

/** Lowers the first `count` entries of `row` to the detours through a point `toVia` away. */
function relax(row: Float64Array, via: Float64Array, toVia: number, count: number): void {
  for (let z = 0; z < count; z++) if (toVia + via[z] < row[z]) row[z] = toVia + via[z];
}

/** Marks the entries that {@link relax} would lower. */
function markGains(row: Float64Array, via: Float64Array, toVia: number, marks: Uint8Array): void {
  for (let z = 0; z < marks.length; z++) if (toVia + via[z] < row[z]) marks[z] = 1;
}
