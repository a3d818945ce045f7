import { Heap } from "../../../metric/heap.ts";
import { Contraction, type End } from "../../common/contraction.ts";
import type { Subproblem } from "./subproblem.ts";

/** Two clusters made one. */
export interface Merge {
  readonly left: number;
  readonly right: number;
  /** How many points they hold together. */
  readonly size: number;
  /** The edges between them, each by its end in `left`. */
  readonly joints: readonly End[];
}

/** Clusters 0 to size − 1 are the points, and merge i makes cluster size + i. */
export interface MergeTree {
  readonly merges: readonly Merge[];
  /** For each cluster, its portals. */
  readonly portals: readonly (readonly End[])[];
}

/**
 * Refines the clustering of a subproblem to a binary tree, so that tables are joined two at a time.
 *
 * Levels are merged from the bottom up. Among siblings, the pair that shares the largest part of
 * its portals goes first, because a cluster with few portals has few states.
 */
export function mergeTree({ size, pointAt, level }: Subproblem): MergeTree {
  const clusters = new Contraction(size, pointAt);
  const { boundaries, clusterAt } = clusters;
  const merges: Merge[] = [];
  const sizeOf = new Int32Array(2 * size).fill(1);
  const merged = new Uint8Array(2 * size);
  const partner = new Int32Array(2 * size);
  const queue = new Heap();

  const choosePartner = (cluster: number): void => {
    const own = boundaries[cluster];
    const shared = clusters.sharedWith(cluster);
    let best = Infinity;
    for (const end of own) {
      const other = clusterAt[end ^ 1];
      // The share is at most 1/2, so it only decides within a level.
      const turn = level[end >> 1] - shared[other] / (own.length + boundaries[other].length);
      if (turn >= best) continue;
      best = turn;
      partner[cluster] = other;
    }
    queue.push(best, cluster);
  };

  const merge = (left: number, right: number): number => {
    const cluster = boundaries.length;
    const joints = clusters.unite(left, right);
    merged[left] = merged[right] = 1;
    sizeOf[cluster] = sizeOf[left] + sizeOf[right];
    merges.push({ left, right, size: sizeOf[cluster], joints });
    return cluster;
  };

  for (let x = 0; x < size; x++) choosePartner(x);
  while (merges.length < size - 1) {
    const cluster = queue.pop();
    if (merged[cluster]) continue;
    choosePartner(merged[partner[cluster]] ? cluster : merge(cluster, partner[cluster]));
  }
  return { merges, portals: boundaries };
}

/**
 * For each edge, 1 if it may be used. The tour's edges may; the others are admitted, cheapest first,
 * while no cluster gets more than m portals.
 */
export function admittedEdges(subproblem: Subproblem, { portals }: MergeTree): Uint8Array {
  const { size, pointAt, price, caps } = subproblem;
  const admitted = new Uint8Array(pointAt.length / 2).fill(1);
  // Usually no cluster comes near the cap.
  if (portals.every(({ length }) => length <= caps.portals)) return admitted;

  const crossed = Array.from(admitted, (): number[] => []);
  portals.forEach((ends, cluster) => {
    for (const end of ends) crossed[end >> 1].push(cluster);
  });
  const portalCount = new Int32Array(2 * size);
  const priceOf = (edge: number): number => price[2 * edge] + price[2 * edge + 1];
  const edges = [...admitted.keys()];
  const others = edges.splice(size).sort((a, b) => priceOf(a) - priceOf(b));
  for (const edge of [...edges, ...others]) {
    const overflows = crossed[edge].some((cluster) => portalCount[cluster] >= caps.portals);
    if (edge >= size && overflows) admitted[edge] = 0;
    else for (const cluster of crossed[edge]) portalCount[cluster]++;
  }
  return admitted;
}
