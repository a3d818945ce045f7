import type { Key } from "doubling-tsp/course";
import { carvingKey } from "./key/carvings.ts";
import { cutChanceKey, fewGuessesKey, rigKey } from "./key/constructions.ts";

export default {
  "cut-chance": cutChanceKey,
  rig: rigKey,
  "few-guesses": fewGuessesKey,
  "check-carving": carvingKey,
  gauntlet: {
    wrong: [
      { mistake: "adds the chances up", edits: [["factor + 3", "factor"]], marks: 0 },
      { mistake: "lets x go first", edits: [["[...far, x]", "[x, ...far]"]], marks: 0 },
      { mistake: "leaves the pair uncovered", edits: [["[...far, x]", "far"]], marks: 0 },
      { mistake: "is for a classmate's scale", edits: [["2 * a - 1]", "2 * a + 1]"]], marks: 0 },
    ],
  },
  harmonic: {
    wrong: [
      {
        mistake: "covers both points from one centre",
        edits: [
          ["[y, u, a]", "[y, u, 1]"],
          ["a + j - 1", "a + j"],
        ],
        marks: 8,
      },
      { mistake: "puts all the centres at one distance", edits: [["a + j - 1", "a"]], marks: 0 },
      { mistake: "leaves y uncovered", edits: [["[y, u, a]", "[x, u, a]"]], marks: 0 },
    ],
  },
  "lottery-bound": {
    rubric: [
      {
        says: "Blames a cut on the first ball to hold either point, and sums over the net.",
        marks: 4,
      },
      { says: "Counts at most d(x, y) cutting radii for each net point.", marks: 4 },
      { says: "Sorts by distance to the pair, and gets 1/j from the independent order.", marks: 7 },
      {
        says: "Bounds the net points that can reach the pair by 2λ², using strict separation.",
        marks: 5,
      },
    ],
  },
} satisfies Key;
