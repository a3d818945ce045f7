// What the checkers know about nets, straight from the definitions.
import type { Tour } from "../graph/tour.ts";
import type { Metric, Point } from "../metric/metric.ts";
import { range, stepsOf } from "./oracles.ts";
import { optimalTourOf, optimumOf } from "./oracles-optimum.ts";

/** The sets H_0, …, H_L and their ratio, not yet known to be nets. */
export interface Levels {
  readonly s: number;
  readonly nets: readonly (readonly Point[])[];
}

/** All that "net-respecting" depends on. */
export interface Netted {
  readonly metric: Metric;
  readonly hierarchy: Levels;
  readonly epsilon: number;
}

/** Beyond this many points a checker does without d_NR, which takes cubic time. */
const PATHS_REACH = 64;

/** A fault for each pair of `net` that is not more than b apart. */
export function crowdedPairs(metric: Metric, net: readonly Point[], b: number): string[] {
  return net.flatMap((u, i) =>
    net
      .filter((v, j) => j > i && !(metric.distance(u, v) > b))
      .map((v) => `points ${u} and ${v} are within ${b} of each other`),
  );
}

/** A fault for each of `points` that has no centre within `radius`. */
export function uncoveredPoints(
  metric: Metric,
  points: readonly Point[],
  centres: readonly Point[],
  radius: number,
): string[] {
  return points
    .filter((x) => !centres.some((u) => metric.distance(u, x) <= radius))
    .map((x) => `point ${x} has no centre within ${radius}`);
}

/** A fault for each point of a net that the net below it lacks. */
export function unnestedPoints({ nets }: Levels): string[] {
  return nets.slice(1).flatMap((net, i) => {
    const below = new Set(nets[i]);
    return net
      .filter((u) => !below.has(u))
      .map((u) => `point ${u} is in H_${i + 1} but not H_${i}`);
  });
}

const verdicts = new WeakMap<Levels, { metric: Metric; holds: boolean }>();

/** Whether each H_i is an s^i-net, they are nested, H_0 is the space and H_L a single point. */
export function isHierarchy(metric: Metric, levels: Levels): boolean {
  const earlier = verdicts.get(levels);
  if (earlier?.metric === metric) return earlier.holds;
  const { s, nets } = levels;
  const space = range(metric.size);
  const holds =
    s > 1 &&
    nets[0]?.length === metric.size &&
    nets[0].every((u) => space[u] === u) &&
    nets[nets.length - 1].length === 1 &&
    unnestedPoints(levels).length === 0 &&
    nets.every((net, i) => crowdedPairs(metric, net, s ** i).length === 0) &&
    nets.every((net, i) => uncoveredPoints(metric, space, net, s ** i).length === 0);
  verdicts.set(levels, { metric, holds });
  return holds;
}

/** Nested nets by the definition alone: from the top down, each takes all the points that fit. */
export function greedyLevels(metric: Metric, s: number): Levels {
  const space = range(metric.size);
  let L = 0;
  while (uncoveredPoints(metric, space, [0], s ** L).length > 0) L++;
  const net: Point[] = [];
  const nets: Point[][] = [];
  for (let i = L; i >= 0; i--) {
    for (const x of space) if (net.every((u) => metric.distance(u, x) > s ** i)) net.push(x);
    nets[i] = [...net];
  }
  return { s, nets };
}

/** The first level i ≥ 1 with s^i ≤ ε·d(x, y) whose net lacks x or y, if there is one. */
function levelLacking(
  { metric, hierarchy, epsilon }: Netted,
  x: Point,
  y: Point,
): number | undefined {
  const { s, nets } = hierarchy;
  for (let i = 1; s ** i <= epsilon * metric.distance(x, y); i++) {
    if (!nets[i]?.includes(x) || !nets[i].includes(y)) return i;
  }
  return undefined;
}

/** Whether the edge (x, y) is net-respecting. */
export function isNetRespectingEdge(space: Netted, x: Point, y: Point): boolean {
  return levelLacking(space, x, y) === undefined;
}

/** A fault for each step of the tour that is not net-respecting. */
export function disrespectfulSteps(space: Netted, tour: Tour): string[] {
  return stepsOf(tour)
    .filter(([x, y]) => !isNetRespectingEdge(space, x, y))
    .map(([x, y]) => `step ${x} → ${y} needs both ends in H_${levelLacking(space, x, y)}`);
}

const closures = new WeakMap<Levels, { metric: Metric; epsilon: number; dNR: Metric }>();

/** d_NR by Floyd and Warshall's algorithm, or `undefined` if the space is too large. */
export function netRespectingDistances(space: Netted): Metric | undefined {
  const { metric, hierarchy, epsilon } = space;
  if (metric.size > PATHS_REACH) return undefined;
  const earlier = closures.get(hierarchy);
  if (earlier?.metric === metric && earlier.epsilon === epsilon) return earlier.dNR;
  const points = range(metric.size);
  const d = points.map((x) =>
    points.map((y) => (isNetRespectingEdge(space, x, y) ? metric.distance(x, y) : Infinity)),
  );
  for (const via of points) {
    for (const x of points) {
      for (const y of points) d[x][y] = Math.min(d[x][y], d[x][via] + d[via][y]);
    }
  }
  const dNR: Metric = { size: metric.size, distance: (x, y) => d[x][y] };
  closures.set(hierarchy, { metric, epsilon, dNR });
  return dNR;
}

/** w(OPT^NR(points)), or `undefined` if it is out of reach. */
export function netRespectingOptimumOf(
  space: Netted,
  points?: readonly Point[],
): number | undefined {
  const dNR = netRespectingDistances(space);
  return dNR && optimumOf(dNR, points);
}

/** OPT^NR(points) itself, edge by edge, or `undefined` if it is out of reach. */
export function netRespectingTourOf(space: Netted, points: readonly Point[]): Tour | undefined {
  const dNR = netRespectingDistances(space);
  const best = dNR && optimalTourOf(dNR, points);
  if (!dNR || !best) return undefined;
  const path = (x: Point, y: Point): Point[] => {
    if (x === y) return [];
    const via = range(dNR.size).map((z) =>
      z !== x && isNetRespectingEdge(space, x, z)
        ? space.metric.distance(x, z) + dNR.distance(z, y)
        : Infinity,
    );
    return [x, ...path(via.indexOf(Math.min(...via)), y)];
  };
  const stops = stepsOf(best).flatMap(([x, y]) => path(x, y));
  return stops.length > 0 ? { points: stops, closed: true } : best;
}
