// What the checkers know about the shape of tours and trees.
import type { Edge, Tour } from "../graph/tour.ts";
import type { Metric, Point } from "../metric/metric.ts";
import { aboutEqual, atMost } from "../metric/tolerance.ts";
import { lengthOf, mstWeight, unvisited } from "./oracles.ts";
import type { Sides } from "./statement.ts";

/** A fault for each entry that names no point of the space. */
export function unknownPoints(metric: Metric, points: readonly Point[]): string[] {
  return points
    .filter((x) => !(Number.isInteger(x) && x >= 0 && x < metric.size))
    .map((x) => `${x} is not a point of the space`);
}

/** A fault unless `given` lists the points of `wanted`, each once and in any order. */
export function setFaults(
  name: string,
  given: readonly Point[],
  wanted: readonly Point[],
): string[] {
  const [one, other] = [given, wanted].map((points) => points.toSorted((x, y) => x - y).join(", "));
  return one === other ? [] : [`${name} is {${one}}, not {${other}}`];
}

/** Faults unless the tour stays in the space and visits all of `points`. */
export function visitFaults(metric: Metric, tour: Tour, points: readonly Point[]): string[] {
  return [...unknownPoints(metric, tour.points), ...unvisited(tour, points)];
}

/** The same, for a tour that must also be closed. */
export function circuitFaults(metric: Metric, tour: Tour, points: readonly Point[]): string[] {
  return [...(tour.closed ? [] : ["the tour is open"]), ...visitFaults(metric, tour, points)];
}

/** Faults unless both tours are closed, or both are open with the same first and last points. */
export function endFaults(before: Tour, after: Tour): string[] {
  if (before.closed !== after.closed)
    return [`the tour became ${after.closed ? "closed" : "open"}`];
  if (before.closed) return [];
  return [0, -1]
    .filter((end) => before.points.at(end) !== after.points.at(end))
    .map((end) => `the end at ${before.points.at(end)} moved to ${after.points.at(end)}`);
}

/** One name for an edge, whichever way it is taken. */
export function edgeName([x, y]: Edge): string {
  return x < y ? `${x}–${y}` : `${y}–${x}`;
}

/** The multiset difference of undirected edges. */
export function edgesBeyond(edges: readonly Edge[], stock: readonly Edge[]): Edge[] {
  const left = new Map<string, number>();
  for (const name of stock.map(edgeName)) left.set(name, (left.get(name) ?? 0) + 1);
  return edges.filter((edge) => {
    const count = left.get(edgeName(edge)) ?? 0;
    left.set(edgeName(edge), count - 1);
    return count <= 0;
  });
}

/** Faults unless `edges` connect `points` and touch no other point. */
export function connectionFaults(edges: readonly Edge[], points: readonly Point[]): string[] {
  const next = new Map(points.map((x): [Point, Point[]] => [x, []]));
  const stray = edges.filter((edge) => !edge.every((x) => next.has(x)));
  if (stray.length > 0) return stray.map((edge) => `edge ${edgeName(edge)} leaves the set`);
  for (const [x, y] of edges) {
    next.get(x)?.push(y);
    next.get(y)?.push(x);
  }
  const reached = new Set(points.slice(0, 1));
  for (const x of reached) {
    for (const y of next.get(x) ?? []) reached.add(y);
  }
  return points.filter((x) => !reached.has(x)).map((x) => `${x} is not connected to ${points[0]}`);
}

/** Faults unless `edges` are a spanning tree of `points`. */
export function treeFaults(edges: readonly Edge[], points: readonly Point[]): string[] {
  const faults = connectionFaults(edges, points);
  const isSparse = edges.length <= Math.max(0, new Set(points).size - 1);
  return faults.length > 0 || isSparse ? faults : ["the edges hold a cycle"];
}

/** Faults unless all of `edges`, each taken once, belong to one minimum spanning tree of `points`. */
export function minimumTreeFaults(
  metric: Metric,
  edges: readonly Edge[],
  points: readonly Point[],
): string[] {
  if (edges.length === 0) return [];
  const chosen = new Map(edges.map((edge) => [edgeName(edge), edge]));
  const members = new Set(points);
  const stray = [...chosen.values()].filter((edge) => !edge.every((x) => members.has(x)));
  if (stray.length > 0) return stray.map((edge) => `edge ${edgeName(edge)} is not a tree edge`);
  // The lightest connected graph that holds the edges: pay for them first, and then they are free.
  const prepaid: Metric = {
    size: metric.size,
    distance: (x, y) => (chosen.has(edgeName([x, y])) ? 0 : metric.distance(x, y)),
  };
  const weight = lengthOf(metric, [...chosen.values()]) + mstWeight(prepaid, points);
  if (aboutEqual(weight, mstWeight(metric, points))) return [];
  return [`no minimum spanning tree holds ${[...chosen.keys()].join(", ")}`];
}

/** Faults unless `tree` is a minimum spanning tree of `points`, and holds every edge of `joins`. */
export function treeAndJoinFaults(
  metric: Metric,
  tree: readonly Edge[],
  joins: readonly Edge[],
  points: readonly Point[],
): string[] {
  const names = tree.map(edgeName);
  const strays = joins.map(edgeName).filter((name) => !names.includes(name));
  return [
    ...treeFaults(tree, points),
    ...minimumTreeFaults(metric, tree, points),
    ...strays.map((name) => `edge ${name} is in a join, but not in the tree`),
  ];
}

/** Faults unless `join` is part of a minimum spanning tree of `points`, with no edge twice. */
export function joinFaults(
  metric: Metric,
  join: readonly Edge[],
  points: readonly Point[],
): string[] {
  const repeats = new Set(join.map(edgeName)).size < join.length;
  return repeats ? ["the join repeats an edge"] : minimumTreeFaults(metric, join, points);
}

/**
 * The claim that a weight grew by at most `allowed`. Subtracting magnifies rounding, so the
 * tolerance is applied to the weights themselves.
 */
export function growth(before: number, after: number, allowed: number): Sides {
  const grown = Math.max(0, after - before);
  return { lhs: atMost(after, before + allowed) ? Math.min(grown, allowed) : grown, rhs: allowed };
}
