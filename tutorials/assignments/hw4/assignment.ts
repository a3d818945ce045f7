import type { Assignment, Prove, SpecifyProperty } from "doubling-tsp/course";
import { nearGates, twoTrees } from "./exercises/challenges.ts";
import { exchange, heavyBall, moats } from "./exercises/constructions.ts";

const checkMoats: SpecifyProperty = {
  kind: "specify",
  writes: "property",
  id: "check-moats",
  title: "Trusting a lower bound",
  stars: 2,
  calls: "isSound",
  hints: [
    "Go through the handout's proof that the worth is a lower bound, and test all that it uses.",
    "Sound moats need not be nested or disjoint, and the bound need not be the best that they give.",
    "Each moat has a point inside, a point outside, and a width of at least 0. For each pair, add the widths of the moats that hold exactly one of the two. Then compare the bound with the worth.",
  ],
  marks: {
    "rings-the-world": 3,
    "rings-nothing": 3,
    "borrows-width": 3,
    "counts-one-shore": 3,
    "rounds-up": 3,
  },
};

const narrowCollar: Prove = {
  kind: "prove",
  id: "narrow-collar",
  title: "A narrower collar",
  stars: 3,
  hints: [
    "Cut T into its pieces inside B(u, 3R), and keep those that meet B(u, R). Sort them by whether both their ends are gates.",
    "Stitch the pieces that end at gates, as in Lemma 1.10. Any other piece has a tail that you do not need. How long is it?",
    "Each tail is longer than R, and pays for one edge from u. There may be one more walk than there are tails, but the walk that visits u needs no edge.",
  ],
  marks: 20,
};

export default {
  format: 1,
  title: "Local MST bounds",
  imports: {
    "doubling-tsp": [
      "allPoints",
      "ball",
      "closedTour",
      "edgesOf",
      "eulerWalk",
      "graphMetric",
      "matrixMetric",
      "minimumSpanningTree",
      "oddPoints",
      "pointMetric",
      "tourWeight",
      "treeJoin",
      "weight",
    ],
  },
  exercises: [heavyBall, exchange, moats, checkMoats, nearGates, twoTrees, narrowCollar],
} satisfies Assignment;
