import { closedTour } from "doubling-tsp";
import { type Construct, tourIn } from "doubling-tsp/course";
import { bound, oracles, structure } from "doubling-tsp/testing";
import * as z from "zod";
import type { Pieces, Route } from "../solutions/types.ts";
import { missed, revisited } from "./clusters.ts";

const { mstWeight, range, sum, tourLength } = oracles;

/** The weight of a minimum spanning tree whose vertices are the pieces. */
function bridgesOf({ metric, pieces }: Pieces): number {
  const distance = (i: number, j: number): number =>
    Math.min(...pieces[i].flatMap((x) => pieces[j].map((y) => metric.distance(x, y))));
  return mstWeight({ size: pieces.length, distance }, range(pieces.length));
}

export const assemble: Construct<Pieces, Route> = {
  kind: "construct",
  id: "assemble",
  title: "Assembling the pieces",
  stars: 2,
  calls: "assemble",
  hints: [
    "Think of edges, not of lists. Every point has even degree in every piece. What is missing for an Euler tour?",
    "Add each bridge twice. A bridge joins the closest points of its two pieces, wherever those stand in their lists.",
    "`minimumSpanningTree` takes any `{ size, distance }`. Give it distance 0 for two points of one piece, and its other edges are the bridges. Then walk, and skip repeats.",
  ],
  hypotheses: {
    covers: {
      says: "no piece is empty, and every point is in one",
      holds: ({ metric, pieces }) =>
        pieces.every((piece) => piece.length > 0) && new Set(pieces.flat()).size === metric.size,
    },
  },
  witness: ({ metric }) => z.object({ tour: tourIn(metric) }),
  conclusions: {
    isATour: structure("printed", "the tour is closed and visits every point", (input, { tour }) =>
      missed(input.metric, tour),
    ),
    paysForBridges: bound(
      "printed",
      "it weighs at most the pieces and twice the bridges",
      (input, { tour }) => {
        const own = input.pieces.map((piece) => tourLength(input.metric, closedTour(piece)));
        return { lhs: tourLength(input.metric, tour), rhs: sum(own) + 2 * bridgesOf(input) };
      },
    ),
    onceEach: structure("printed", "it visits no point twice", (_, { tour }) => revisited(tour)),
  },
  defining: ["isATour", "paysForBridges"],
  marks: { isATour: 3, paysForBridges: 11, onceEach: 4 },
  pointFields: ["pieces"],
  repair: (input) => ({ ...input, pieces: input.pieces.filter((piece) => piece.length > 0) }),
};
