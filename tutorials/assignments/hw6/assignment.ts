import type { Assignment, Prove, SpecifyProperty } from "doubling-tsp/course";
import { assemble } from "./exercises/assemble.ts";
import { leap, twoCrossings } from "./exercises/challenges.ts";
import { merge, unbroken } from "./exercises/program.ts";

const checkLight: SpecifyProperty = {
  kind: "specify",
  writes: "property",
  id: "check-light",
  title: "Recognising a light tour",
  stars: 2,
  calls: "isLightTour",
  hints: [
    "First decide whether the edges are one cycle through every point. Degrees alone cannot tell.",
    "Count crossing edges, not the portals that they use. An edge may be listed from its outer end.",
    "Every degree is 2, and a search from point 0 reaches everything. For each region, list the inner end of each crossing edge: at most r entries, and all of them portals.",
  ],
  marks: {
    "allows-subtours": 3,
    "skips-a-child": 3,
    "keeps-a-spare-edge": 3,
    "counts-portals": 3,
    "ignores-portals": 3,
  },
};

const cubic: Prove = {
  kind: "prove",
  id: "cubic",
  title: "Right, and cubic",
  stars: 3,
  hints: [
    "A recurrence needs two inequalities: every combination is an unbroken path, and every unbroken path is a combination.",
    "Trying all pairs of entries takes up to p²q² steps for children of p and q points. Choose the two ends of the middle step one after the other.",
    "Two stages take pq(p + q) steps. What does the sum of pq over all clusters count?",
  ],
  marks: 20,
};

export default {
  format: 1,
  title: "The dynamic program and the assembled solver",
  imports: {
    "doubling-tsp": [
      "allPoints",
      "closedTour",
      "edgesOf",
      "eulerWalk",
      "graphMetric",
      "matrixMetric",
      "minimumSpanningTree",
      "pointMetric",
      "tourWeight",
    ],
  },
  exercises: [merge, unbroken, assemble, checkLight, leap, twoCrossings, cubic],
} satisfies Assignment;
