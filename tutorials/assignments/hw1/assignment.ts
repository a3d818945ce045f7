import type { Assignment, Prove } from "doubling-tsp/course";
import { checkHierarchy } from "./exercises/check-hierarchy.ts";
import { colourNet } from "./exercises/colour-net.ts";
import { crowdedBall } from "./exercises/crowded-ball.ts";
import { drift } from "./exercises/drift.ts";
import { heavyNet } from "./exercises/heavy-net.ts";
import { netCases } from "./exercises/net-cases.ts";

const fewColours: Prove = {
  kind: "prove",
  id: "few-colours",
  title: "Few colours are enough",
  stars: 2,
  hints: [
    "Exercise 2 bounds the colours by the rivals. So bound the rivals.",
    "Halve the radius of B(u, 4b) until a ball cannot hold two net points.",
    "Three halvings give λ³ balls of radius b/2, and two points of one ball are at most b apart.",
  ],
  marks: 20,
};

export default {
  format: 1,
  title: "Packing and nets",
  imports: {
    "doubling-tsp": [
      "allPoints",
      "ball",
      "diameter",
      "doublingConstant",
      "matrixMetric",
      "nearest",
      "pointMetric",
      "seededRandom",
    ],
  },
  exercises: [heavyNet, colourNet, checkHierarchy, netCases, crowdedBall, drift, fewColours],
} satisfies Assignment;
