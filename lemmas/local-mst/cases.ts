import fc, { type Arbitrary } from "fast-check";
import { closedTour, type Tour } from "../../src/graph/tour.ts";
import type { NetSpace } from "../../src/metric/levels.ts";
import { allPoints, type Metric, subspace } from "../../src/metric/metric.ts";
import { type Random, randomIndex, shuffled } from "../../src/metric/random.ts";
import { matrixMetric } from "../../src/metric/spaces.ts";
import type { Enumeration, Evidence } from "../../src/testing/evidence.ts";
import { ACROSS_SCALES, neighbourhood, onEveryMetric } from "../../src/testing/families.ts";
import { allTours, tours } from "../../src/testing/generators.ts";
import { line } from "../../src/testing/spaces.ts";
import { makeNetRespecting } from "../net-respecting/convert.ts";
import { optimalNetRespectingTour } from "../net-respecting/shortest.ts";
import { netSpaces, withLooseNets, withNets, withNetsRebuilt } from "../nets/cases.ts";
import { normalisedParts } from "../normalisation/cases.ts";
import { doubledTreeTour } from "../tree-tour/double-tree.ts";
import type { LocalMstInput } from "./local-bounds.ts";
import { ballOf, gatesOf, type LocalWitness, statement } from "./statement.ts";

/** An input that lacks only its ball. */
type Toured = Omit<LocalMstInput, "centre" | "radius">;

/** The space with `tour` made net-respecting, or without one with its optimal tour. */
function toured(space: NetSpace, tour?: Tour): Toured {
  return tour
    ? { ...space, tour: makeNetRespecting({ ...space, tour }).tour, optimal: false }
    : { ...space, tour: optimalNetRespectingTour(space), optimal: true };
}

/** The radii at which B(u, R) or, for `times` = 3 and 4, one of the larger balls gains a point. */
function radiiAt(metric: Metric, centre: number, times = [1]): number[] {
  const away = allPoints(metric).map((x) => metric.distance(centre, x));
  const radii = times.flatMap((factor) => away.map((distance) => distance / factor));
  return [...new Set(radii)].filter((radius) => radius > 0).sort((a, b) => a - b);
}

function everyBall(base: Toured): LocalMstInput[] {
  return allPoints(base.metric).flatMap((centre) =>
    radiiAt(base.metric, centre).map((radius) => ({ ...base, centre, radius })),
  );
}

/** Half the tours are optimal. Small radii are favoured, since only they leave room for gates. */
function withBalls(spaces: Arbitrary<NetSpace>): Arbitrary<LocalMstInput> {
  return spaces.chain((space) => {
    const { metric } = space;
    const tour = fc.option(tours(metric, { closed: true }), { freq: 2, nil: undefined });
    const times = fc.constantFrom(1, 1, 1, 1, 3, 4);
    const rank = fc.oneof(fc.nat(2), fc.nat(metric.size));
    return fc
      .tuple(tour, fc.nat(metric.size - 1), times, rank)
      .map(([given, centre, factor, k]) => {
        const radii = radiiAt(metric, centre, [factor]);
        return { ...toured(space, given), centre, radius: radii[k % radii.length] };
      });
  });
}

const spaces = netSpaces(8, [6, 6, 7, 10], [1 / 8, 1 / 8, 1 / 10, 1 / 20, 1 / 100]);

/** Only the tree of a wide ball has edges long enough to need the nets. */
const wideBalls = withBalls(spaces).map((input) => ({
  ...input,
  radius: Math.max(...radiiAt(input.metric, input.centre)),
}));

const cases = fc.oneof({ weight: 3, arbitrary: withBalls(spaces) }, wideBalls);

function enumerate(depth: "quick" | "full"): Enumeration<LocalMstInput>[] {
  const most = depth === "full" ? 5 : 4;
  const setting = "s = 6, ε = 1/8; every ball whose radius is a distance from its centre";
  const optimally = (metric: Metric): LocalMstInput[] => everyBall(toured(withNets(metric)));
  const anyhow = (metric: Metric): LocalMstInput[] =>
    allTours(metric.size, { longest: most, closed: true }).flatMap((tour) =>
      everyBall(toured(withNets(metric), tour)),
    );
  const converted = `every closed tour with up to ${most} visits, made net-respecting`;
  return [
    onEveryMetric([2, most], ACROSS_SCALES, `${setting}; an optimal tour`, optimally),
    // Distances must exceed 1, so these are the distances 1 to 4, doubled.
    onEveryMetric([2, most], [2, 4, 6, 8], `${setting}; an optimal tour`, optimally),
    onEveryMetric([2, most - 1], ACROSS_SCALES, `${setting}; ${converted}`, anyhow),
  ];
}

/** Two tours of the space, and the optimal tours of two parts that are small enough. */
function onInstance(space: Metric, random: Random): LocalMstInput[] | string {
  const bases = normalisedParts(space, random).flatMap((metric) => {
    const order = shuffled(random, allPoints(metric));
    const parts = [order.slice(0, 10), neighbourhood(metric, 10, random)];
    return [
      ...[doubledTreeTour(metric), closedTour(order)].map((tour) => toured(withNets(metric), tour)),
      ...parts.map((points) => toured(withNets(subspace(metric, points)))),
    ];
  });
  const inputs = bases.flatMap((base) =>
    [16, 4, 2].flatMap((share) => {
      const centre = randomIndex(random, base.metric.size);
      const radii = radiiAt(base.metric, centre);
      return radii.length > 0
        ? [{ ...base, centre, radius: radii[Math.floor(radii.length / share)] }]
        : [];
    }),
  );
  return inputs.length > 0 ? inputs : "all its points coincide";
}

/** Each point of the ball is visited alone, so that the gates must pay for its whole tree. */
export function visitedFromAfar(): LocalMstInput {
  const tour = closedTour([0, 3, 1, 3, 2, 3]);
  return { ...withNets(line(0, 2, 4, 30)), tour, centre: 1, radius: 2, optimal: false };
}

/** Point 5 is a gate outside the ball, and a hub that makes the gates' tree lighter than the ball's. */
export function oneGateTreeIsTooLittle(): LocalMstInput {
  const rows = [
    [0, 4, 4, 4, 4, 6, 18],
    [4, 0, 4, 4, 4, 2, 22],
    [4, 4, 0, 4, 4, 2, 22],
    [4, 4, 4, 0, 4, 2, 22],
    [4, 4, 4, 4, 0, 2, 22],
    [6, 2, 2, 2, 2, 0, 24],
    [18, 22, 22, 22, 22, 24, 0],
  ];
  const tour = closedTour([0, 6, 5, 1, 6, 2, 6, 3, 6, 4, 6]);
  return { ...withNets(matrixMetric(rows)), tour, centre: 0, radius: 4, optimal: false };
}

/** The evidence for Lemma 1.11. */
export const evidence: Evidence<LocalMstInput, LocalWitness> = {
  statement,
  standing: "proved",
  cases,
  runs: 200,
  nearTheBound: () => [
    { ...toured(withNets(line(0, 2, 5, 9))), centre: 0, radius: 9 },
    visitedFromAfar(),
    oneGateTreeIsTooLittle(),
  ],
  enumerate,
  without: {
    smallEpsilon: withBalls(netSpaces(7, [6], [1 / 4, 0.45])),
    scaleAtLeastSix: withBalls(netSpaces(7, [2, 3])),
    nestedNets: cases.map((input) => ({ ...withLooseNets(input), optimal: false })),
    positiveRadius: cases.map((input) => ({ ...input, radius: 0 })),
    toursTheSpace: cases.map((input) => ({
      ...input,
      ...toured(input, closedTour(allPoints(input.metric).slice(2))),
    })),
    netRespecting: cases.map((input) => ({
      ...input,
      tour: closedTour(allPoints(input.metric)),
      optimal: false,
    })),
    optimal: cases.map((input) => ({ ...input, optimal: true })),
  },
  loose: {
    optimal: "It says which bounds apply, and the construction does not read it.",
    epsilon:
      "A tour that respects the nets for a larger ε does so for this one, and 16ε is generous.",
  },
  neighbours: (input) =>
    radiiAt(input.metric, input.centre, [1, 3]).map((radius) => ({ ...input, radius })),
  repair(input) {
    const space = withNetsRebuilt(input);
    return { ...space, ...toured(space, input.optimal ? undefined : input.tour) };
  },
  onInstance,
  describe: (input) => ({ ball: ballOf(input), gates: gatesOf(input) }),
};
