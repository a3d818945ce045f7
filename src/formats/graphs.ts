import { type Instance, instanceOf } from "../metric/instance.ts";
import type { Point } from "../metric/metric.ts";
import { graphMetric, type WeightedEdge } from "../metric/shortest-paths.ts";
import { counted } from "../metric/text.ts";
import { type Details, described, pointName } from "./details.ts";
import { differ, evenedOut, refuseNegative, SYMMETRIC_RULES } from "./directions.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import { demand } from "./text.ts";

interface GraphDetails extends Details {
  /** Whether the file says that each edge leads one way only. */
  readonly directed?: boolean;
}

/** The instance whose distances are the shortest paths of a graph with at least `least` points. */
export function graphInstance(
  given: readonly WeightedEdge[],
  details: GraphDetails,
  least = 1,
): Instance {
  const { labels } = details;
  const size = given.reduce(
    (most, [x, y]) => Math.max(most, x + 1, y + 1),
    labels?.length ?? least,
  );
  checkLimit(size, LIMITS.graphPoints, "points for a graph");
  checkLimit(given.length, LIMITS.edges, "edges");
  demand(
    !labels || labels.length === size,
    `found ${counted(labels?.length ?? 0, "label")} for ${counted(size, "point")}`,
  );
  for (const [x, y, length] of given) refuseNegative(x, y, length, details);
  const { edges, warnings } = undirected(size, given, details);
  const integral = edges.every(([, , length]) => Number.isSafeInteger(length));
  const metric = graphMetric(size, edges, (x) => pointName(details, x));
  const reading = `${counted(size, "point")} at their shortest paths along ${counted(edges.length, "edge")}`;
  return described({ ...instanceOf(metric), integral, warnings, reading }, details);
}

/** Two lengths for one pair are parallel edges, unless every edge is listed in both directions. */
function undirected(
  size: number,
  edges: readonly WeightedEdge[],
  details: GraphDetails,
): { edges: readonly WeightedEdge[]; warnings: string[] } {
  const shortest = new Map<number, number>();
  const length = (x: Point, y: Point): number => shortest.get(x * size + y) ?? Infinity;
  for (const [x, y, w] of edges) shortest.set(x * size + y, Math.min(w, length(x, y)));
  const hasReverse = ([x, y]: WeightedEdge): boolean => length(y, x) < Infinity;
  const uneven = edges.find((edge) =>
    hasReverse(edge)
      ? differ(length(edge[0], edge[1]), length(edge[1], edge[0]))
      : details.directed,
  );
  if (!uneven) return { edges, warnings: [] };

  const [x, y] = uneven;
  const [there, back] = [length(x, y), length(y, x)];
  if (!details.symmetric && !details.directed && !edges.every(hasReverse)) {
    const warning =
      `${pointName(details, x)} and ${pointName(details, y)} are joined by edges of ${there} and ` +
      `${back}: edges have no direction, so the shorter serves both ways`;
    return { edges, warnings: [warning] };
  }
  const warnings = [evenedOut({ x, y, there, back }, details)];
  const rule = SYMMETRIC_RULES[details.symmetric ?? "mean"];
  const even = (edge: WeightedEdge): WeightedEdge => {
    const [u, v] = edge;
    return hasReverse(edge) ? [u, v, rule.of(length(u, v), length(v, u))] : edge;
  };
  return { edges: edges.map(even), warnings };
}
