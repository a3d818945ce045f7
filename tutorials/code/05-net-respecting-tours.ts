import { closedTour, edgesOf, openTour, optimalTour, pointMetric, tourWeight } from "doubling-tsp";
import {
  buildHierarchy,
  makeNetRespecting,
  type NetSpace,
  optimalNetRespectingTour,
} from "doubling-tsp/lemmas";
import { check, evidence } from "doubling-tsp/testing";
import { cell, figure, table } from "./notebook.ts";

const coordinates = [
  [0, 0],
  [330, 0],
  [4, 33],
  [-22, 22],
  [6, -34],
  [325, 34],
  [352, -24],
  [322, -33],
];
const shores = pointMetric(coordinates);
const across = { metric: shores, hierarchy: buildHierarchy(shores, 6), epsilon: 1 / 8 };
const ferry = closedTour([0, 3, 2, 5, 1, 6, 7, 4]);
const netPoints = {
  points: across.hierarchy.nets[2],
  shape: "ring",
  colour: "red",
  legend: "point of the net at scale 36",
} as const;
const routed = makeNetRespecting({ ...across, tour: ferry }).tour;
figure(
  "ferry",
  "Two long edges join two groups of points. After the conversion both run between the same two net points, and short legs lead to and from them. A curved line is one more copy of an edge.",
  {
    title: "A tour made net-respecting",
    description:
      "Above, a tour crosses between two distant groups along two separate long edges. Below, both crossings join the central point of each group.",
    coordinates,
    columns: 1,
    panelWidth: 600,
    panels: [
      {
        heading: `Before: ${tourWeight(shores, ferry).toFixed(0)}`,
        marks: [{ edges: edgesOf(ferry) }, netPoints],
      },
      {
        heading: `After: ${tourWeight(shores, routed).toFixed(0)}`,
        marks: [{ edges: edgesOf(routed), colour: "green" }, netPoints],
      },
    ],
  },
);

cell("space");
const onLine = (positions: number[]): NetSpace => {
  const metric = pointMetric(positions.map((x) => [x]));
  return { metric, hierarchy: buildHierarchy(metric, 6), epsilon: 1 / 8 };
};
const positions = [0, 100, 103, 2000];
const space = onLine(positions);

table("nets", [
  ["Level $i$", "Needed by edges of length", "$H_i$"],
  ...space.hierarchy.nets.slice(0, 5).map((net, i) => [
    i,
    `${i === 0 ? 0 : 8 * 6 ** i} to under ${8 * 6 ** (i + 1)}`,
    net
      .map((x) => positions[x])
      .sort((a, b) => a - b)
      .join(", "),
  ]),
]);

cell("example");
const edge = openTour([2, 3]);
const { tour } = makeNetRespecting({ ...space, tour: edge });
console.log(tour.points.map((x) => positions[x]).join(" → "));
console.log(tourWeight(space.metric, edge), "became", tourWeight(space.metric, tour));

cell("optimum");
const best = optimalNetRespectingTour(across);
console.log("OPT   ", tourWeight(shores, optimalTour(shores)).toFixed(1));
console.log("OPT^NR", tourWeight(shores, best).toFixed(1), "by", best.points.join(" "));

cell("check");
const { holds, cases, nonVacuous, conclusions } = check(evidence["net-respecting"]);
console.log({ holds, cases, nonVacuous });
for (const { name, tightness } of conclusions) {
  if (tightness !== null) console.log(`tightness of ${name}: ${tightness.toFixed(2)}`);
}

cell("tight");
const worst = onLine([0, 216, 36, 180]);
const detour = makeNetRespecting({ ...worst, tour: openTour([2, 3]) }).tour;
console.log(worst.metric.distance(2, 3), "became", tourWeight(worst.metric, detour));

cell("exercise");
const tricky = [0, 310, 290, 5, 285];
for (const epsilon of [1 / 16, 1 / 8]) {
  // Halving ε in the construction is the same as leaving out its factor 2.
  const { points } = makeNetRespecting({ ...onLine(tricky), epsilon, tour: openTour([3, 4]) }).tour;
  console.log(points.map((x) => tricky[x]).join(" → "));
}
