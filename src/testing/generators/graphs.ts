import fc, { type Arbitrary } from "fast-check";
import type { Metric } from "../../metric/metric.ts";
import { range } from "../../statement/oracles.ts";
import { lengths, type MetricOptions, perPoint, settle } from "./options.ts";
import { ofFamily, tabulate, withShortcuts } from "./table.ts";

/** Distances along a weighted tree. */
export function treeMetrics(options: MetricOptions = {}): Arbitrary<Metric> {
  return linkedMetrics(1, options).map(ofFamily("tree"));
}

/** Shortest paths in a sparse, connected, weighted graph. */
export function graphMetrics(options: MetricOptions = {}): Arbitrary<Metric> {
  return linkedMetrics(3, options).map(ofFamily("graph"));
}

/**
 * Any metric whose distances are whole numbers from `least` to `spread`. Here `spread` is by
 * default only 4 times `least`, so that ties abound.
 */
export function integerMetrics(options: MetricOptions = {}): Arbitrary<Metric> {
  const { maxSize, least } = settle(options);
  const spread = options.spread ?? 4 * Math.max(1, least);
  // Short steps pull the shortest paths down, so some tables are drawn from long steps alone.
  const tables = [least, Math.max(least, Math.ceil(spread / 3))].map((shortest) => {
    const length = lengths({ least: shortest, spread });
    return perPoint(fc.array(length, { minLength: maxSize, maxLength: maxSize }), options);
  });
  return fc
    .oneof(...tables)
    .map((rows) => withShortcuts(rows.length, (x, y) => rows[x][y]))
    .map(ofFamily("integer"));
}

/**
 * Points of a Laakso graph, in which every edge is replaced, again and again, by a path whose
 * middle half is doubled. These spaces are doubling, yet embed well in no Euclidean space.
 */
export function laaksoMetrics(options: MetricOptions = {}): Arbitrary<Metric> {
  const { minSize, maxSize, least, spread } = settle(options);
  let depth = 2;
  while (2 + (4 * (6 ** depth - 1)) / 5 < maxSize) depth++;
  const graph = laaksoGraph(depth);
  const unit = Math.max(1, least, Math.floor(spread / 4 ** depth));
  return fc
    .shuffledSubarray(range(graph.size), { minLength: minSize, maxLength: maxSize })
    .map((kept) => tabulate(kept.length, (x, y) => unit * graph.distance(kept[x], kept[y])))
    .map(ofFamily("Laakso"));
}

/** Each point is linked to between one and `most` earlier points. */
function linkedMetrics(most: number, options: MetricOptions): Arbitrary<Metric> {
  const link = fc.record({ to: fc.nat(), length: lengths(options) });
  return perPoint(fc.array(link, { minLength: 1, maxLength: most }), options).map((links) =>
    withShortcuts(
      links.length,
      (x, y) => links[x].find(({ to }) => to % x === y)?.length ?? Infinity,
    ),
  );
}

function laaksoGraph(depth: number): Metric {
  let size = 2;
  let edges = [[0, 1]];
  for (let level = 0; level < depth; level++) {
    edges = edges.flatMap(([from, to]) => {
      const [fork, left, right, join] = range(4).map(() => size++);
      const sides = [left, right].flatMap((side) => [fork, join].map((end) => [side, end]));
      return [[from, fork], ...sides, [join, to]];
    });
  }
  const adjacent = new Set(edges.map(([x, y]) => Math.max(x, y) * size + Math.min(x, y)));
  return withShortcuts(size, (x, y) => (adjacent.has(x * size + y) ? 1 : Infinity));
}
