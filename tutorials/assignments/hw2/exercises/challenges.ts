import { graphMetric, type Metric, openTour, type WeightedEdge } from "doubling-tsp";
import { type Break, pointIn, subsetOf, type Tighten } from "doubling-tsp/course";
import { makeNetRespecting } from "doubling-tsp/lemmas";
import { oracles } from "doubling-tsp/testing";
import * as z from "zod";
import type { Example } from "../solutions/types.ts";
import { disrespect, nested, netsAtScale, stepFaults } from "./nets.ts";

const epsilon = 1 / 8;

function fields(metric: Metric): z.ZodType<Omit<Example, "metric">> {
  const pair = z
    .tuple([pointIn(metric), pointIn(metric)])
    .refine(([x, y]) => x !== y, "expected two different points");
  return z.object({ nets: z.array(subsetOf(metric)).max(20), pair });
}

export const looseNets: Break<Example, { s: number; length: number }> = {
  kind: "break",
  id: "loose-nets",
  title: "Nets that are not nested",
  stars: 2,
  calls: "looseNets",
  hints: [
    "For your length, work out the level that the lemma climbs to, and the level that the step needs.",
    "The lemma climbs one level too high, and trusts that a point of H_2 is in H_1 as well.",
    "Three points will do. Put x and y in H_2, so that the lemma keeps the step. In H_1, let a point close to x stand in for it.",
  ],
  parameters(random) {
    const s = 9 + Math.floor(12 * random());
    return { s, length: Math.floor((5 + 2 * random()) * s * s) };
  },
  mostPoints: 12,
  fields,
  hypotheses: ({ s, length }) => ({
    yourLength: {
      says: `the points of the pair are ${length} apart`,
      holds: ({ metric, pair }) => metric.distance(...pair) === length,
      found: ({ metric, pair }) => `they are ${metric.distance(...pair)} apart`,
    },
    ...netsAtScale(s),
  }),
  claim: "the number of faults in the path of Lemma 1.6 is at most 0",
  sides({ metric, nets, pair }, { s }) {
    const input = { metric, hierarchy: { s, nets }, epsilon, tour: openTour(pair) };
    const { tour } = makeNetRespecting(input);
    return { lhs: disrespect({ metric, nets, s, epsilon }, tour).length, rhs: 0 };
  },
  marks: 10,
};

export const price: Tighten<Example, { s: number }> = {
  kind: "tighten",
  id: "price",
  title: "The price of respect",
  stars: 3,
  calls: "dearPair",
  hints: [
    "Work on a line. Make the step just long enough to need a net that lacks both its ends, and put that net's points as badly as covering allows.",
    "With ℓ = 8s², and the points of H_2 a distance s² beyond each end, the excess is 4εℓ. For more, keep the same detour but shorten ℓ.",
    "Take x and y out of H_1 too, and put their H_1 points a distance s outwards. Now it is the step between those that must have length 8s².",
  ],
  // From 11 up, one point covers the best known example at level 3. Above 49 it misses 67%.
  parameters: (random) => ({ s: 11 + Math.floor(39 * random()) }),
  mostPoints: 12,
  fields,
  hypotheses: ({ s }) => ({ ...netsAtScale(s), nested }),
  claim:
    "the shortest net-respecting path between the pair exceeds their distance ℓ by at most 6εℓ",
  sides({ metric, nets, pair }, { s }) {
    const allowed = oracles
      .pairsOf(oracles.range(metric.size))
      .filter(([x, y]) => stepFaults({ metric, nets, s, epsilon }, x, y).length === 0)
      .map(([x, y]): WeightedEdge => [x, y, metric.distance(x, y)]);
    const length = metric.distance(...pair);
    const shortest = graphMetric(metric.size, allowed).distance(...pair);
    return { lhs: shortest - length, rhs: 6 * epsilon * length };
  },
  targets: [
    { ratio: 0.3, marks: 5 },
    { ratio: 0.65, marks: 5 },
    { ratio: 0.67, marks: 5 },
  ],
};
