// Lemmas 1.4 and 1.9 each read the whole walk. Kept as a multigraph, it needs only local changes,
// and one Euler walk at the end.

import { eulerWalk, unpaired } from "../../../src/graph/euler.ts";
import { minimumSpanningTree, treeJoin } from "../../../src/graph/spanning-tree.ts";
import { type Edge, edgesOf, type Tour } from "../../../src/graph/tour.ts";
import type { Metric, Point } from "../../../src/metric/metric.ts";
import { seededRandom } from "../../../src/metric/random.ts";
import type { Clustering } from "../../clustering/cluster.ts";
import { clusterHierarchically } from "../../clustering/fast/cluster.ts";
import { type LabelledWalk, type PortalRule, portalFor } from "../../clustering/portals.ts";
import { homes, type SparsePartition, type SparsePartitionInput } from "../sparse-partition.ts";
import { validCarving } from "../valid-radii.ts";

/** A labelled walk as a connected multigraph with even degrees. Both lists go by cluster. */
interface Routes {
  /** The steps between points that carry each cluster's label. */
  readonly moves: readonly (readonly Edge[])[];
  /** The portal of each crossing of each cluster. */
  readonly crossings: readonly (readonly Point[])[];
}

/**
 * Lemma 3.1: a sparse tour admits a clustering on which a light tour is not much longer.
 *
 * @example
 * ```ts
 * import { closedTour, pointMetric } from "doubling-tsp";
 * import { buildHierarchy, partitionSparsely } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [2], [4], [20], [22], [24]]);
 * const space = { metric, hierarchy: buildHierarchy(metric, 6), epsilon: 1 / 8 };
 * const tour = closedTour([0, 3, 1, 4, 2, 5]);
 * const limits = { depth: 1, r: 2, ddim: 1, threshold: 20, seed: 1 };
 * const { clustering, walk } = partitionSparsely({ ...space, ...limits, tour });
 * // The tour crossed between the two rows six times. Now it visits each row in one go.
 * const rows = walk.filter(({ cluster }) => clustering[cluster].level < 0).map(({ point }) => point < 3);
 * rows.filter((row, i) => row !== rows.at(i - 1)).length; // => 2
 * ```
 */
export function partitionSparsely(input: SparsePartitionInput): SparsePartition {
  const { metric, hierarchy, tour, r, seed } = input;
  const carving = validCarving(metric, hierarchy, input, seededRandom(seed));
  const clustering = clusterHierarchically(metric, carving);
  const light = patchCrowded(
    metric,
    clustering,
    cancelRepeats(reroute(input, clustering, tour)),
    r,
  );
  return { carving, clustering, walk: walkAlong(clustering, light) };
}

/** Each edge climbs from both ends, portal by portal, until one cluster holds both. */
function reroute(rule: PortalRule, clustering: Clustering, tour: Tour): Routes {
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
 * Lemma 1.4 on the crossings. Of three at one portal, two go the same way and cancel, at
 * no cost. One is left where their number was odd, and two where it was even.
 */
function cancelRepeats({ moves, crossings }: Routes): Routes {
  const cancel = (portals: readonly Point[]): Point[] => {
    const odd = unpaired(portals);
    return [...new Set(portals)].flatMap((portal) =>
      odd.has(portal) ? [portal] : [portal, portal],
    );
  };
  return { moves, crossings: crossings.map(cancel) };
}

/**
 * Lemma 1.9 on each cluster that is crossed more than r times. A tree on its used portals
 * and a tree join mend each side, under that side's label, so no other cluster is crossed anew.
 */
function patchCrowded(metric: Metric, clustering: Clustering, routes: Routes, r: number): Routes {
  const moves = routes.moves.map((edges) => [...edges]);
  const crossings = routes.crossings.map((portals, cluster) => {
    if (portals.length <= r) return portals;
    const tree = minimumSpanningTree(metric, [...new Set(portals)]);
    const patch = [...tree, ...treeJoin(tree, unpaired([...tree.flat(), ...portals]))];
    moves[cluster].push(...patch);
    moves[clustering[cluster].parent].push(...patch);
    return [portals[0], portals[0]];
  });
  return { moves, crossings };
}

/** An Euler walk of the routes, from point 0 under its own label. */
function walkAlong(clustering: Clustering, { moves, crossings }: Routes): LabelledWalk {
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
