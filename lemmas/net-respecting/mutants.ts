import { edgesOf, openTour } from "../../src/graph/tour.ts";
import { tourAlong } from "../../src/graph/walk.ts";
import { levelOf, type NetSpace, netAt } from "../../src/metric/levels.ts";
import { nearest, type Point } from "../../src/metric/metric.ts";
import { bound } from "../../src/statement/conclusions.ts";
import { tourLength } from "../../src/statement/oracles.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import { line } from "../../src/testing/spaces.ts";
import { withNets } from "../nets/cases.ts";
import { type Converted, makeNetRespecting, type NetRespectingInput } from "./convert.ts";

/** The conversion, with another path in place of each edge. */
function routing(
  pathFor: (space: NetSpace, x: Point, y: Point) => Point[],
): (input: NetRespectingInput) => Converted {
  return (input) => {
    const { points, closed } = input.tour;
    const onward = edgesOf(input.tour).flatMap(([x, y]) => pathFor(input, x, y));
    return { tour: tourAlong([points[0], ...onward], closed) };
  };
}

/** x′ and y′: the ends of the middle edge. */
function coveringPoints({ metric, hierarchy, epsilon }: NetSpace, x: Point, y: Point): Point[] {
  const net = netAt(metric, hierarchy, levelOf(2 * epsilon * metric.distance(x, y), hierarchy.s));
  return [x, y].map((end) => nearest(metric, end, net));
}

/** Mistakes in Lemma 1.6. */
export const mutants: Record<string, Mutant<NetRespectingInput, Converted>> = {
  "level-from-epsilon": {
    mistake: "Climbs only to scale εℓ, so that the middle edge can grow into the next level.",
    construct: (input) => makeNetRespecting({ ...input, epsilon: input.epsilon / 2 }),
    pinned: () => ({ ...withNets(line(0, 310, 290, 5, 285)), tour: openTour([3, 4]) }),
  },
  "no-recursion": {
    mistake: "Leaves the two legs as they are, although they may be long themselves.",
    construct: routing((space, x, y) => [x, ...coveringPoints(space, x, y), y]),
    pinned: () => ({ ...withNets(line(0, 100, 103, 2000)), tour: openTour([2, 3]) }),
  },
  "drops-the-legs": {
    mistake: "Moves the ends of each edge to the net, and does not go back for them.",
    construct: routing(coveringPoints),
  },
  "one-level-too-high": {
    mistake: "Rounds the level up, so that the detours are up to s times too long.",
    construct: (input) =>
      makeNetRespecting({ ...input, epsilon: input.epsilon * input.hierarchy.s }),
    pinned: () => ({ ...withNets(line(0, 100, 30, 70)), tour: openTour([2, 3]) }),
  },
  "four-epsilon": {
    mistake: "Counts the two legs, but forgets that the middle edge grows by as much again.",
    conclusion: bound("sharper", "w(T′) ≤ (1 + 4ε)·w(T)", ({ metric, epsilon, tour }, w) => ({
      lhs: tourLength(metric, w.tour),
      rhs: (1 + 4 * epsilon) * tourLength(metric, tour),
    })),
    pinned: () => ({ ...withNets(line(0, 216, 36, 180)), tour: openTour([2, 3]) }),
  },
};
