import type { Key } from "doubling-tsp/course";
import { certificateKey } from "./key/certificates.ts";
import { exchangeKey, heavyBallKey, moatsKey } from "./key/constructions.ts";

export default {
  "heavy-ball": heavyBallKey,
  exchange: exchangeKey,
  moats: moatsKey,
  "check-moats": certificateKey,
  "near-gates": {
    wrong: [
      { mistake: "has porches that are gates", edits: [["reach + 1", "reach"]], marks: 0 },
      { mistake: "has porches too far out", edits: [["reach + 1 - radius", "radius"]], marks: 0 },
      { mistake: "never leaves the outer ball", edits: [["4 * radius", "3 * radius"]], marks: 0 },
      {
        mistake: "is for a classmate's radius",
        edits: [["inner, radius]", "inner, radius - 1]"]],
        marks: 0,
      },
    ],
  },
  "two-trees": {
    wrong: [
      { mistake: "makes a poor stop on the way back", edits: [["1 - radius]", "-1]"]], marks: 5 },
      {
        mistake: "stops twice at the same end",
        edits: [["1 - radius]", "radius - 2]"]],
        marks: 0,
      },
      {
        mistake: "has a tour that is not optimal",
        edits: [["[radius - 1, 1 - radius]", "[1 - radius, radius - 1]"]],
        marks: 0,
      },
    ],
  },
  "narrow-collar": {
    rubric: [
      { says: "Cuts T into pieces, and treats a tour that never leaves B(u, 3R).", marks: 3 },
      { says: "Stitches the pieces that end at gates into one walk, for 2·MST(G).", marks: 5 },
      { says: "Shows that every other piece has a tail longer than R to spare.", marks: 5 },
      { says: "Counts the links to u against the tails, with none left unpaid.", marks: 4 },
      { says: "Shortcuts, so that the final graph has no point outside B(u, R).", marks: 3 },
    ],
  },
} satisfies Key;
