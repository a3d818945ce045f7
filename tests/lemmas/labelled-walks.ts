import type { Clustering } from "../../lemmas/clustering/cluster.ts";
import { portalTable } from "../../lemmas/clustering/oracle.ts";
import type { PortalRule } from "../../lemmas/clustering/portals.ts";
import { Heap } from "../../src/metric/heap.ts";
import { range } from "../../src/statement/oracles.ts";

/**
 * The lightest r-light labelled walk, straight from the definition: a shortest path through
 * (point, label, visited points, crossings of each cluster). It may wander as it likes.
 */
export function lightestLabelledWalk(rule: PortalRule, clustering: Clustering, r: number): number {
  const { metric } = rule;
  const portalAt = portalTable(rule);
  const portals = clustering.map(({ level, points }) => points.map((x) => portalAt(x, level)));
  const home = clustering.findIndex(({ level, points }) => level < 0 && points[0] === 0);
  const stops = [{ point: 0, label: home, visited: 0, crossings: clustering.map(() => 0) }];
  const heap = new Heap();
  const settled = new Set<string>();
  for (heap.push(0, 0); heap.size > 0; ) {
    const cost = heap.topKey;
    const stop = stops[heap.pop()];
    const { point, label, crossings } = stop;
    const { level, points, parent, children } = clustering[label];
    const visited = stop.visited | (level < 0 && points[0] === point ? 1 << point : 0);
    if (point === 0 && label === home && visited === 2 ** metric.size - 1) return cost;
    const key = `${point} ${label} ${visited} ${crossings.join("")}`;
    if (settled.has(key)) continue;
    settled.add(key);
    for (const to of range(metric.size)) {
      const next = { ...stop, point: to, visited };
      if (to !== point) heap.push(cost + metric.distance(point, to), stops.push(next) - 1);
    }
    for (const to of parent < 0 ? children : [parent, ...children]) {
      const crossed = to === parent ? label : to;
      if (crossings[crossed] >= r || !portals[crossed].includes(point)) continue;
      const more = crossings.with(crossed, crossings[crossed] + 1);
      heap.push(cost, stops.push({ point, label: to, visited, crossings: more }) - 1);
    }
  }
  return Infinity;
}
