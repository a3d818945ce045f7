// Exercise 3: a lower bound from moats. See handout.md.
import { allPoints, minimumSpanningTree } from "doubling-tsp";
import type { Moat, Moats, Space } from "./types.ts";

/** Moats that fit, and are worth at least MST(S) plus the longest edge of that tree. */
export function digMoats({ metric }: Space): Moats {
  // BEGIN SOLUTION
  // Kruskal's algorithm in slow motion. Every island widens its moat at the same speed, and two
  // islands merge when their moats touch. Each pair is then `reached` apart in moats, or merged.
  const edges = minimumSpanningTree(metric).toSorted(
    (e, f) => metric.distance(...e) - metric.distance(...f),
  );
  const moats: Moat[] = [];
  let islands = allPoints(metric).map((x) => [x]);
  let reached = 0;
  for (const [x, y] of edges) {
    const width = (metric.distance(x, y) - reached) / 2;
    if (width > 0) moats.push(...islands.map((inside) => ({ inside, width })));
    reached = metric.distance(x, y);
    const touching = islands.filter((island) => island.includes(x) || island.includes(y));
    islands = [...islands.filter((island) => !touching.includes(island)), touching.flat()];
  }
  return { moats };
  // END SOLUTION
}
