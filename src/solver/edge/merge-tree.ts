import { Heap } from "../../graph/heap.ts";
import { type End, endsByPoint, type Piece } from "./piece.ts";

/** Two clusters made one. */
export interface Merge {
  readonly left: number;
  readonly right: number;
  /** How many points they hold together. */
  readonly size: number;
  /** The edges between them, each by its end in `left`. */
  readonly joints: readonly End[];
  /** How many edges leave the two. */
  readonly portals: number;
}

/**
 * Refines the clustering of a piece to a binary tree, so that tables are joined two at a time.
 * Clusters 0 to size − 1 are the points, and merge i makes cluster size + i.
 *
 * Levels are merged from the bottom up. Among siblings, the pair that shares the largest part of
 * its portals goes first, because a cluster with few portals has few states.
 */
export function mergeTree(piece: Piece): Merge[] {
  const { size, level } = piece;
  const merges: Merge[] = [];
  const portals = endsByPoint(piece);
  const clusterAt = piece.pointAt.slice();
  const sizeOf = new Int32Array(2 * size).fill(1);
  const merged = new Uint8Array(2 * size);
  const partner = new Int32Array(2 * size);
  const shared = new Int32Array(2 * size);
  const queue = new Heap();

  const choosePartner = (cluster: number): void => {
    const own = portals[cluster];
    let best = Infinity;
    for (const end of own) shared[clusterAt[end ^ 1]]++;
    for (const end of own) {
      const other = clusterAt[end ^ 1];
      // The share is at most 1/2, so it only decides within a level.
      const turn = level[end >> 1] - shared[other] / (own.length + portals[other].length);
      if (turn >= best) continue;
      best = turn;
      partner[cluster] = other;
    }
    for (const end of own) shared[clusterAt[end ^ 1]] = 0;
    queue.push(best, cluster);
  };

  const merge = (left: number, right: number): number => {
    const cluster = portals.length;
    const joints: End[] = [];
    const outward: End[] = [];
    for (const end of portals[left]) (clusterAt[end ^ 1] === right ? joints : outward).push(end);
    for (const end of portals[right]) if (clusterAt[end ^ 1] !== left) outward.push(end);
    for (const end of outward) clusterAt[end] = cluster;
    portals.push(outward);
    merged[left] = merged[right] = 1;
    sizeOf[cluster] = sizeOf[left] + sizeOf[right];
    merges.push({ left, right, size: sizeOf[cluster], joints, portals: outward.length });
    return cluster;
  };

  for (let x = 0; x < size; x++) choosePartner(x);
  while (merges.length < size - 1) {
    const cluster = queue.pop();
    if (merged[cluster]) continue;
    choosePartner(merged[partner[cluster]] ? cluster : merge(cluster, partner[cluster]));
  }
  return merges;
}
