import type { Assignment, Prove, SpecifyProperty } from "doubling-tsp/course";
import { gauntlet, harmonic } from "./exercises/challenges.ts";
import { cutChance, fewGuesses, rig } from "./exercises/constructions.ts";

const checkCarving: SpecifyProperty = {
  kind: "specify",
  writes: "property",
  id: "check-carving",
  title: "Recognising a carving",
  stars: 2,
  calls: "isCarving",
  hints: [
    "You need not try all combinations of radii. Given the partition, each net point's radius can be settled by itself.",
    "A ball must hold its own cluster, and no point of a later cluster. Points of earlier clusters do not matter. A net point may be in another's cluster, and its own may be empty.",
    "For each net point take the least possible radius: a, or the distance to its farthest member. It must be below 2a, and below the distance to every point of a later cluster.",
  ],
  marks: {
    "nearest-wins": 3,
    "last-wins": 3,
    "one-too-wide": 3,
    "open-balls": 3,
    "redraws-for-each-point": 3,
  },
};

const lotteryBound: Prove = {
  kind: "prove",
  id: "lottery-bound",
  title: "The lottery seldom cuts",
  stars: 3,
  hints: [
    "Blame a cut on the first ball that holds either point, and bound each net point's chance of being blamed.",
    "Number the net points by their distance to the pair. If the j-th ball reaches the pair, which others do?",
    "The j-th needs one of at most d(x, y) radii, and must then come first among j. For (b), count the net points within 2a of x by two halvings.",
  ],
  marks: 20,
};

export default {
  format: 1,
  title: "Random and sparse partitions",
  imports: {
    "doubling-tsp": ["allPoints", "ball", "edgesOf", "graphMetric", "matrixMetric", "seededRandom"],
  },
  exercises: [cutChance, rig, fewGuesses, checkCarving, gauntlet, harmonic, lotteryBound],
} satisfies Assignment;
