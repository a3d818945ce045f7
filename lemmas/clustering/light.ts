// The one checker of light labelled walks. It judges Lemma 3.1's walks and Lemma 3.2's alike, and
// shares no code with either: it finds the portals again from their definition.
import type { Point } from "../../src/metric/metric.ts";
import { lengthOf, range } from "../../src/statement/oracles.ts";
import type { Clustering } from "./cluster.ts";
import type { LabelledWalk, PortalRule, Visit } from "./portals.ts";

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
