import type { Key } from "doubling-tsp/course";
import { doorsKey, halfJoinKey, oneWayKey } from "./key/constructions.ts";

export default {
  "half-join": halfJoinKey,
  "one-way": oneWayKey,
  doors: doorsKey,
  "patch-cases": {
    wrong: [
      { mistake: "has only closed tours", edits: [["seed % 2 === 0", "true"]], marks: 11 },
      { mistake: "has only open tours", edits: [["seed % 2 === 0", "false"]], marks: 9 },
      { mistake: "goes round at most twice", edits: [["seed % 5", "seed % 4 >> 1"]], marks: 9 },
      { mistake: "sometimes has too many visits", edits: [["seed % 5", "seed"]], marks: 0 },
    ],
  },
  "loose-end": {
    wrong: [
      {
        mistake: "closes the tour",
        edits: [["openTour(allPoints(metric))", "{ points: allPoints(metric), closed: true }"]],
        marks: 0,
      },
      { mistake: "has its ends far apart", edits: [["gap, -1]", "gap, -9]"]], marks: 0 },
      { mistake: "is for a classmate's gap", edits: [["door + gap", "door + gap + 1"]], marks: 0 },
    ],
  },
  "bad-search": {
    wrong: [
      {
        mistake: "takes one pair of neighbours in turn",
        edits: [
          [
            "const metric =",
            "leaves.splice(leaves.indexOf(2), 1);\nleaves.unshift(2);\nconst metric =",
          ],
        ],
        marks: 6,
      },
      { mistake: "searches along the row", edits: [["(y % 2) - (x % 2)", "x - y"]], marks: 0 },
      { mistake: "is not a metric", edits: [["2 * unit", "3 * unit"]], marks: 0 },
      {
        mistake: "has a tree that is not minimum",
        edits: [["[0, leaf]", "[leaf === 3 ? 1 : 0, leaf]"]],
        marks: 0,
      },
    ],
  },
  "two-doors": {
    rubric: [
      {
        says: "Splits the steps in two, and shows that the tree of K connects each side.",
        marks: 5,
      },
      { says: "Shows that all wrong parities lie in K, so that a tree join mends them.", marks: 6 },
      { says: "Gets an Euler walk between the doors on each side, for two trees each.", marks: 4 },
      {
        says: "Strikes out the outer walk's visits to C, losing no point, and counts crossings.",
        marks: 5,
      },
    ],
  },
} satisfies Key;
