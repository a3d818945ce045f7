import {
  allPoints,
  ball,
  closedTour,
  edgesOf,
  type Metric,
  minimumSpanningTree,
  pointMetric,
  seededRandom,
  type Tour,
  tourWeight,
  weight,
} from "doubling-tsp";
import {
  buildHierarchy,
  localBounds,
  type NetSpace,
  optimalNetRespectingTour,
} from "doubling-tsp/lemmas";
import { check, evidence, oracles } from "doubling-tsp/testing";
import { drawPlot } from "../../src/draw/plot.ts";
import { cell, figure, value } from "./notebook.ts";

const withNets = (metric: Metric): NetSpace => ({
  metric,
  hierarchy: buildHierarchy(metric, 6),
  epsilon: 1 / 8,
});

const coordinates = [
  [0, 0],
  [-3, 2],
  [2, 3],
  [3, -2],
  [-2, -3],
  [-9, 6],
  [-13, 11],
  [-4, 19],
  [9, 18],
  [19, 9],
  [19, -8],
  [8, -4],
  [-6, -8],
  [-19, -7],
];
const scene = withNets(pointMetric(coordinates));
const sceneTour = closedTour([1, 5, 6, 7, 8, 2, 0, 3, 11, 9, 10, 4, 12, 13]);
const R = 4;
const sceneBounds = localBounds({
  ...scene,
  tour: sceneTour,
  centre: 0,
  radius: R,
  optimal: false,
});
const rings = (...times: number[]): { centre: number; radius: number }[] =>
  times.map((k) => ({ centre: 0, radius: k * R }));
figure(
  "scene",
  "A tour passes through a small ball several times. What it spends near the ball, and the tree of the ball, bound each other. The dashed circles have three and four times the ball's radius.",
  {
    title: "A tour near a ball, and the ball's tree",
    description:
      "On the left, a tour with gates marked where it jumps out of the outer circle. On the right, the spanning tree of the five points in the inner circle.",
    coordinates,
    panelWidth: 360,
    panels: [
      {
        heading: "The tour",
        marks: [
          { balls: rings(3, 4), colour: "grey", dashed: true },
          { balls: rings(1), colour: "orange", legend: "ball" },
          { edges: edgesOf(sceneTour), legend: "tour" },
          { points: sceneBounds.gates, shape: "ring", colour: "red", legend: "gate" },
        ],
      },
      {
        heading: "The ball's tree",
        marks: [
          { balls: rings(1), colour: "orange" },
          {
            edges: minimumSpanningTree(scene.metric, ball(scene.metric, 0, R)),
            colour: "green",
            legend: "tree",
          },
        ],
      },
    ],
  },
);

const random = seededRandom(8);
const sample = withNets(
  pointMetric(Array.from({ length: 13 }, () => [400 * random(), 400 * random()])),
);
const best = optimalNetRespectingTour(sample);
const balls = allPoints(sample.metric).flatMap((u) =>
  allPoints(sample.metric).map((v) => ball(sample.metric, u, sample.metric.distance(u, v))),
);
const measured = balls.map((points) => [
  oracles.mstWeight(sample.metric, points),
  oracles.lengthInside(sample.metric, best, points),
]);

cell("line");
const positions = [0, 2, 4, 20];
const line = withNets(pointMetric(positions.map((x) => [x])));
const tourOf = (...stops: number[]): Tour => closedTour(stops.map((x) => positions.indexOf(x)));
const around = { ...line, centre: 1, radius: 2, optimal: false };

cell("reroute");
const wasteful = tourOf(0, 4, 2, 4, 0, 4, 20);
const { rerouted } = localBounds({ ...around, tour: wasteful });
console.log(tourWeight(line.metric, wasteful), "became", tourWeight(line.metric, rerouted));
console.log(rerouted.points.map((x) => positions[x]));

cell("spokes");
const spokes = tourOf(0, 20, 2, 20, 4, 20);
const { gates, links } = localBounds({ ...around, tour: spokes });
console.log("spent within 4R:", oracles.lengthInside(line.metric, spokes, ball(line.metric, 1, 8)));
console.log(
  "gates:",
  gates.map((x) => positions[x]),
  " links:",
  weight(line.metric, links),
);

cell("check");
const { holds, cases, nonVacuous, conclusions } = check(evidence["local-mst"]);
console.log({ holds, cases, nonVacuous });
for (const { name, form, tightness } of conclusions) {
  if (tightness !== null) console.log(`${name} (${form}): tightness ${tightness.toFixed(4)}`);
}

value("n", sample.metric.size);
figure(
  "balls",
  `Every ball of ${sample.metric.size} random points: the weight of its tree, and what the optimal net-respecting tour spends inside it.`,
  drawPlot({
    title: "The tour's weight in a ball, against the ball's tree",
    description:
      "The measurements lie in a band around the diagonal, and all of them below the line of slope two.",
    x: { label: "MST(B)", ticks: [0, 250, 500, 750, 1000, 1250] },
    y: { label: "T[B]", ticks: [0, 500, 1000, 1500, 2000, 2500] },
    series: [
      { legend: "a ball", points: measured, style: "points" },
      {
        legend: "twice the tree",
        points: [
          [0, 0],
          [1250, 2500],
        ],
        style: "dashed",
      },
    ],
  }),
);
