import { MOST_EDGES } from "./graph.ts";
import type { Merge } from "./merge-tree.ts";
import type { Piece } from "./piece.ts";

/**
 * For each edge, 1 if it may be used. The tour's edges may; the others are admitted, cheapest first,
 * while no cluster gets more than m portals.
 */
export function admittedEdges(piece: Piece, merges: readonly Merge[]): Uint8Array {
  const { size, pointAt, price, caps } = piece;
  const admitted = new Uint8Array(pointAt.length / 2).fill(1);
  // Usually no cluster, and no single point, comes near the cap.
  const most = merges.reduce((count, { portals }) => Math.max(count, portals), MOST_EDGES);
  if (most <= caps.portals) return admitted;

  const parent = new Int32Array(2 * size);
  merges.forEach(({ left, right }, i) => {
    parent[left] = parent[right] = size + i;
  });
  const portalCount = new Int32Array(2 * size);
  const priceOf = (edge: number): number => price[2 * edge] + price[2 * edge + 1];
  const edges = [...admitted.keys()];
  const others = edges.splice(size).sort((a, b) => priceOf(a) - priceOf(b));
  for (const edge of [...edges, ...others]) {
    // Climb from both ends until they meet. A parent has a larger number than its children.
    const crossed: number[] = [];
    for (let a = pointAt[2 * edge], b = pointAt[2 * edge + 1]; a !== b; ) {
      crossed.push(Math.min(a, b));
      if (a < b) a = parent[a];
      else b = parent[b];
    }
    if (edge >= size && crossed.some((cluster) => portalCount[cluster] >= caps.portals)) {
      admitted[edge] = 0;
    } else {
      for (const cluster of crossed) portalCount[cluster]++;
    }
  }
  return admitted;
}
