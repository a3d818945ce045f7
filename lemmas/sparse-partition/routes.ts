import { eulerWalk, oddPoints, unpaired } from "../../src/graph/euler.ts";
import { minimumSpanningTree, treeJoin } from "../../src/graph/spanning-tree.ts";
import { type Edge, edgesOf, type Tour } from "../../src/graph/tour.ts";
import type { Metric, Point } from "../../src/metric/metric.ts";
import type { Clustering } from "../clustering/cluster.ts";
import { type LabelledWalk, type PortalRule, portalFor } from "../clustering/portals.ts";

/** A labelled walk as a connected multigraph with even degrees. Both lists go by cluster. */
export interface Routes {
  /** The steps between points that carry each cluster's label. */
  readonly moves: readonly (readonly Edge[])[];
  /** The portal of each crossing of each cluster. */
  readonly crossings: readonly (readonly Point[])[];
}

/** Step 2: each edge climbs from both ends, portal by portal, until one cluster holds both. */
export function reroute(rule: PortalRule, clustering: Clustering, tour: Tour): Routes {
  const moves: Edge[][] = clustering.map(() => []);
  const crossings: Point[][] = clustering.map(() => []);
  const homeOf = homes(clustering);
  for (const edge of edgesOf(tour)) {
    const ends = edge.map((point) => ({ point, at: point, cluster: homeOf[point] }));
    while (ends[0].cluster !== ends[1].cluster) {
      for (const end of ends) {
        const { level, parent } = clustering[end.cluster];
        const portal = portalFor(rule, end.point, level);
        moves[end.cluster].push([end.at, portal]);
        crossings[end.cluster].push(portal);
        [end.at, end.cluster] = [portal, parent];
      }
    }
    moves[ends[0].cluster].push([ends[0].at, ends[1].at]);
  }
  return { moves, crossings };
}

/**
 * Step 3: Lemma 1.4 on the crossings. Of three at one portal, two go the same way and cancel, at
 * no cost. One is left where their number was odd, and two where it was even.
 */
export function cancelRepeats({ moves, crossings }: Routes): Routes {
  const cancel = (portals: readonly Point[]): Point[] => {
    const odd = unpaired(portals);
    return [...new Set(portals)].flatMap((portal) =>
      odd.has(portal) ? [portal] : [portal, portal],
    );
  };
  return { moves, crossings: crossings.map(cancel) };
}

/**
 * Step 4: Lemma 1.9 on each cluster that is crossed more than r times. A tree on its used portals
 * and a tree join mend each side, under that side's label, so no other cluster is crossed anew.
 */
export function patchCrowded(
  metric: Metric,
  clustering: Clustering,
  routes: Routes,
  r: number,
): Routes {
  const moves = routes.moves.map((edges) => [...edges]);
  const crossings = routes.crossings.map((portals, cluster) => {
    if (portals.length <= r) return portals;
    const tree = minimumSpanningTree(metric, [...new Set(portals)]);
    const patch = [...tree, ...treeJoin(tree, unpaired([...oddPoints(tree), ...portals]))];
    moves[cluster].push(...patch);
    moves[clustering[cluster].parent].push(...patch);
    return [portals[0], portals[0]];
  });
  return { moves, crossings };
}

/** An Euler walk of the routes, from point 0 under its own label. */
export function walkAlong(clustering: Clustering, { moves, crossings }: Routes): LabelledWalk {
  const n = clustering[0].points.length;
  const copy = (point: Point, cluster: number): number => cluster * n + point;
  const edges = clustering.flatMap(({ parent }, cluster): Edge[] => [
    ...moves[cluster].flatMap(([x, y]): Edge[] =>
      x === y ? [] : [[copy(x, cluster), copy(y, cluster)]],
    ),
    ...crossings[cluster].map((portal): Edge => [copy(portal, cluster), copy(portal, parent)]),
  ]);
  const walk = eulerWalk(edges, copy(0, homes(clustering)[0]));
  if (edges.length > 0) walk.pop();
  return walk.map((code) => ({ point: code % n, cluster: Math.floor(code / n) }));
}

/** For each point, the cluster that holds it alone. Children come after parents, so it is the last. */
function homes(clustering: Clustering): number[] {
  const homeOf: number[] = [];
  clustering.forEach(({ points }, position) => {
    homeOf[points[0]] = position;
  });
  return homeOf;
}
