import type { Halvings } from "../../../lemmas/packing/cover.ts";
import { mutants } from "../../../lemmas/packing/mutants.ts";
import { alphaOf, statement } from "../../../lemmas/packing/statement.ts";
import type { Mark } from "../../../src/draw/marks.ts";
import { diameter, type SubsetInput } from "../../../src/metric/metric.ts";
import { greedyNet } from "../../../src/metric/nets.ts";
import { pointMetric } from "../../../src/metric/spaces.ts";
import { atMost } from "../../../src/metric/tolerance.ts";
import { doublingOf } from "../../../src/statement/oracles-doubling.ts";
import { around, places, type Scene, written } from "./scene.ts";

export const scene: Scene<SubsetInput, Halvings> = {
  statement,
  mutants,
  caption:
    "Packing. S′ is chosen greedily, with its points farther apart than the spacing. One ball covers it, and each halving multiplies the balls by at most λ. The bars count the points of S′, and what the lemma allows.",
  controls: {
    spacing: { label: "Spacing", min: 10, max: 200, step: 2, start: 64 },
    round: { label: "Halvings shown", min: 0, max: 7, step: 1, start: 2 },
  },
  bars: ["halvingBound", "correctedBound"],
  logarithmic: true,
  traps: {
    "drops-a-ball": {},
    "starts-at-half-diameter": {},
    "moves-centres": {},
    "stops-at-half-alpha": {
      points: places(140, 150, 200, 150, 260, 150),
      values: { spacing: 80 },
    },
    "ignores-singletons": {},
  },
  seed: 1,
  // A sunflower's spiral, shaken: the points are irregular, but none hides another.
  scatter: (random) =>
    Array.from({ length: 18 }, (_, k) => {
      const [x, y] = around([0, 0], Math.sqrt(k + random()), 0.382 * k + 0.08 * random());
      return [200 + 44 * x, 150 + 33 * y];
    }),

  inputOf({ points, values }) {
    const metric = pointMetric(points);
    return { metric, subset: greedyNet(metric, values.spacing) };
  },

  draw(input, { rounds }, values) {
    const { metric, subset } = input;
    const j = Math.min(values.round, rounds.length - 1);
    const { radius, centres } = rounds[j];
    const missed = subset.filter(
      (x) => !centres.some((u) => atMost(metric.distance(u, x), radius)),
    );
    const chosen: Mark = { points: subset, legend: "S′" };
    const alpha = alphaOf(input);
    const apart = subset.map((centre) => ({ centre, radius: alpha / 2 }));
    const cover = centres.map((centre) => ({ centre, radius }));
    return {
      panels: [
        {
          heading: `${subset.length} points, at least α apart`,
          marks: [{ balls: apart, colour: "blue", legend: "radius α/2" }, chosen],
        },
        {
          heading: `The cover after ${j} of ${rounds.length - 1} halvings`,
          marks: [
            { balls: cover, colour: "orange", legend: `radius ${written(radius)}` },
            chosen,
            { points: missed, shape: "ring", colour: "red", legend: "not covered" },
          ],
        },
      ],
      story: `Here α = ${written(alpha)}, Δ = ${written(diameter(metric, subset))} and λ = ${doublingOf(metric).lambda}. Round by round, the number of balls is ${rounds.map((round) => round.centres.length).join(", ")}.`,
    };
  },
};
