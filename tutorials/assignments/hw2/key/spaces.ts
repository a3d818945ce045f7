import { closedTour, edgesOf, type Metric, type Point, pointMetric, type Tour } from "doubling-tsp";
import { buildHierarchy } from "doubling-tsp/lemmas";
import { metrics, orders } from "doubling-tsp/testing";
import fc from "fast-check";
import { climb } from "../solutions/climb.ts";
import type { NetSpace } from "../solutions/types.ts";

export const line = (...places: number[]): Metric => pointMetric(places.map((place) => [place]));

/** Points on a line, which are offered to the nets from the first to the last. */
export function nettedLine(...places: number[]): NetSpace {
  const metric = line(...places);
  return { metric, s: 6, epsilon: 1 / 8, nets: buildHierarchy(metric, 6).nets };
}

/** Clumps whose sites are exactly far enough apart to need level 1 or 2, so that ties are common. */
function clumps(s: number, epsilon: number): fc.Arbitrary<Metric> {
  const sites = [0, s / epsilon, (s * s) / epsilon, (2 * s * s) / epsilon];
  const places = sites.flatMap((site) => [0, 2, 4, s + 2, 3 * s].map((offset) => site + offset));
  return fc.shuffledSubarray(places, { minLength: 4, maxLength: 8 }).map((all) => line(...all));
}

export const netSpaces: fc.Arbitrary<NetSpace> = fc
  .tuple(fc.constantFrom(6, 6, 7, 10), fc.constantFrom(1 / 8, 1 / 8, 1 / 16))
  .chain(([s, epsilon]) =>
    fc
      .oneof(metrics({ minSize: 4, maxSize: 8, least: 2, spread: 3000, whole: true }), {
        weight: 3,
        arbitrary: clumps(s, epsilon),
      })
      .chain((metric) =>
        orders(metric).map((order) => {
          return { metric, s, epsilon, nets: buildHierarchy(metric, s, order).nets };
        }),
      ),
  );

/** The tour with each step replaced by the reference answer to exercise 2, unless it is `kept`. */
export function climbed(
  space: NetSpace,
  tour: Tour,
  kept: (x: Point, y: Point) => boolean = () => false,
): Tour {
  const points = edgesOf(tour).flatMap((pair) => {
    const path = kept(...pair) ? pair : climb({ ...space, pair }).tour.points;
    return path.filter((x, i) => x !== path[i - 1]).slice(0, -1);
  });
  return closedTour(points);
}
