import type { Assignment, Prove, SpecifyProperty } from "doubling-tsp/course";
import { looseNets, price } from "./exercises/challenges.ts";
import { climb, demands, tidy } from "./exercises/constructions.ts";

const checkConversion: SpecifyProperty = {
  kind: "specify",
  writes: "property",
  id: "check-conversion",
  title: "Recognising a conversion",
  stars: 2,
  calls: "isConversion",
  hints: [
    "Do not convert the tour and compare: there are many conversions. Test the three clauses.",
    "A conversion may pass through a point long before that point's turn, so `indexOf` cannot check the order.",
    "Walk along the new tour with a counter into the old one, and advance it at each match. Then test every step of `edgesOf`, and the weight.",
  ],
  marks: {
    "forgets-the-way-home": 3,
    "ignores-ties": 3,
    "swaps-two-stops": 3,
    "loses-a-stop": 3,
    "goes-round-again": 3,
  },
};

const sixEpsilon: Prove = {
  kind: "prove",
  id: "six-epsilon",
  title: "Six is enough",
  stars: 3,
  hints: [
    "Take the least j whose bridge is net-respecting. What do you learn from the bridge below it?",
    "That bridge needs level j or more, so s^j is at most ε times its length. Bound its length by ℓ and two geometric sums.",
    "You should reach s^j ≤ εℓ + s^j/20. Each ladder counts twice in the excess: once to climb it, and once because it lengthens the bridge.",
  ],
  marks: 20,
};

export default {
  format: 1,
  title: "Net-respecting tours",
  imports: {
    "doubling-tsp": [
      "allPoints",
      "closedTour",
      "edgesOf",
      "graphMetric",
      "matrixMetric",
      "nearest",
      "openTour",
      "pointMetric",
      "tourWeight",
    ],
  },
  exercises: [demands, climb, tidy, checkConversion, looseNets, price, sixEpsilon],
} satisfies Assignment;
