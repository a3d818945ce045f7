import {
  closedTour,
  type Edge,
  edgesOf,
  openTour,
  optimalTour,
  type Point,
  pointMetric,
  seededRandom,
  tourWeight,
} from "doubling-tsp";
import { buildHierarchy, guessRadii, lightestWalk, portalsOf } from "doubling-tsp/lemmas";
import { cell, figure, table, value } from "./notebook.ts";

const scatter = seededRandom(12);
const coordinates = Array.from({ length: 16 }, () => [
  Math.round(110 * scatter()),
  Math.round(70 * scatter()),
]);
const plane = pointMetric(coordinates);
const nets = buildHierarchy(plane, 2);
const radii = guessRadii(nets, 2, 1, seededRandom(1));
const rule = { metric: plane, hierarchy: nets, depth: 1 };
const light = lightestWalk(rule, radii, 2);
const best = optimalTour(plane);
const shown = light.clustering.filter(({ level }) => level === 5);
const clusters = { clusters: shown.map(({ points }) => points), legend: "cluster" };
figure(
  "light",
  "The optimal tour, and the lightest walk that crosses every cluster only twice and only at portals. One level of clusters is shown; the walk obeys all of them.",
  {
    title: "An optimal tour and a light one",
    description:
      "Sixteen points in shaded clusters. On the left a short tour crosses the clusters freely. On the right a longer walk enters and leaves each cluster once, at marked portals.",
    coordinates,
    panelWidth: 380,
    panels: [
      {
        heading: `Optimal: ${tourWeight(plane, best).toFixed(0)}`,
        marks: [clusters, { edges: edgesOf(best), colour: "ink" }],
      },
      {
        heading: `Light: ${light.value.toFixed(0)}`,
        marks: [
          clusters,
          { edges: edgesOf(closedTour(light.walk.map(({ point }) => point))), colour: "ink" },
          {
            points: shown.flatMap((cluster) => portalsOf(rule, cluster)),
            shape: "ring",
            colour: "red",
            legend: "portal",
          },
        ],
      },
    ],
  },
);

// Points 0 to 3 are portals, 4 to 7 lie inside the cluster, and 8 and 9 outside it.
const rooms = [
  [-3, 2],
  [3, 2],
  [-3, -2],
  [3, -2],
  [-1, 1],
  [1, 1],
  [-1, -1],
  [1, -1],
  [-6, 0],
  [6, 0],
];
const along = (...paths: Point[][]): Edge[] => paths.flatMap((path) => edgesOf(openTour(path)));
figure(
  "pairs",
  "Two states that use the same four portals. With the same paths outside, one makes a tour and the other two separate cycles.",
  {
    title: "Two states of one cluster",
    description:
      "A cluster with portals a and b at the top, and c and d at the bottom. Outside, a is joined to c and b to d. On the left, the paths inside run from a to b and from c to d. On the right, they run from a to c and from b to d.",
    coordinates: rooms,
    labels: ["a", "b", "c", "d", "", "", "", "", "", ""],
    panelWidth: 340,
    panels: [
      { heading: "a to b, c to d: one tour", inside: along([0, 4, 5, 1], [2, 6, 7, 3]) },
      { heading: "a to c, b to d: two cycles", inside: along([0, 4, 6, 2], [1, 5, 7, 3]) },
    ].map(({ heading, inside }) => ({
      heading,
      marks: [
        { clusters: [[0, 1, 2, 3]], colour: "orange", legend: "cluster" },
        { edges: inside, width: 3, legend: "paths inside" },
        { edges: along([0, 8, 2], [1, 9, 3]), colour: "grey", dashed: true, legend: "outside" },
        { points: [0, 1, 2, 3], shape: "ring", colour: "red", legend: "portal" },
      ],
    })),
  },
);

cell("line");
const positions = [0, 4, 30, 34];
const metric = pointMetric(positions.map((x) => [x]));
const hierarchy = buildHierarchy(metric, 6);
// Random radii for dimension 1, one for each centre.
const oneRadiusEach = guessRadii(hierarchy, 1, 1, seededRandom(1));
const named = (points: readonly Point[]): string => points.map((x) => positions[x]).join(" ");

for (const depth of [0, 1]) {
  const { value, clustering } = lightestWalk({ metric, hierarchy, depth }, oneRadiusEach, 2);
  console.log(`M = ${6 ** depth}: the lightest walk weighs ${value}`);
  for (const cluster of clustering.filter(({ level }) => level === 1)) {
    const portals = portalsOf({ metric, hierarchy, depth }, cluster);
    console.log(`  cluster ${named(cluster.points)} has portals ${named(portals)}`);
  }
}

value("optimum", tourWeight(plane, best).toFixed(0));
table("depths", [
  ["$M$", "Lightest walk", "After shortcutting"],
  ...[0, 1, 2, 3].map((depth) => {
    const found = lightestWalk({ ...rule, depth }, radii, 2);
    return [2 ** depth, found.value.toFixed(0), tourWeight(plane, found.tour).toFixed(0)];
  }),
]);

cell("rows");
const rows = pointMetric([0, 3].flatMap((y) => [0, 10, 20].map((x) => [x, y])));
const everyPortal = { metric: rows, hierarchy: buildHierarchy(rows, 30), depth: 5 };
// We choose the balls ourselves, so that each column is a cluster.
const columns = [[0, 1, 2].map((centre) => ({ centre, radii: [4] })), [{ centre: 0, radii: [30] }]];
for (const r of [2, 4]) {
  console.log(`r = ${r}:`, lightestWalk(everyPortal, columns, r).value.toFixed(1));
}
