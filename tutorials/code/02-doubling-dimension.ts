import {
  allPoints,
  ball,
  doublingConstant,
  graphMetric,
  type Metric,
  matrixMetric,
  type Point,
  pointMetric,
  subspace,
  type WeightedEdge,
} from "doubling-tsp";
import { bound, check, defineStatement, metrics, subsets } from "doubling-tsp/testing";
import { smallestCover } from "../../src/metric/cover.ts";
import { families, metricOf } from "../../src/metric/families.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { hubSpace } from "../../src/testing/spaces.ts";
import { cell, figure, table } from "./notebook.ts";

const random = seededRandom(2);
const scatter = [
  [0, 0],
  ...Array.from({ length: 70 }, () => [5 * random() - 2.5, 5 * random() - 2.5]),
];
const plane = pointMetric(scatter);
const inside = ball(plane, 0, 2);
const { centres } = smallestCover(plane, inside, 1);
figure(
  "cover",
  `The ${inside.length} points of one ball are covered by ${centres.length} balls of half its radius. Only the points need be covered, not the paper between them.`,
  {
    title: "A ball covered by balls of half the radius",
    description:
      "Scattered points and a large dashed circle. Several circles half as wide together hold every point of the large one.",
    coordinates: scatter,
    panelWidth: 420,
    panels: [
      {
        marks: [
          { balls: [{ centre: 0, radius: 2 }], colour: "red", dashed: true, legend: "radius R" },
          { balls: centres.map((centre) => ({ centre, radius: 1 })), legend: "radius R/2" },
          { points: centres, shape: "square", size: 4, legend: "their centres" },
        ],
      },
    ],
  },
);

const corners = [
  [0, 1.2],
  [-1.5, -1],
  [1.5, -1],
];

const SIZES = [6, 12, 24, 48];

cell("star");
const star = graphMetric(4, [
  [0, 1, 1],
  [0, 2, 1],
  [0, 3, 1],
]);
console.log("hub to leaf", star.distance(0, 1), " leaf to leaf", star.distance(1, 2));

cell("line");
const line = pointMetric([[0], [1], [2], [6]]);
for (const R of [1, 5]) {
  const points = ball(line, 1, R);
  console.log(`B(1, ${R}) =`, points, "needs centres", smallestCover(line, points, R / 2).centres);
}
console.log(doublingConstant(line));

cell("zoo");
const formula = (n: number, d: (x: Point, y: Point) => number): Metric => ({
  size: n,
  distance: (x, y) => (x === y ? 0 : d(x, y)),
});
const zoo: Record<string, (n: number) => Metric> = {
  "a line": (n) => formula(n, (x, y) => Math.abs(x - y)),
  "a binary ultrametric": (n) => formula(n, (x, y) => 2 ** Math.floor(Math.log2(x ^ y))),
  "a snowflaked line": (n) => formula(n, (x, y) => Math.sqrt(Math.abs(x - y))),
  "random points in a square": (n) => metricOf(families.uniform(n, seededRandom(1), {})),
  "a Laakso graph": (n) => metricOf(families.laakso(n, seededRandom(1))),
  "the uniform metric": (n) => formula(n, () => 1),
};

table("zoo", [
  ["Space", ...SIZES.map((n) => `$n = ${n}$`)],
  ...Object.entries(zoo).map(([name, make]) => [
    name,
    ...SIZES.map((n) => doublingConstant(make(n))).map(
      ({ constant, exact }) => `${exact ? "" : "≤ "}${constant}`,
    ),
  ]),
]);

// Each round replaces every edge by a quarter, a diamond of four more quarters, and a last quarter.
const laakso = [
  [0, 0],
  [16, 0],
];
let roads: WeightedEdge[] = [[0, 1, 16]];
for (let round = 0; round < 2; round++) {
  roads = roads.flatMap(([u, v, length]): WeightedEdge[] => {
    const [[x, y], [endX, endY]] = [laakso[u], laakso[v]];
    const add = (along: number, aside: number): Point =>
      laakso.push([
        x + along * (endX - x) - aside * (endY - y),
        y + along * (endY - y) + aside * (endX - x),
      ]) - 1;
    const [a, left, right, b] = [add(0.25, 0), add(0.5, 0.17), add(0.5, -0.17), add(0.75, 0)];
    return [
      [u, a],
      [a, left],
      [a, right],
      [left, b],
      [right, b],
      [b, v],
    ].map(([from, to]) => [from, to, length / 4]);
  });
}
figure(
  "laakso",
  "A Laakso graph after two rounds. Every edge has the same length, whatever the drawing suggests.",
  {
    title: "A Laakso graph",
    description:
      "A path that splits into a diamond in the middle, where each of its six edges has a smaller diamond of its own.",
    coordinates: laakso,
    panelWidth: 560,
    panels: [{ marks: [{ edges: roads.map(([u, v]) => [u, v]) }] }],
  },
);

cell("hubs");
const { metric: hubs, subset: leaves } = hubSpace(3);
console.log("with hubs:", doublingConstant(hubs).constant);
console.log("leaves alone:", doublingConstant(subspace(hubs, leaves)).constant);

figure(
  "hubs",
  "Three hubs with two leaves each. A line is a distance of 1, and every other distance is 2.",
  {
    title: "The hub space",
    description: "Three separate groups, each a hub joined to two leaves.",
    coordinates: corners.flatMap(([x, y]) => [
      [x, y],
      [x - 0.6, y - 0.8],
      [x + 0.6, y - 0.8],
    ]),
    panelWidth: 300,
    panels: [
      {
        marks: [
          { edges: leaves.map((leaf) => [leaf - (leaf % 3), leaf]), colour: "grey" },
          { points: [0, 3, 6], shape: "square", colour: "red", legend: "hub" },
          { points: leaves, legend: "leaf" },
        ],
      },
    ],
  },
);

cell("recentre");
/** Centres in X whose balls of radius R/2 cover the part of B(x, R) that lies in X. */
function coverInSubset(metric: Metric, X: readonly Point[], x: Point, R: number): Point[] {
  const halve = (centre: Point, radius: number): readonly Point[] =>
    smallestCover(metric, ball(metric, centre, radius), radius / 2).centres;
  // Step 1: halve twice, in the whole space.
  const quarters = halve(x, R).flatMap((centre) => halve(centre, R / 2));
  // Step 2: move each centre to a point of X in its ball, or drop it if there is none.
  return quarters.flatMap((centre) => X.find((y) => metric.distance(centre, y) <= R / 4) ?? []);
}
console.log([...new Set(coverInSubset(hubs, leaves, leaves[0], 2))]);

cell("property");
const subsetsDouble = defineStatement<{ metric: Metric; subset: readonly Point[] }, number>({
  name: "subsets-double",
  cases: metrics({ minSize: 4 }).chain((metric) =>
    subsets(metric, { minSize: 2 }).map((subset) => ({ metric, subset })),
  ),
  nearTheBound: () => [hubSpace(3), hubSpace(5)],
  construct: ({ metric, subset }) => doublingConstant(subspace(metric, subset)).constant,
  conclusions: {
    atMostSquared: bound("printed", "λ(X) ≤ λ(S)²", ({ metric }, ofSubset) => ({
      lhs: ofSubset,
      rhs: doublingConstant(metric).constant ** 2,
    })),
  },
});
const { holds, cases, tightness } = check(subsetsDouble);
console.log({ holds, cases, tightness });

cell("broken");
const six = [0, 1, 2, 3, 4, 5];
const wormhole = matrixMetric(six.map((x) => six.map((y) => (x === y || x * y === 0 ? 0 : 1))));
console.log("with point 0:", doublingConstant(wormhole).constant);
console.log(
  "without:",
  doublingConstant(subspace(wormhole, allPoints(wormhole).slice(1))).constant,
);

cell("exercise");
console.log(doublingConstant(star).constant);
