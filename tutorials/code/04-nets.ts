import { readFileSync } from "node:fs";
import {
  allPoints,
  ball,
  closedTour,
  greedyNet,
  type Metric,
  type Net,
  optimalTour,
  pointMetric,
  readInstance,
  tourWeight,
} from "doubling-tsp";
import { buildHierarchy, lift, normalise } from "doubling-tsp/lemmas";
import { check, evidence } from "doubling-tsp/testing";
import { cell, figure, table } from "./notebook.ts";

const islands = readInstance(readFileSync("tutorials/instances/archipelago.json", "utf8"));
const { nets } = buildHierarchy(islands.metric, 3);
figure(
  "levels",
  "The archipelago at four levels of detail. At each, the marked points are spread out, and their discs cover every point. A point that is marked at one level is marked at all finer ones.",
  {
    title: "Nested nets",
    description:
      "Four views of the same points. From one to the next, more points are marked and the discs around them shrink to a third.",
    coordinates: islands.coordinates ?? [],
    bounds: { left: -20, right: 1020, bottom: 0, top: 620 },
    panelWidth: 380,
    panels: [6, 5, 4, 3].map((level) => ({
      heading: `${nets[level].length} points at scale ${3 ** level}`,
      marks: [
        {
          balls: nets[level].map((centre) => ({ centre, radius: 3 ** level })),
          legend: "what it covers",
        },
        { points: nets[level], colour: "red", shape: "square", size: 3, legend: "net point" },
      ],
    })),
  },
);

cell("example");
const positions = [0, 3, 30, 34, 40, 100];
const line = pointMetric(positions.map((x) => [x]));
const hierarchy = buildHierarchy(line, 6);
for (const [level, net] of [...hierarchy.nets.entries()].reverse()) {
  console.log(`H_${level}:`, net.map((x) => positions[x]).join(" "));
}

cell("plain");
function plainHierarchy(metric: Metric, s: number, L: number): Net[] {
  const nets: Net[] = [[0]];
  for (let i = L - 1; i >= 0; i--) {
    // The points of the net above are offered first, and all of them are taken.
    nets.unshift(greedyNet(metric, s ** i, [...nets[0], ...allPoints(metric)]));
  }
  return nets;
}
const same = JSON.stringify(plainHierarchy(line, 6, 3)) === JSON.stringify(hierarchy.nets);
console.log("the same nets:", same);

table("few", [
  [
    "Level $i$",
    "Scale $3^i$",
    "Points in $H_i$",
    "Most of them within $2 \\cdot 3^i$ of one point",
  ],
  ...[6, 5, 4, 3, 2].map((level) => [
    level,
    3 ** level,
    nets[level].length,
    Math.max(
      ...allPoints(islands.metric).map(
        (x) =>
          ball(islands.metric, x, 2 * 3 ** level).filter((u) => nets[level].includes(u)).length,
      ),
    ),
  ]),
]);

cell("snap");
const metric = pointMetric([
  [0, 0],
  [0, 1],
  [48, 0],
  [64, 0],
]);
const snapped = normalise({ metric, epsilon: 1 / 8 });
const lifted = lift(snapped, closedTour(snapped.net));
console.log("kept", snapped.net, " ρ =", snapped.unit.toFixed(2));
console.log("tour of the net", tourWeight(metric, closedTour(snapped.net)));
console.log("lifted", lifted.points, tourWeight(metric, lifted).toFixed(2));
console.log("OPT", tourWeight(metric, optimalTour(metric)).toFixed(2));

cell("check");
for (const name of ["nets", "normalisation"] as const) {
  const { holds, cases, tightness } = check<{ metric: Metric }, unknown>(evidence[name]);
  console.log(name, { holds, cases, tightness: tightness.toFixed(2) });
}

cell("close");
console.log(buildHierarchy(pointMetric([[0], [0.5], [5]]), 6).nets[0]);

cell("exercise");
const reversed = buildHierarchy(line, 6, allPoints(line).reverse());
console.log(reversed.nets.map((net) => net.map((x) => positions[x]).join(" ")).reverse());
