import type { Key } from "doubling-tsp/course";
import { climbKey, demandsKey, tidyKey } from "./key/constructions.ts";
import { conversionKey } from "./key/conversions.ts";

export default {
  demands: demandsKey,
  climb: climbKey,
  tidy: tidyKey,
  "check-conversion": conversionKey,
  "loose-nets": {
    wrong: [
      { mistake: "has nested nets", edits: [["[2, 1]", "[0, 1]"]], marks: 0 },
      { mistake: "has an H_1 that does not cover", edits: [["[2, 1]", "[1]"]], marks: 0 },
      { mistake: "is for a classmate's length", edits: [["[length]", "[length + 1]"]], marks: 0 },
    ],
  },
  price: {
    wrong: [
      { mistake: "stops at 4ε", edits: [["8 * s * s - 2 * s", "8 * s * s"]], marks: 10 },
      {
        mistake: "sends only one end far out of its way",
        edits: [
          ["8 * s * s - 2 * s", "8 * s * s"],
          ["[length + out]", "[length + Math.min(out, 3 * s)]"],
        ],
        marks: 5,
      },
      { mistake: "is 1 too short to need level 2", edits: [["- 2 * s", "- 2 * s - 1"]], marks: 0 },
      { mistake: "lets the nets drift", edits: [["[0, s, s * s]", "[0, s, s + s * s]"]], marks: 0 },
    ],
  },
  "six-epsilon": {
    rubric: [
      { says: "Shows that every rung is net-respecting, using covering and nesting.", marks: 4 },
      { says: "Takes the lowest net-respecting bridge, and says why there is one.", marks: 3 },
      { says: "Bounds s^j by about εℓ, from the failure of the bridge below it.", marks: 8 },
      { says: "Counts each ladder twice, sums the series, and reaches 6ε or less.", marks: 5 },
    ],
  },
} satisfies Key;
