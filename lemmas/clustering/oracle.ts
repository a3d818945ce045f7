// The checkers' own view of clusters, portals and light walks, straight from their definitions.
import type { Hierarchy } from "../../src/metric/levels.ts";
import type { Metric, Point } from "../../src/metric/metric.ts";
import { lengthOf, range } from "../../src/statement/oracles.ts";
import { ballFaults, firstToCapture } from "../partition/oracle.ts";
import type { Carving, Cluster, Clustering } from "./cluster.ts";
import type { LabelledWalk, PortalRule, Visit } from "./portals.ts";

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

/**
 * Every way in which `walk` fails to be a light tour of the clustering, in words. A light tour
 * visits each point under its own label, switches labels only at portals, and crosses no cluster
 * more than r times. The last visit leads back to the first.
 */
export function lightnessFaults(
  rule: PortalRule,
  clustering: Clustering,
  walk: LabelledWalk,
  r: number,
): string[] {
  const overCrossed = crossingCounts(clustering, walk).flatMap((count, cluster) =>
    count > r ? [`cluster ${cluster} is crossed ${count} times`] : [],
  );
  return [
    ...missedPoints(clustering, walk),
    ...illegalSteps(rule, clustering, walk),
    ...overCrossed,
  ];
}

/** A fault for each point that the walk does not visit under the label of its own cluster. */
export function missedPoints(clustering: Clustering, walk: LabelledWalk): string[] {
  const atHome = walk.filter(({ point, cluster }) => {
    const label = clustering[cluster];
    return label?.level === -1 && label.points[0] === point;
  });
  const visited = new Set(atHome.map((visit) => visit.point));
  const missed = clustering[0].points.filter((x) => !visited.has(x));
  return missed.map((x) => `point ${x} is not visited under its own label`);
}

/** A fault for each step that neither keeps its label nor crosses one cluster at a portal. */
export function illegalSteps(
  rule: PortalRule,
  clustering: Clustering,
  walk: LabelledWalk,
): string[] {
  const portalAt = portalTable(rule);
  return labelledSteps(walk).flatMap(([from, to], step) => {
    const isPoint =
      Number.isInteger(from.point) && from.point >= 0 && from.point < rule.metric.size;
    if (!isPoint || !clustering[from.cluster])
      return [`visit ${step} names no point or no cluster`];
    if (from.cluster === to.cluster) return [];
    if (from.point !== to.point) return [`step ${step} changes both its point and its label`];
    const crossed = crossedBy(clustering, from, to);
    if (crossed === undefined) return [`step ${step} is not between a cluster and its parent`];
    const { points, level } = clustering[crossed];
    if (points.some((x) => portalAt(x, level) === from.point)) return [];
    return [`step ${step} crosses cluster ${crossed} at ${from.point}, which is not its portal`];
  });
}

/** How many times the walk crosses each cluster. */
export function crossingCounts(clustering: Clustering, walk: LabelledWalk): number[] {
  const counts = clustering.map(() => 0);
  for (const [from, to] of labelledSteps(walk)) {
    const crossed = crossedBy(clustering, from, to);
    if (crossed !== undefined) counts[crossed]++;
  }
  return counts;
}

/** The weight of a labelled walk. Switching labels is free. */
export function walkLength({ metric }: Pick<PortalRule, "metric">, walk: LabelledWalk): number {
  return lengthOf(
    metric,
    labelledSteps(walk).map(([from, to]) => [from.point, to.point]),
  );
}

/** p_level(x) from its definition: the first of x's nearest points in the net `depth` levels down. */
export function portalTable({
  metric,
  hierarchy,
  depth,
}: PortalRule): (x: Point, level: number) => Point {
  const tables = new Map<number, Point[]>();
  return (x, level) => {
    if (level < depth) return x;
    const net = hierarchy.nets[level - depth];
    const table =
      tables.get(level) ??
      range(metric.size).map((y) =>
        net.reduce((best, u) => (metric.distance(y, u) < metric.distance(y, best) ? u : best)),
      );
    tables.set(level, table);
    return table[x];
  };
}

function labelledSteps(walk: LabelledWalk): [Visit, Visit][] {
  return walk.map((visit, i) => [visit, walk[(i + 1) % walk.length]]);
}

/** The cluster that a step enters from its parent or leaves for its parent, if there is one. */
function crossedBy(clustering: Clustering, from: Visit, to: Visit): number | undefined {
  if (clustering[from.cluster]?.parent === to.cluster) return from.cluster;
  return clustering[to.cluster]?.parent === from.cluster ? to.cluster : undefined;
}
