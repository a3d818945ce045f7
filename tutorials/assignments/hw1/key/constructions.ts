import { allPoints, pointMetric } from "doubling-tsp";
import type { ConstructKey } from "doubling-tsp/course";
import { metrics } from "doubling-tsp/testing";
import fc from "fast-check";
import { heavyNet } from "../solutions/heavy-net.ts";
import type { NettedSpace, WeightedSpace } from "../solutions/types.ts";

const line = (...places: number[]) => pointMetric(places.map((place) => [place]));

/** The scale is a distance of the space, or a part of one, so that ties are common. */
function weightedSpaces(divisor: number): fc.Arbitrary<WeightedSpace> {
  return metrics({ minSize: 3, maxSize: 12, spread: 60, whole: true }).chain((metric) => {
    const { size } = metric;
    const distances = allPoints(metric)
      .slice(1)
      .map((x) => metric.distance(x - 1, x));
    return fc.record({
      metric: fc.constant(metric),
      b: fc.constantFrom(...distances).map((distance) => Math.ceil(distance / divisor)),
      weights: fc.array(fc.nat(12), { minLength: size, maxLength: size }),
    });
  });
}

export const heavyNetKey: ConstructKey<WeightedSpace> = {
  cases: weightedSpaces(1),
  examples: [
    { metric: line(0), b: 1, weights: [1] },
    { metric: line(0, 2), b: 2, weights: [1, 2] },
    { metric: line(0, 2, 3), b: 2, weights: [3, 2, 1] },
  ],
  wrong: [
    {
      mistake: "ignores the weights",
      edits: [[".sort((x, y) => weights[y] - weights[x])", ""]],
      marks: 8,
    },
    { mistake: "keeps a point exactly b from the net", edits: [["<= b", "< b"]], marks: 0 },
    { mistake: "takes point 0 for no point", edits: [["near === undefined", "!near"]], marks: 0 },
    { mistake: "returns the whole space", edits: [["<= b", "< 0"]], marks: 0 },
  ],
};

export const colourNetKey: ConstructKey<NettedSpace> = {
  // The net is the reference answer to the first exercise, so a slip there costs nothing here.
  cases: fc.oneof(weightedSpaces(4), weightedSpaces(8)).map((space) => {
    return { metric: space.metric, b: space.b, net: heavyNet(space).net };
  }),
  examples: [
    { metric: line(0), b: 1, net: [0] },
    { metric: line(0, 4, 20), b: 1, net: [2, 0, 1] },
  ],
  wrong: [
    {
      mistake: "starts each search at the last colour used",
      edits: [
        [
          "let colour = 0;",
          "let colour = colours.at(-1) ?? 0;\nconst most = Math.max(...net.map((v) => net.filter((w) => metric.distance(v, w) <= 4 * b).length));",
        ],
        ["colour++;", "colour = (colour + 1) % most;"],
      ],
      marks: 12,
    },
    { mistake: "gives every point its own colour", edits: [["<= 4 * b", ">= 0"]], marks: 0 },
    { mistake: "lets points exactly 4b apart match", edits: [["<= 4 * b", "< 4 * b"]], marks: 0 },
    { mistake: "takes a position for a point", edits: [["net[k]", "k"]], marks: 0 },
  ],
};
