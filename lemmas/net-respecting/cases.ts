import fc, { type Arbitrary } from "fast-check";
import { closedTour, openTour, type Tour } from "../../src/graph/tour.ts";
import type { NetSpace } from "../../src/metric/levels.ts";
import { allPoints, type Metric } from "../../src/metric/metric.ts";
import { shuffled } from "../../src/metric/random.ts";
import { pairsOf } from "../../src/statement/oracles.ts";
import { disrespectfulSteps } from "../../src/statement/oracles-nets.ts";
import type { Evidence } from "../../src/testing/evidence.ts";
import { ACROSS_SCALES, onEveryMetric } from "../../src/testing/families.ts";
import { allTours, tours } from "../../src/testing/generators.ts";
import { line, rotations } from "../../src/testing/spaces.ts";
import { netSpaces, withLooseNets, withNets, withNetsRebuilt } from "../nets/cases.ts";
import { normalisedParts } from "../normalisation/cases.ts";
import { doubledTreeTour } from "../tree-tour/double-tree.ts";
import { type Converted, makeNetRespecting, type NetRespectingInput } from "./convert.ts";
import { statement } from "./statement.ts";

/** The tour itself if it is net-respecting, and otherwise what Lemma 1.6 makes of it. */
export function respecting(space: NetSpace, tour: Tour): NetRespectingInput {
  const input = { ...space, tour };
  return disrespectfulSteps(space, tour).length === 0
    ? input
    : { ...input, ...makeNetRespecting(input) };
}

function withTours(spaces: Arbitrary<NetSpace>): Arbitrary<NetRespectingInput> {
  return spaces.chain((space) => tours(space.metric).map((tour) => ({ ...space, tour })));
}

/**
 * One edge on a line, at or just short of a threshold, whose ends climb through a net point at each
 * scale. The outermost points come first, so they stand highest.
 */
const ladders: Arbitrary<NetRespectingInput> = fc
  .record({
    threshold: fc.constantFrom(4 * 36, 8 * 36, 8 * 36, 4 * 216, 8 * 216),
    short: fc.constantFrom(0, 0, 1, 2, 4),
    rungs: fc.tuple(
      ...[6, 6, 36, 36, 216, 216].map((max) => fc.integer({ min: max / 6 + 1, max })),
    ),
  })
  .map(({ threshold, short, rungs }) => {
    const positions = [0, threshold - short];
    rungs.forEach((rung, i) => {
      positions.push(i % 2 === 0 ? positions[i] - rung : positions[i] + rung);
    });
    const metric = line(...positions);
    return { ...withNets(metric, allPoints(metric).reverse()), tour: openTour([0, 1]) };
  });

const cases = fc.oneof(
  { weight: 3, arbitrary: withTours(netSpaces(10, [2, 4, 6, 6, 7])) },
  ladders,
);

/** The construction treats each edge on its own, so single edges are the cases that matter most. */
function everyEdgeAndTour(metric: Metric): NetRespectingInput[] {
  const edges = pairsOf(allPoints(metric)).map(openTour);
  const all = [...edges, ...allTours(metric.size, { longest: metric.size, closed: true })];
  return rotations(metric)
    .map((rotated) => withNets(rotated))
    .flatMap((space) => all.map((tour) => ({ ...space, tour })));
}

/** The evidence for Lemma 1.6. */
export const evidence: Evidence<NetRespectingInput, Converted> = {
  statement,
  standing: "proved",
  cases,
  nearTheBound: () => [
    // Both ends climb 2εℓ = 36 away from each other.
    { ...withNets(line(0, 216, 36, 180)), tour: openTour([2, 3]) },
    // With ε = 1/10 the same edge is too short to climb so far.
    { ...withNets(line(0, 216, 36, 180)), epsilon: 1 / 10, tour: openTour([2, 3]) },
  ],
  enumerate: (depth) => [
    onEveryMetric(
      [2, depth === "full" ? 5 : 4],
      ACROSS_SCALES,
      "each point on top; s = 6, ε = 1/8; every edge, and every closed tour that visits each point once",
      everyEdgeAndTour,
    ),
  ],
  without: {
    smallEpsilon: withTours(netSpaces(8, [2, 6], [1 / 4, 0.45, 1])),
    nestedNets: cases.map(withLooseNets),
  },
  loose: {
    metric: "A longer edge climbs no less high, and the middle edge has room to spare.",
    "epsilon down":
      "The proof climbs to 2εℓ, and 1.6εℓ is enough: the middle edge is at most 1.4ℓ.",
  },
  neighbours: (input) => [1 / 8, 1 / 16].map((epsilon) => ({ ...input, epsilon })),
  repair: withNetsRebuilt,
  onInstance: (space, random) =>
    normalisedParts(space, random).flatMap((metric) => {
      const both = [doubledTreeTour(metric), closedTour(shuffled(random, allPoints(metric)))];
      return both.map((tour) => ({ ...withNets(metric), tour }));
    }),
};
