import { readFileSync } from "node:fs";
import {
  allPoints,
  diameter,
  edgesOf,
  type Metric,
  matrixMetric,
  minimumSpanningTree,
  oddPoints,
  optimalTour,
  pointMetric,
  readInstance,
  seededRandom,
  tourWeight,
  treeJoin,
  weight,
} from "doubling-tsp";
import { farthestFirstTree, tourAroundTree } from "doubling-tsp/lemmas";
import { check, evidence } from "doubling-tsp/testing";
import { drawPlot } from "../../src/draw/plot.ts";
import { binaryUltrametric } from "../../src/testing/spaces.ts";
import { cell, figure, table } from "./notebook.ts";

const islands = readInstance(readFileSync("tutorials/instances/archipelago.json", "utf8"));
const around = tourAroundTree({ metric: islands.metric, subset: allPoints(islands.metric) });
figure(
  "doubled",
  "A minimum spanning tree of the archipelago, and the tour that walks round it and skips the repeats.",
  {
    title: "A tree and the tour around it",
    description:
      "On the left, a tree joins all points. On the right, a closed tour follows the outline of that tree, and crosses itself in places.",
    coordinates: islands.coordinates ?? [],
    panelWidth: 380,
    panels: [
      {
        heading: `Tree: ${weight(islands.metric, around.tree).toFixed(0)}`,
        marks: [{ edges: around.tree, colour: "green" }],
      },
      {
        heading: `Tour: ${tourWeight(islands.metric, around.tour).toFixed(0)}`,
        marks: [{ edges: edgesOf(around.tour) }],
      },
    ],
  },
);

const towns = pointMetric([
  [0, 0],
  [-4, 0],
  [0, 3],
  [4, 0],
  [0, -3],
]);
const places = [
  [0, 0],
  [2, 0],
  [3.6, 1],
  [3.6, -1],
  [5.6, 1],
  [5, -2],
  [7.2, 2.3],
  [7.2, -0.3],
];
const branches = minimumSpanningTree(pointMetric(places));

const inDiameters = (metric: Metric): number =>
  weight(metric, minimumSpanningTree(metric)) / diameter(metric);

cell("towns");
const { tree, tour } = tourAroundTree({ metric: towns, subset: allPoints(towns) });
console.log("MST", weight(towns, tree));
console.log("OPT", tourWeight(towns, optimalTour(towns)));
console.log("tour around the tree", tourWeight(towns, tour), tour.points);

cell("join");
const marked = [0, 5, 6, 7];
const join = treeJoin(branches, marked);
console.log("join", join.map((edge) => edge.join("–")).join(", "));
console.log("its points of odd degree", oddPoints(join).sort());

figure(
  "join",
  "The tree join of four marked points. It pairs them up by paths that share no edge.",
  {
    title: "A tree join",
    description:
      "A tree of eight points, four of them marked. Thick edges form one path from 0 to 5, and another from 6 to 7.",
    coordinates: places,
    labels: places.map((_, x) => String(x)),
    panels: [
      {
        marks: [
          { edges: branches, colour: "grey", dashed: true, legend: "tree" },
          { edges: join, colour: "green", width: 4, legend: "join" },
          { points: marked, shape: "ring", colour: "red", legend: "marked" },
        ],
      },
    ],
  },
);

cell("links");
const line = pointMetric([0, 1, 2, 3, 4, 5, 6, 7, 8].map((x) => [x]));
const links = farthestFirstTree({ metric: line, subset: allPoints(line) }).tree;
console.log("order ", [0, ...links.map(([, x]) => x)].join(" "));
console.log("links   ", links.map(([u, x]) => line.distance(u, x)).join(" "));

cell("check");
console.log(check(evidence["tree-tour"]).holds, check(evidence["tree-weight"]).holds);

cell("fares");
const fares = matrixMetric([
  [0, 1, 1],
  [1, 0, 9],
  [1, 9, 0],
]);
const flown = tourAroundTree({ metric: fares, subset: [0, 1, 2] });
console.log("tree", weight(fares, flown.tree), " tour", tourWeight(fares, flown.tour));

table("ultrametric", [
  ["Points", ...[2, 4, 8, 16, 32, 64]],
  [
    "$\\mathrm{MST}/\\Delta$",
    ...[2, 4, 8, 16, 32, 64].map((n) => inDiameters(binaryUltrametric(n, 64).metric)),
  ],
]);

const random = seededRandom(6);
const SIZES = [10, 30, 100, 300, 1000];
const inCube = (k: number): number[][] =>
  SIZES.map((n) => [
    n,
    inDiameters(pointMetric(Array.from({ length: n }, () => Array.from({ length: k }, random)))),
  ]);
figure(
  "growth",
  "The weight of a minimum spanning tree of random points, in diameters. Both axes are logarithmic, so a power is a straight line whose slope is the exponent.",
  drawPlot({
    title: "How the spanning tree grows",
    description:
      "Points on a line stay at one diameter. Points in a square rise with slope one half, parallel to the bound. Points in a cube rise with slope two thirds.",
    x: { label: "number of points", ticks: [10, 100, 1000], logarithmic: true },
    y: { label: "MST / diameter", ticks: [0.5, 1, 10, 100, 300], logarithmic: true },
    series: [
      { legend: "on a line", points: inCube(1), style: "points" },
      { legend: "in a square", points: inCube(2), style: "points" },
      { legend: "in a cube", points: inCube(3), style: "points" },
      { legend: "8√n", points: SIZES.map((n) => [n, 8 * Math.sqrt(n)]), style: "dashed" },
    ],
  }),
);
