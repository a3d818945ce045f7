import { minimumSpanningTree, type Tree } from "../../src/graph/spanning-tree.ts";
import { crossingEnds, walkWithTree } from "../../src/graph/surgery.ts";
import { type Edge, edgesOf, type Tour } from "../../src/graph/tour.ts";
import { tourAlong, walkOf } from "../../src/graph/walk.ts";
import type { Point } from "../../src/metric/metric.ts";
import type { ClusterInput } from "../stitching/stitch.ts";

/** What Lemma 1.9 builds. */
export interface Patched {
  /** The tour T′, which crosses the cluster at most twice. */
  readonly tour: Tour;
  /** A minimum spanning tree of the cross-points Ĉ, added once on each side. */
  readonly tree: Tree;
  /** The edges of the tree that the walk inside takes a second time. */
  readonly insideJoin: readonly Edge[];
  /** The edges of the tree that the walk outside takes a second time. */
  readonly outsideJoin: readonly Edge[];
}

/**
 * Lemma 1.9: makes a tour cross a cluster at most twice, at a cost of at most 4·MST(Ĉ). The tour
 * keeps its ends and its points. One that crosses at most twice already is left as it is.
 *
 * @param input - The tour T, and the cluster C.
 * @example
 * ```ts
 * import { closedTour, pointMetric } from "doubling-tsp";
 * import { patch } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0, 0], [0, 1], [9, 0], [9, 1]]);
 * const { tour } = patch({ metric, tour: closedTour([0, 2, 1, 3]), cluster: [0, 1] });
 * tour.points.map((x) => x < 2); // => [true, true, true, false, false]
 * ```
 */
export function patch({ metric, tour, cluster }: ClusterInput): Patched {
  const inside = new Set(cluster);
  const crossings = crossingEnds(tour, inside);
  const tree = minimumSpanningTree(metric, [...new Set(crossings)]);
  if (crossings.length <= 2) return { tour, tree, insideJoin: [], outsideJoin: [] };

  // Each side becomes one walk. It ends where the tour does if that is on its side, else at the gate.
  const gate = crossings[0];
  const stops = walkOf(tour);
  const walkOn = (isInside: boolean): ReturnType<typeof walkWithTree> => {
    const edges = edgesOf(tour).filter(([x, y]) => (inside.has(x) && inside.has(y)) === isInside);
    const end = (x: Point): Point => (inside.has(x) === isInside ? x : gate);
    return walkWithTree(edges, tree, end(stops[0]), end(stops[stops.length - 1]));
  };
  const [inner, outer] = [walkOn(true), walkOn(false)];

  const walk = spliceAtGate(inner.walk, outer.walk, gate, inside);
  return {
    tour: tourAlong(walk, tour.closed),
    tree,
    insideJoin: inner.join,
    outsideJoin: outer.join,
  };
}

/** Joins the two walks at the gate, and skips every other visit of the outer walk to the cluster. */
function spliceAtGate(
  inner: readonly Point[],
  outer: readonly Point[],
  gate: Point,
  inside: ReadonlySet<Point>,
): Point[] {
  const away = (stops: readonly Point[]): Point[] => stops.filter((x) => !inside.has(x));
  if (outer[0] !== gate) {
    // The tour starts outside, and the inner walk is an excursion from it.
    const at = outer.lastIndexOf(gate);
    return [...away(outer.slice(0, at)), ...inner, ...away(outer.slice(at))];
  }
  const at = inner.lastIndexOf(gate);
  const comesBack = outer[outer.length - 1] === gate;
  return [...inner.slice(0, at + 1), ...away(outer), ...(comesBack ? inner.slice(at) : [])];
}
