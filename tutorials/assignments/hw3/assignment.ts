import type { Assignment, Prove } from "doubling-tsp/course";
import { badSearch, looseEnd } from "./exercises/challenges.ts";
import { doors, halfJoin, oneWay } from "./exercises/constructions.ts";
import { patchCases } from "./exercises/patch-cases.ts";

const twoDoors: Prove = {
  kind: "prove",
  id: "two-doors",
  title: "Any two doors will do",
  stars: 3,
  hints: [
    "Follow your answer to exercise 3, and justify each call. What does `treeJoin` need? What does `eulerWalk` need?",
    "A join in the tree exists only if every point of the wrong parity is on the tree. Why is a point outside K even on both sides?",
    "Argue once for both sides: connected, odd points in K, join no heavier than the tree, Euler walk. Then say why striking out visits loses no point and adds no weight.",
  ],
  marks: 20,
};

export default {
  format: 1,
  title: "Patching",
  imports: {
    "doubling-tsp": [
      "allPoints",
      "closedTour",
      "edgesOf",
      "eulerWalk",
      "graphMetric",
      "matrixMetric",
      "minimumSpanningTree",
      "oddPoints",
      "openTour",
      "pointMetric",
      "seededRandom",
      "treeJoin",
      "weight",
    ],
  },
  exercises: [halfJoin, oneWay, doors, patchCases, looseEnd, badSearch, twoDoors],
} satisfies Assignment;
