// The checkers' own list of the clusterings that some guesses allow.

import type { Metric, Point } from "../../src/metric/metric.ts";
import { range } from "../../src/statement/oracles.ts";
import type { Members } from "../dynamic-program/oracle.ts";
import type { GuessedBall, Guesses } from "./search.ts";

/** A name for a family of sets that does not depend on their order. */
export function nameOf(sets: readonly (readonly Point[])[]): string {
  return sets.map(String).sort().join(" | ");
}

/** Every way in which a cluster can fall into children, under some choice among the guesses. */
export function childSets(metric: Metric, guesses: Guesses, cluster: Members): Point[][][] {
  if (cluster.level === 0) return [cluster.points.map((x) => [x])];
  const carve = (left: readonly Point[], [ball, ...later]: readonly GuessedBall[]): Point[][][] => {
    if (left.length === 0) return [[]];
    if (!ball) return [];
    const balls = ball.radii.map((h) => left.filter((x) => metric.distance(x, ball.centre) <= h));
    return distinct(balls, String).flatMap((taken) =>
      carve(
        left.filter((x) => !taken.includes(x)),
        later,
      ).map((others) => (taken.length > 0 ? [taken, ...others] : others)),
    );
  };
  return distinct(carve(cluster.points, guesses[cluster.level - 1]), nameOf);
}

/** Every clustering, with parents before children. Each cluster chooses radii for itself. */
export function allClusterings(metric: Metric, guesses: Guesses): Members[][] {
  const below = (cluster: Members): Members[][] =>
    cluster.level < 0
      ? [[cluster]]
      : childSets(metric, guesses, cluster).flatMap((children) =>
          children
            .map((points) => below({ level: cluster.level - 1, points }))
            .reduce((all, more) => all.flatMap((a) => more.map((b) => [...a, ...b])), [[cluster]]),
        );
  return below({ level: guesses.length - 1, points: range(metric.size) });
}

function distinct<T>(items: readonly T[], name: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [name(item), item])).values()];
}
