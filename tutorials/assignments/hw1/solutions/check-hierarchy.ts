// Exercise 3: the property of being a hierarchy. See handout.md.
import { allPoints, type Point } from "doubling-tsp";
import type { LevelledSpace, Levels } from "./types.ts";

/** Whether `nets` is a hierarchy of the space, whoever built it and however. */
export function isHierarchy({ metric, s }: LevelledSpace, { nets }: Levels): boolean {
  // BEGIN SOLUTION
  const space = allPoints(metric);
  const isSeparated = (net: readonly Point[], i: number): boolean =>
    net.every((u) => net.every((v) => u === v || metric.distance(u, v) > s ** i));
  const covers = (net: readonly Point[], i: number): boolean =>
    space.every((x) => net.some((u) => metric.distance(u, x) <= s ** i));
  const isNested = (net: readonly Point[], i: number): boolean =>
    i === 0 || net.every((u) => nets[i - 1].includes(u));
  // All distances exceed 1, so a level 0 that covers the space is the whole space.
  const endsInOnePoint = nets[nets.length - 1].length === 1;
  return endsInOnePoint && nets.every(isSeparated) && nets.every(covers) && nets.every(isNested);
  // END SOLUTION
}
