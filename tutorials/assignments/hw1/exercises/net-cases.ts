import { allPoints, nearest, type Point } from "doubling-tsp";
import type { SpecifyGenerator } from "doubling-tsp/course";
import { structure } from "doubling-tsp/testing";
import * as z from "zod";
import type { OwnedNet, ScaledSpace } from "../solutions/types.ts";
import { crowded, uncovered } from "./nets.ts";

/** Offers each point in turn, and adds it if `joins` says so. Owners are nearest net points. */
function netBy({ metric }: ScaledSpace, joins: (distances: number[]) => boolean): OwnedNet {
  const net: Point[] = [];
  for (const x of allPoints(metric)) {
    if (joins(net.map((u) => metric.distance(u, x)))) net.push(x);
  }
  return { net, owner: allPoints(metric).map((x) => nearest(metric, x, net)) };
}

export const netCases: SpecifyGenerator<ScaledSpace, OwnedNet> = {
  kind: "specify",
  writes: "generator",
  id: "net-cases",
  title: "Cases that expose wrong nets",
  stars: 2,
  calls: "netCase",
  hints: [
    "For each mutant, find by hand three points on a line that it gets wrong.",
    "Large random distances never equal b, and points in left-to-right order hide one of the mistakes.",
    "Take b = 2 or 3, and six distinct whole places from 0 to 9 on a line, in shuffled order.",
  ],
  runs: 40,
  mostPoints: 6,
  fields: () => z.object({ b: z.int() }),
  hypotheses: { positiveScale: { says: "b is at least 1", holds: ({ b }) => b >= 1 } },
  conclusions: {
    isNet: structure("printed", "the net is a b-net", ({ metric, b }, { net }) => [
      ...crowded(metric, net, b),
      ...uncovered(metric, net, b),
    ]),
    nearestOwns: structure(
      "printed",
      "each point's owner is a nearest net point",
      ({ metric }, { net, owner }) =>
        owner.flatMap((u, x) =>
          net.some((v) => metric.distance(v, x) < metric.distance(u, x)) ? `point ${x}` : [],
        ),
    ),
  },
  mutants: {
    "keeps-ties": {
      mistake: "It adds a point that is exactly b from the net.",
      construct: (input) => netBy(input, (distances) => distances.every((d) => d >= input.b)),
    },
    "looks-at-the-last": {
      mistake: "It compares a point only with the net point that was added last.",
      construct: (input) => netBy(input, (distances) => (distances.at(-1) ?? Infinity) > input.b),
    },
    "first-owner": {
      mistake: "It gives a point to the first net point within b, not to the nearest.",
      construct(input) {
        const { metric, b } = input;
        const { net } = netBy(input, (distances) => distances.every((d) => d > b));
        const first = (x: Point): Point => net.find((u) => metric.distance(u, x) <= b) ?? x;
        return { net, owner: allPoints(metric).map(first) };
      },
    },
  },
  marks: { "keeps-ties": 3, "looks-at-the-last": 3, "first-owner": 4 },
};
