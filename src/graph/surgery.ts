// Cutting walks apart and joining them again.

import { leastBy } from "../metric/least.ts";
import type { Metric, Point } from "../metric/metric.ts";
import { eulerWalk, oddPoints } from "./euler.ts";
import { type Tree, treeJoin } from "./spanning-tree.ts";
import { type Edge, edgesOf, openTour, type Tour, tourWeight } from "./tour.ts";

/** For each step that crosses a cluster, its end inside. Without repeats these are Ĉ. */
export function crossingEnds(tour: Tour, inside: ReadonlySet<Point>): Point[] {
  return edgesOf(tour)
    .filter(([x, y]) => inside.has(x) !== inside.has(y))
    .map(([x, y]) => (inside.has(x) ? x : y));
}

/** The edges of `tree` to take a second time, so that with `edges` it leaves every degree even. */
export function parityJoin(edges: readonly Edge[], tree: Tree): Edge[] {
  return treeJoin(tree, oddPoints([...edges, ...tree]));
}

/**
 * Rerouting: one walk from `from` to `to` that takes all of `edges`, and each edge of `tree` once or
 * twice. The tree must connect the edges, and reach every point whose degree has the wrong parity.
 */
export function walkWithTree(
  edges: readonly Edge[],
  tree: Tree,
  from: Point,
  to: Point,
): { walk: Point[]; join: Edge[] } {
  // The walk exists once an edge back from its end to its start would make every degree even.
  const join = parityJoin([...edges, [to, from]], tree);
  return { walk: eulerWalk([...edges, ...tree, ...join], from), join };
}

/**
 * Two cycles that share a point make one at no cost: go round `inner` on passing that point, and
 * shortcut the repeated visits. The proof leaves open which shared point, which way round, and
 * which of its two visits to skip, so this takes the cheapest.
 */
export function splice(
  metric: Metric,
  outer: readonly Point[],
  inner: readonly Point[],
): readonly Point[] {
  const turnOf = new Map(inner.map((x, turn) => [x, turn]));
  const shared = new Set(outer.filter((x) => turnOf.has(x)));
  if (shared.size === inner.length) return outer;

  const options = [...shared].flatMap((v) => {
    const [turn, at] = [turnOf.get(v), outer.indexOf(v)];
    const path = [...inner.slice(turn), ...inner.slice(0, turn)].filter((x) => !shared.has(x));
    return [path, path.toReversed()].flatMap((way) => [at, at + 1].map((gap) => ({ way, gap })));
  });
  const { way, gap } = leastBy(options, ({ way, gap }) => {
    const [before, after] = [gap + outer.length - 1, gap].map((i) => outer[i % outer.length]);
    const links = metric.distance(before, way[0]) + metric.distance(way[way.length - 1], after);
    return links + tourWeight(metric, openTour(way)) - metric.distance(before, after);
  });
  return outer.slice(0, gap).concat(way, outer.slice(gap));
}
