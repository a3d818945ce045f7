// Exercise 3: tidying a net-respecting tour. See handout.md.
import { closedTour, type Point } from "doubling-tsp";
import { isRespectful } from "./respect.ts";
import type { NetTour, Route } from "./types.ts";

/** A net-respecting tour that is no heavier, and has nothing left to spare. */
export function tidy(input: NetTour): Route {
  // BEGIN SOLUTION
  // Either move may make room for the other. Both remove a visit, so this ends.
  let points = input.tour.points;
  for (;;) {
    const shorter = withoutSpareVisit(input, points) ?? withoutRepeatedStep(points);
    if (!shorter) return { tour: closedTour(points) };
    points = shorter;
  }
  // END SOLUTION
}

// BEGIN SOLUTION
function withoutSpareVisit(input: NetTour, points: readonly Point[]): Point[] | undefined {
  const n = points.length;
  const spare = points.findIndex((x, i) => {
    const isRepeated = points.indexOf(x) !== points.lastIndexOf(x);
    return isRepeated && isRespectful(input, points[(i + n - 1) % n], points[(i + 1) % n]);
  });
  return spare < 0 ? undefined : points.toSpliced(spare, 1);
}

/** Lemma 1.4: u v … u v becomes u … v, with the part between reversed. No step is new. */
function withoutRepeatedStep(points: readonly Point[]): Point[] | undefined {
  for (let j = 1; j < points.length; j++) {
    const next = points[(j + 1) % points.length];
    const i = points.findIndex((u, k) => k < j && u === points[j] && points[k + 1] === next);
    if (i < 0) continue;
    const between = points.slice(i + 1, j).reverse();
    return [...points.slice(0, i + 1), ...between, ...points.slice(j + 2)];
  }
  return undefined;
}
// END SOLUTION
