import type { Key } from "doubling-tsp/course";
import { assembleKey } from "./key/assemble.ts";
import { lightKey } from "./key/light-tours.ts";
import { mergeKey, unbrokenKey } from "./key/program.ts";

export default {
  merge: mergeKey,
  unbroken: unbrokenKey,
  assemble: assembleKey,
  "check-light": lightKey,
  leap: {
    wrong: [
      {
        mistake: "has the overlap where the tour crosses",
        edits: [["k - radius", "radius - k"]],
        marks: 0,
      },
      { mistake: "has nothing outside the ball", edits: [[", radius + 1]", "]"]], marks: 0 },
      {
        mistake: "is for a classmate's radius",
        edits: [["k - radius", "k - radius - 1"]],
        marks: 0,
      },
    ],
  },
  "two-crossings": {
    wrong: [
      {
        mistake: "has one longer step in the ring",
        edits: [["% count, unit]", "% count, x === 0 ? 2 * unit : unit]"]],
        marks: 7,
      },
      { mistake: "is a line", edits: [["(count, edges)", "(count, edges.slice(1))"]], marks: 0 },
      { mistake: "takes half of the ring", edits: [["x % 2 === 0", "x < count / 2"]], marks: 0 },
    ],
  },
  cubic: {
    rubric: [
      { says: "States the recurrence with its base case, and proves both inequalities.", marks: 7 },
      {
        says: "Closes the cycle at the root, and shows that every unbroken tour arises so.",
        marks: 4,
      },
      { says: "Takes the minimum in two stages, for pq(p + q) steps or the like.", marks: 5 },
      {
        says: "Sums over the clusters to O(n³), without assuming that they are balanced.",
        marks: 4,
      },
    ],
  },
} satisfies Key;
