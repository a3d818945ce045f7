// Exercise 4: the property of being a sound certificate. See handout.md.
import { allPoints, type Point } from "doubling-tsp";
import type { Certificate, Moat, Space } from "./types.ts";

/** Whether the moats prove the bound, whoever dug them and however. */
export function isSound({ metric }: Space, { moats, bound }: Certificate): boolean {
  // BEGIN SOLUTION
  const total = (some: readonly Moat[]): number => some.reduce((sum, { width }) => sum + width, 0);
  const between = (x: Point, y: Point): Moat[] =>
    moats.filter(({ inside }) => inside.includes(x) !== inside.includes(y));
  const space = allPoints(metric);
  const fit = space.every((x) => space.every((y) => total(between(x, y)) <= metric.distance(x, y)));
  // A tour need not cross a moat that has nothing on one side, and may cross any moat many times.
  const areMoats = moats.every(
    ({ inside, width }) => inside.length > 0 && inside.length < metric.size && width >= 0,
  );
  return areMoats && fit && bound <= 2 * total(moats);
  // END SOLUTION
}
