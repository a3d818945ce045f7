import type { Point } from "doubling-tsp";
import type { Construct } from "doubling-tsp/course";
import { bound, oracles, structure } from "doubling-tsp/testing";
import * as z from "zod";
import type { Colouring, NettedSpace } from "../solutions/types.ts";
import { crowded, uncovered } from "./nets.ts";

function rivalsOf({ metric, b, net }: NettedSpace, u: Point): number {
  return net.filter((v) => v !== u && metric.distance(u, v) <= 4 * b).length;
}

export const colourNet: Construct<NettedSpace, Colouring> = {
  kind: "construct",
  id: "colour-net",
  title: "Colouring a net",
  stars: 2,
  calls: "colourNet",
  hints: [
    "Draw the graph in which rivals are joined. What does the task ask of that graph?",
    "Colour the net points one at a time and never go back. How many colours can a point's rivals rule out?",
    "Give net[k] the least colour that none of its rivals among net[0], …, net[k − 1] has. Mind that `colours` is indexed by k, not by the point.",
  ],
  hypotheses: {
    isNet: {
      says: "the net is a b-net",
      holds: ({ metric, b, net }) =>
        [...crowded(metric, net, b), ...uncovered(metric, net, b)].length === 0,
    },
  },
  witness: ({ net }) => z.object({ colours: z.array(z.int().min(0)).length(net.length) }),
  conclusions: {
    rivalsDiffer: structure(
      "printed",
      "points of one colour are more than 4b apart",
      ({ metric, b, net }, { colours }) =>
        oracles
          .pairsOf(oracles.range(net.length))
          .filter(([j, k]) => colours[j] === colours[k] && metric.distance(net[j], net[k]) <= 4 * b)
          .map(([j, k]) => `rivals ${net[j]} and ${net[k]} both have colour ${colours[j]}`),
    ),
    fewColours: bound(
      "printed",
      "the number of colours is at most 1 + the most rivals that a point has",
      (input, { colours }) => ({
        lhs: new Set(colours).size,
        rhs: 1 + Math.max(...input.net.map((u) => rivalsOf(input, u))),
      }),
    ),
    locallyFew: structure(
      "sharper",
      "a point's colour is at most the number of its rivals",
      (input, { colours }) =>
        input.net.flatMap((u, k) => {
          const rivals = rivalsOf(input, u);
          return colours[k] > rivals
            ? `point ${u} has colour ${colours[k]}, and the number of its rivals is ${rivals}`
            : [];
        }),
    ),
  },
  defining: ["rivalsDiffer", "fewColours"],
  marks: { rivalsDiffer: 6, fewColours: 6, locallyFew: 8 },
  pointFields: ["net"],
};
