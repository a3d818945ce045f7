import { allPoints, closedTour, type Metric, optimalTour, pointMetric } from "doubling-tsp";
import type { ConstructKey } from "doubling-tsp/course";
import { crossedClusters, metrics, orders, subsets } from "doubling-tsp/testing";
import fc from "fast-check";
import type { Doors, Ends, MarkedTour } from "../solutions/types.ts";

const line = (...places: number[]): Metric => pointMetric(places.map((place) => [place]));
const spaces = metrics({ minSize: 3, maxSize: 11, spread: 60, whole: true });

export const halfJoinKey: ConstructKey<MarkedTour> = {
  cases: spaces.chain((metric) =>
    fc.tuple(orders(metric), subsets(metric)).map(([order, marked]) => {
      return { metric, tour: closedTour(order), subset: marked.slice(marked.length % 2) };
    }),
  ),
  runs: 30,
  examples: [
    { metric: line(0, 1, 5), tour: closedTour([0, 1, 2]), subset: [] },
    { metric: line(0, 4, 5, 9), tour: closedTour([0, 2, 1, 3]), subset: [0, 3] },
  ],
  wrong: [
    {
      mistake: "is the kit's tree join, on the tour less its closing step",
      edits: [["weight(metric, first) <= weight(metric, second)", "side === 1"]],
      marks: 4,
    },
    {
      mistake: "takes the join with fewer edges",
      edits: [["weight(metric, first) <= weight(metric, second)", "first.length <= second.length"]],
      marks: 4,
    },
    {
      mistake: "forgets the closing step",
      edits: [["edgesOf(tour)", "edgesOf({ ...tour, closed: false })"]],
      marks: 0,
    },
    { mistake: "changes sides one step late", edits: [["includes(y)", "includes(x)"]], marks: 0 },
  ],
};

export const oneWayKey: ConstructKey<Ends> = {
  cases: spaces.chain((metric) => orders(metric).map(([a, b]): Ends => ({ metric, pair: [a, b] }))),
  examples: [
    { metric: line(0, 3), pair: [1, 0] },
    { metric: line(0, 2, 5, 9), pair: [1, 2] },
    // Too large to try every order. Always going to the nearest point zigzags ever more widely.
    { metric: line(0, 1, -2, 6, -13, 28, -60, 130, -280, 600, 601, 602, 603, 604), pair: [0, 13] },
  ],
  wrong: [
    {
      mistake: "does not skip repeats",
      edits: [["[...new Set(walk.filter((x) => x !== b)), b]", "walk"]],
      marks: 14,
    },
    { mistake: "keeps the first visit to b", edits: [["x !== b)), b]", "x >= 0))]"]], marks: 0 },
    {
      mistake: "is the kit's tour around the tree, with b moved to the end",
      edits: [["[...tree, ...join]", "[...tree, ...tree]"]],
      marks: 0,
    },
  ],
};

function withDoors(input: Omit<Doors, "pair">): fc.Arbitrary<Doors> {
  const two = fc.shuffledSubarray([...input.cluster], { minLength: 2, maxLength: 2 });
  return two.map(([a, b]) => ({ ...input, pair: [a, b] }));
}

const crossedAtRandom = metrics({ minSize: 4, maxSize: 9, spread: 60, whole: true })
  .chain((metric) => crossedClusters(metric, { closed: true, repeats: 3 }))
  .filter(({ cluster }) => cluster.length >= 2);

/** An optimal tour through a tiny cluster. Four trees are too little to start afresh. */
const crossedThriftily = fc
  .uniqueArray(fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -9, max: 9 })), {
    minLength: 7,
    maxLength: 7,
    selector: String,
  })
  .map((places) => {
    const tiny = [1, 2, 3].map((x) => [x, x % 2]);
    const metric = pointMetric([...tiny, ...places.map(([x, y]) => [20 * x, 20 * y])], "manhattan");
    return { metric, tour: optimalTour(metric), cluster: [0, 1, 2] };
  });

/** Five laps of a long, thin rectangle, each on points of its own. Sorting the visits costs most. */
function laps(): Doors {
  const corners = (k: number): number[][] => [
    [k, 0],
    [200 + k, 0],
    [200 + k, 1],
    [k, 1],
  ];
  const metric = pointMetric([0, 1, 2, 3, 4].flatMap(corners), "manhattan");
  const points = allPoints(metric);
  const cluster = points.filter((x) => x % 4 < 2);
  return { metric, tour: closedTour(points), cluster, pair: [0, 17] };
}

const SPLICE = "[...inner, ...outer]";

export const doorsKey: ConstructKey<Doors> = {
  cases: fc.oneof(crossedAtRandom, crossedAtRandom, crossedThriftily).chain(withDoors),
  examples: [
    { metric: line(0, 1, 2, 9), tour: closedTour([0, 1, 2, 3]), cluster: [0, 1, 2], pair: [1, 2] },
    { metric: line(0, 1, 9, 10), tour: closedTour([0, 2, 1, 3]), cluster: [0, 1], pair: [0, 1] },
    laps(),
  ],
  wrong: [
    {
      mistake: "skips repeats inside the cluster",
      edits: [[SPLICE, "[...new Set(inner.filter((x) => x !== b)), b, ...outer]"]],
      marks: 20,
    },
    {
      mistake: "is the kit's patch, which leaves and enters at one cross-point",
      edits: [
        [
          "const [a, b] = pair;",
          "const a = edgesOf(tour).find(([x, y]) => cluster.includes(x) && !cluster.includes(y))[0], b = a;",
        ],
      ],
      marks: 0,
    },
    {
      mistake: "sorts the visits into inside and outside",
      edits: [
        [
          SPLICE,
          "[a, ...tour.points.filter(isInside), b, ...tour.points.filter((x) => !isInside(x))]",
        ],
      ],
      marks: 0,
    },
    {
      mistake: "leaves the doors out of the tree",
      edits: [["filter(isInside), a, b]", "filter(isInside)]"]],
      marks: 0,
    },
    {
      mistake: "lets the outer walk pass through the cluster",
      edits: [[".filter((x) => !isInside(x))", ""]],
      marks: 0,
    },
    {
      mistake: "throws the excursions away, and goes round a tree of the outside",
      edits: [
        [
          "walk(excursions, b)",
          "eulerWalk(minimumSpanningTree(metric).flatMap((edge) => [edge, edge]), b).filter((x, i, all) => all.indexOf(x) === i)",
        ],
      ],
      marks: 0,
    },
  ],
};
