import { allPoints, nearest, type Point } from "doubling-tsp";
import { type PropertyKey, pointIn } from "doubling-tsp/course";
import { structure } from "doubling-tsp/testing";
import * as z from "zod";
import { netHypotheses, radiiAt } from "../exercises/lottery.ts";
import type { Centres, Partition } from "../solutions/types.ts";
import { centred, line } from "./spaces.ts";

/** Gives each point to the first ball that holds it, or to the nearest net point if none does. */
function carved({ metric, net }: Centres, radius: (turn: number, x: Point) => number): Partition {
  const first = (x: Point): Point | undefined =>
    net.find((u, turn) => metric.distance(u, x) <= radius(turn, x));
  return { centreOf: allPoints(metric).map((x) => first(x) ?? nearest(metric, x, net)) };
}

/** A fault for each net point whose cluster no radius cuts out of what the earlier ones left. */
function carvingFaults({ metric, a, net }: Centres, { centreOf }: Partition): string[] {
  return net.flatMap((u, turn) => {
    const left = allPoints(metric).filter((x) => !net.slice(0, turn).includes(centreOf[x]));
    const fits = (r: number): boolean =>
      left.every((x) => metric.distance(u, x) <= r === (centreOf[x] === u));
    return radiiAt(a).some(fits)
      ? []
      : `no radius from ${a} to ${2 * a - 1} gives the cluster of ${u}`;
  });
}

export const carvingKey: PropertyKey<Centres, Partition> = {
  cases: centred,
  examples: [
    // With the largest radii, the first ball swallows the second net point.
    { metric: line(0, 3), a: 2, net: [0, 1] },
    { metric: line(0), a: 1, net: [0] },
  ],
  hypotheses: netHypotheses(({ a }) => a),
  pointFields: ["net"],
  witness: ({ metric }) => z.object({ centreOf: z.array(pointIn(metric)).length(metric.size) }),
  conclusions: { isCarving: structure("printed", "some radii give it", carvingFaults) },
  correct: {
    largest: { construct: (input) => carved(input, () => 2 * input.a - 1) },
    least: { construct: (input) => carved(input, () => input.a) },
    rising: { construct: (input) => carved(input, (turn) => input.a + ((turn + 1) % input.a)) },
    falling: { construct: (input) => carved(input, (turn) => 2 * input.a - 1 - (turn % input.a)) },
  },
  mutants: {
    "nearest-wins": {
      mistake: "It gives each point to the nearest net point.",
      construct: (input) => carved(input, () => 0),
    },
    "last-wins": {
      mistake: "It gives each point to the last ball that holds it.",
      construct: (input) => carved({ ...input, net: input.net.toReversed() }, () => input.a),
    },
    "one-too-wide": {
      mistake: "It can draw the radius 2a.",
      construct: (input) => carved(input, () => 2 * input.a),
    },
    "open-balls": {
      mistake: "Its balls lack the points at exactly their radius.",
      construct: (input) => carved(input, () => input.a - 1),
    },
    "redraws-for-each-point": {
      mistake: "It draws a ball's radius afresh for each point that it tests.",
      construct: (input) => carved(input, (turn, x) => input.a + ((turn + x) % 2) * (input.a - 1)),
    },
  },
  disguise: (witness) => witness,
  wrong: [
    { mistake: "allows the radius 2a", edits: [["radius < 2 * a", "radius <= 2 * a"]], marks: 12 },
    {
      mistake: "tests each point by itself",
      edits: [["(u, x) > radius", "(u, x) > a"]],
      marks: 12,
    },
    {
      mistake: "checks only that clusters are small",
      edits: [["(u, x) > radius", "(u, x) >= 0"]],
      marks: 3,
    },
    {
      mistake: "wants each net point in its own cluster",
      edits: [["return radius", "return centreOf[u] === u && radius"]],
      marks: 0,
    },
    { mistake: "wants balls to avoid earlier clusters", edits: [["> turn", "!== turn"]], marks: 0 },
  ],
};
