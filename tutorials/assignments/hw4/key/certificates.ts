import { allPoints, ball, type Metric, type Point, pointMetric } from "doubling-tsp";
import { type PropertyKey, subsetOf } from "doubling-tsp/course";
import { metrics, structure } from "doubling-tsp/testing";
import fc from "fast-check";
import * as z from "zod";
import { moatFaults, worthOf } from "../exercises/measures.ts";
import { digMoats } from "../solutions/moats.ts";
import type { Certificate, Moat, Space } from "../solutions/types.ts";

const claiming = (moats: readonly Moat[], extra = 0): Certificate => {
  return { moats, bound: worthOf(moats) + extra };
};

/** Rings around one centre, each half as wide as would fit. Two such families fit together. */
function ripples(metric: Metric, centre: Point): Moat[] {
  const distances = allPoints(metric).map((x) => metric.distance(centre, x));
  const radii = [...new Set(distances)].sort((x, y) => x - y);
  return radii.slice(1).map((next, k) => {
    return { inside: ball(metric, centre, radii[k]), width: (next - radii[k]) / 2 };
  });
}

const withExtra = (input: Space, extra: Moat): Certificate =>
  claiming([...digMoats(input).moats, extra]);

export const certificateKey: PropertyKey<Space, Certificate> = {
  cases: fc.record({ metric: metrics({ minSize: 3, maxSize: 6, spread: 40, whole: true }) }),
  examples: [{ metric: pointMetric([[0], [2], [10]]) }],
  hypotheses: {
    hasThreePoints: {
      says: "there are three points or more",
      holds: ({ metric }) => metric.size >= 3,
    },
  },
  witness: ({ metric }) =>
    z.object({
      moats: z.array(z.object({ inside: subsetOf(metric), width: z.number() })),
      bound: z.number(),
    }),
  conclusions: {
    fits: structure("printed", "they are moats, and they fit", ({ metric }, { moats }) =>
      moatFaults(metric, moats),
    ),
    isModest: structure("printed", "the bound is at most the worth", (_, { moats, bound }) =>
      bound > worthOf(moats) ? [`the bound is ${bound}, and the worth ${worthOf(moats)}`] : [],
    ),
  },
  correct: {
    islands: { construct: (input) => claiming(digMoats(input).moats) },
    "crossing-ripples": {
      construct: ({ metric }) => claiming([...ripples(metric, 0), ...ripples(metric, 1)]),
    },
    modest: { construct: (input) => claiming(digMoats(input).moats, -1) },
    "with-a-dry-moat": { construct: (input) => withExtra(input, { inside: [0, 1], width: 0 }) },
  },
  mutants: {
    "rings-the-world": {
      mistake: "It goes on digging when all the islands have merged.",
      construct: (input) => withExtra(input, { inside: allPoints(input.metric), width: 0.5 }),
    },
    "rings-nothing": {
      mistake: "It goes on digging around an island that has lost all its points to another.",
      construct: (input) => withExtra(input, { inside: [], width: 0.5 }),
    },
    "borrows-width": {
      mistake: "It lets a width be negative.",
      construct: (input) => withExtra(input, { inside: [0, 1], width: -0.5 }),
    },
    "counts-one-shore": {
      mistake: "Between x and y it counts the moats around x, and forgets those around y.",
      construct: (input) =>
        claiming(digMoats(input).moats.map(({ inside, width }) => ({ inside, width: 2 * width }))),
    },
    "rounds-up": {
      mistake: "It claims a little more than the moats are worth.",
      construct: (input) => claiming(digMoats(input).moats, 1),
    },
  },
  disguise: ({ moats, bound }) => ({
    moats: moats
      .map(({ inside, width }) => ({ inside: inside.toSorted((x, y) => x - y), width }))
      .sort((a, b) => a.inside.length - b.inside.length || a.width - b.width),
    bound,
  }),
  wrong: [
    {
      mistake: "counts the moats around one end only",
      edits: [
        ["inside.includes(x) !== inside.includes(y)", "inside.includes(x) && !inside.includes(y)"],
      ],
      marks: 12,
    },
    { mistake: "allows negative widths", edits: [[" && width >= 0", ""]], marks: 12 },
    { mistake: "checks only the fit and the bound", edits: [["areMoats && ", ""]], marks: 6 },
    { mistake: "wants the best bound", edits: [["bound <= 2", "bound === 2"]], marks: 0 },
    { mistake: "forgets that a tour crosses twice", edits: [["2 * total", "total"]], marks: 0 },
  ],
};
