import { allPoints, nearest } from "../../src/metric/metric.ts";
import { type Random, seededRandom } from "../../src/metric/random.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import { line } from "../../src/testing/spaces.ts";
import { exponentialRadius } from "../radius/radius.ts";
import {
  type PartitionInput,
  partition,
  partitionRandomly,
  type RandomPartition,
} from "./partition.ts";
import { seldomCut } from "./statement.ts";

function withRadii(
  radius: (input: PartitionInput, random: Random) => number,
): (input: PartitionInput) => RandomPartition {
  return (input) => {
    const random = seededRandom(input.seed);
    const balls = input.net.map((centre) => ({ centre, radius: radius(input, random) }));
    return { balls, centreOf: partition(input.metric, balls) };
  };
}

const atTheRim = (): PartitionInput => ({
  metric: line(0, 100, 101),
  net: [0, 2],
  a: 100,
  ddim: 1,
  seed: 1,
});

/** Plausible mistakes in the single-scale partition. */
export const mutants: Record<string, Mutant<PartitionInput, RandomPartition>> = {
  "nearest-centre-wins": {
    mistake: "Sends each point to its nearest centre, not to the first ball that contains it.",
    construct: (input) => ({
      ...partitionRandomly(input),
      centreOf: allPoints(input.metric).map((x) => nearest(input.metric, x, input.net)),
    }),
    pinned: atTheRim,
  },
  "one-shared-radius": {
    mistake: "Gives all centres the same random radius.",
    construct: withRadii(({ a, ddim, seed }) => exponentialRadius(a, ddim, seededRandom(seed)())),
  },
  "uniform-radii": {
    mistake: "Draws each radius uniformly from [a, 2a].",
    construct: withRadii(({ a }, random) => a * (1 + random())),
  },
  "constant-five": {
    mistake: "Claims c′ = 5, which is less than the density's peak 8·ln 2.",
    conclusion: seldomCut("sharper", "P(cut) ≤ 5·D·d(x, y)/a", () => 5),
    pinned: atTheRim,
  },
};
