import type { Key } from "doubling-tsp/course";
import { colourNetKey, heavyNetKey } from "./key/constructions.ts";
import { hierarchyKey } from "./key/hierarchies.ts";

export default {
  "heavy-net": heavyNetKey,
  "colour-net": colourNetKey,
  "check-hierarchy": hierarchyKey,
  "net-cases": {
    wrong: [
      {
        mistake: "lists the points from left to right",
        edits: [["[...drawn]", "[...drawn].sort((x, y) => x - y)"]],
        marks: 7,
      },
      {
        mistake: "never has a distance equal to b",
        edits: [["[place])), b }", "[2 * place])), b: 2 * b + 1 }"]],
        marks: 7,
      },
      {
        mistake: "sometimes has b = 0",
        edits: [["2 + Math.floor(2 * random())", "seed % 4"]],
        marks: 0,
      },
    ],
  },
  "crowded-ball": {
    wrong: [
      {
        mistake: "is only equidistant",
        edits: [["radius / 2 : radius", "radius : radius"]],
        marks: 0,
      },
      { mistake: "is not a metric", edits: [["radius / 2 : radius", "1 : radius"]], marks: 0 },
      {
        mistake: "is for a classmate's parameters",
        edits: [["= parameters;", "= { ...parameters, radius: parameters.radius + 2 };"]],
        marks: 0,
      },
    ],
  },
  drift: {
    wrong: [
      {
        mistake: "stays 1 short of each radius",
        edits: [["b * s ** i)", "b * s ** i - 1)"]],
        marks: 7,
      },
      { mistake: "oversteps each radius", edits: [["b * s ** i)", "b * s ** i + 1)"]], marks: 0 },
      {
        mistake: "drifts only at the top level",
        edits: [
          ["const metric =", "places.splice(0, k + 1, 0, b * s ** k);\nconst metric ="],
          ["places.map((_, i) => allPoints(metric).slice(i))", "[...Array(k).fill([0, 1]), [1]]"],
        ],
        marks: 0,
      },
    ],
  },
  "few-colours": {
    rubric: [
      { says: "Covers B(u, 4b) by λ³ balls of radius b/2, by three halvings.", marks: 6 },
      { says: "Shows by the triangle inequality that each holds at most one net point.", marks: 5 },
      { says: "Says that strict separation is needed in that step.", marks: 3 },
      { says: "Colours greedily, and counts λ³ − 1 rivals against λ³ colours.", marks: 6 },
    ],
  },
} satisfies Key;
