import {
  closedTour,
  type Edge,
  edgesOf,
  openTour,
  pointMetric,
  tourWeight,
  weight,
} from "doubling-tsp";
import { patch, removeRepeatedEdges, stitch } from "doubling-tsp/lemmas";
import { check, evidence, oracles } from "doubling-tsp/testing";
import type { Mark } from "../../src/draw/marks.ts";
import { cell, figure, table } from "./notebook.ts";

const coordinates = [
  [0, 0],
  [-3, 2],
  [0.4, 4],
  [0, 7],
  [-3, 9],
  [0.4, 11],
  [7, -1],
  [9, 5.5],
  [7, 12],
  [12, 11],
  [12, 0],
];
const zigzag = {
  metric: pointMetric(coordinates),
  tour: closedTour([0, 1, 2, 7, 3, 4, 5, 8, 9, 10, 6]),
  cluster: [0, 1, 2, 3, 4, 5],
};
const mended = patch(zigzag);
const shade = { clusters: [zigzag.cluster], colour: "orange", legend: "cluster" } as const;
const crossPoints = {
  points: oracles.crossingsOf(zigzag.tour, zigzag.cluster),
  shape: "ring",
  colour: "red",
  legend: "cross-point",
} as const;
figure(
  "zigzag",
  "A tour that crosses a cluster four times, and the patched tour, which crosses it twice.",
  {
    title: "Patching",
    description:
      "On the left, a tour enters and leaves a shaded cluster twice. On the right, it enters once, visits the whole cluster, and leaves.",
    coordinates,
    panelWidth: 320,
    panels: [
      {
        heading: `Before: ${tourWeight(zigzag.metric, zigzag.tour).toFixed(1)}`,
        marks: [shade, { edges: edgesOf(zigzag.tour) }, crossPoints],
      },
      {
        heading: `After: ${tourWeight(zigzag.metric, mended.tour).toFixed(1)}`,
        marks: [shade, { edges: edgesOf(mended.tour) }],
      },
    ],
  },
);

const isInside = (edge: Edge): boolean => edge.every((x) => zigzag.cluster.includes(x));
const side = (inside: boolean, join: readonly Edge[]): Mark[] => [
  shade,
  {
    edges: edgesOf(zigzag.tour).filter((edge) => isInside(edge) === inside),
    legend: "edges of the tour",
  },
  {
    edges: [...mended.tree, ...join],
    colour: "green",
    dashed: true,
    legend: "tree and join",
  } as const,
];
figure(
  "sides",
  "The two multigraphs of the proof, for the tour in the first figure. Each is connected and has even degrees.",
  {
    title: "Inside and outside",
    description:
      "On the left, the tour's two pieces inside the cluster are linked by a tree of the cross-points. On the right, its two excursions outside are linked by the same tree.",
    coordinates,
    panelWidth: 320,
    panels: [
      { heading: "Inside", marks: side(true, mended.insideJoin) },
      { heading: "Outside", marks: side(false, mended.outsideJoin) },
    ],
  },
);

cell("rectangle");
const metric = pointMetric([
  [0, 0],
  [0, 3],
  [4, 0],
  [4, 3],
]);
const input = { metric, tour: closedTour([0, 2, 1, 3]), cluster: [0, 1] };

cell("repeat");
const roundabout = openTour([0, 1, 3, 2, 0, 1]);
const direct = removeRepeatedEdges({ metric, tour: roundabout }).tour;
console.log(direct.points, tourWeight(metric, roundabout), "became", tourWeight(metric, direct));

cell("stitch");
const stitched = stitch(input);
console.log(stitched.tour.points, "weighs", tourWeight(metric, stitched.tour));

cell("patch");
const { tour, tree } = patch(input);
console.log(tour.points, "weighs", tourWeight(metric, tour));
console.log("allowed:", tourWeight(metric, input.tour), "+ 4 ·", weight(metric, tree));

table("cost", [
  ["Crossings $r$", ...[100, 10_000, 1_000_000].map((r) => r.toLocaleString("en"))],
  [
    "Cost per crossing, in diameters, at $D = 2$",
    ...[100, 10_000, 1_000_000].map((r) => 32 / Math.sqrt(r)),
  ],
]);

cell("check");
for (const report of [
  check(evidence["repeated-edge"]),
  check(evidence.stitching),
  check(evidence.patching),
]) {
  const { id, holds, cases, nonVacuous, tightness } = report;
  console.log(id, { holds, cases, nonVacuous, tightness: tightness.toFixed(2) });
}

cell("tight");
// Points 0, 1 and 2 lie on a line, and each is visited alone from point 3, far off at its side.
const far = {
  metric: pointMetric([
    [0, 0],
    [1, 0],
    [2, 0],
    [1, 50],
  ]),
  cluster: [0, 1, 2],
};
const alone = stitch({ ...far, tour: closedTour([0, 3, 1, 3, 2, 3]) });
console.log(
  "tree",
  weight(far.metric, alone.tree),
  " stitched tour",
  tourWeight(far.metric, alone.tour),
);
