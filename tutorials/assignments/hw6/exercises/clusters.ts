// Clusterings by brute force, for the conclusions and hypotheses of the first two exercises.
import { closedTour, type Metric, openTour, type Point, type Tour } from "doubling-tsp";
import { oracles } from "doubling-tsp/testing";
import type { Cluster, Clustered, Entry } from "../solutions/types.ts";

const { range, tourLength, unvisited } = oracles;

export function pointsOf(cluster: Cluster): Point[] {
  return typeof cluster === "number" ? [cluster] : cluster.flatMap(pointsOf);
}

/** The points of the cluster, and of each cluster within it. */
export function everyCluster(cluster: Cluster): Point[][] {
  return typeof cluster === "number" ? [] : [pointsOf(cluster), ...cluster.flatMap(everyCluster)];
}

/** All 2^(n−1) of them. */
function unbrokenPaths(cluster: Cluster): Point[][] {
  if (typeof cluster === "number") return [[cluster]];
  const [left, right] = cluster.map(unbrokenPaths);
  return left.flatMap((p) => right.flatMap((q) => [p.concat(q), q.concat(p)]));
}

/** An entry for each unbroken path, the lightest first. */
export function everyEntry(metric: Metric, cluster: Cluster): Entry[] {
  return unbrokenPaths(cluster)
    .map((path) => {
      return {
        from: path[0],
        to: path[path.length - 1],
        weight: tourLength(metric, openTour(path)),
      };
    })
    .sort((a, b) => a.weight - b.weight);
}

export const stateOf = ({ from, to }: Entry): string => `(${from}, ${to})`;

/** A cluster's table, in the order of its states. */
export function tableOf(metric: Metric, cluster: Cluster): Entry[] {
  const heaviestFirst = everyEntry(metric, cluster).reverse();
  const lightest = new Map(heaviestFirst.map((entry) => [stateOf(entry), entry]));
  return [...lightest.values()].sort((a, b) => a.from - b.from || a.to - b.to);
}

export function lightestTour({ metric, root }: Clustered): number {
  return Math.min(...unbrokenPaths(root).map((path) => tourLength(metric, closedTour(path))));
}

/** Shrinking takes a point out of its parent. This puts the sibling in that parent's place. */
export function pruned<I extends Clustered>(input: I): I {
  const prune = (cluster: Cluster): Cluster => {
    if (typeof cluster === "number") return cluster;
    const [first, second] = cluster.map(prune);
    return second === undefined ? first : [first, second];
  };
  const root = prune(input.root);
  return typeof root === "number" ? input : { ...input, root };
}

export function missed(metric: Metric, tour: Tour): string[] {
  return tour.closed ? unvisited(tour, range(metric.size)) : ["the tour is open"];
}

export function revisited({ points }: Tour): string[] {
  return points.filter((x, i) => points.indexOf(x) < i).map((x) => `point ${x} is visited twice`);
}
