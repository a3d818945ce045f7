// The checkers' view of a clustering: that it is the one which its balls carve.
import type { Metric } from "../../src/metric/metric.ts";
import type { Hierarchy } from "../nets/hierarchy.ts";
import type { Ball } from "../partition/partition.ts";
import { ballFaults, firstToCapture } from "../partition/statement-checks.ts";
import type { Cluster, Clustering } from "./cluster.ts";

type Carving = readonly (readonly Ball[])[];

/** Faults unless each point of each H_i has one ball, in order, with a radius in [s^i, 2s^i]. */
export function carvingFaults({ s, nets }: Hierarchy, carving: Carving): string[] {
  if (carving.length !== nets.length)
    return [`${carving.length} levels have balls, not ${nets.length}`];
  return nets.flatMap((net, level) => ballFaults(net, s ** level, carving[level]));
}

/**
 * Faults unless the clusters form a tree in which the balls of each level split the clusters
 * above, down to single points. The order of siblings is free.
 */
export function clusteringFaults(
  metric: Metric,
  carving: Carving,
  clustering: Clustering,
): string[] {
  const [top] = clustering;
  const holdsAll =
    top?.points.length === metric.size && top.points.every((x, position) => x === position);
  if (!holdsAll || top.level !== carving.length - 1 || top.parent !== -1) {
    return ["the first cluster is not the whole space at the top level"];
  }
  return clustering.flatMap((cluster, position) =>
    [
      ...(position === 0 ? [] : parentFaults(clustering, position)),
      ...childFaults(clustering, position),
      ...memberFaults(metric, carving, cluster),
    ].map((fault) => `cluster ${position} ${fault}`),
  );
}

function parentFaults(clustering: Clustering, position: number): string[] {
  const { parent, level } = clustering[position];
  const above = parent < position ? clustering[parent] : undefined;
  if (above?.children.includes(position) && above.level === level + 1) return [];
  return ["is not the child of an earlier cluster, one level up"];
}

function childFaults(clustering: Clustering, position: number): string[] {
  const { level, points, children } = clustering[position];
  if (level < 0)
    return points.length === 1 && children.length === 0 ? [] : ["is not a single point"];
  if (children.some((child) => clustering[child]?.parent !== position)) {
    return ["lists a child that is not its own"];
  }
  const parts = children.map((child) => clustering[child]);
  const members = parts.flatMap((part) => part.points).sort((x, y) => x - y);
  if (points.length === 0 || members.join() !== points.join())
    return ["is not the union of its children"];
  const centres = new Set(parts.map((part) => part.centre));
  return centres.size === parts.length ? [] : ["has two children with one centre"];
}

function memberFaults(
  metric: Metric,
  carving: Carving,
  { level, centre, points }: Cluster,
): string[] {
  return points
    .filter((x) => centre !== (level < 0 ? x : firstToCapture(metric, carving[level] ?? [], x)))
    .map((x) => `holds point ${x}, whose first ball is not that of centre ${centre}`);
}
