import { readFileSync } from "node:fs";
import {
  closedTour,
  edgesOf,
  type Metric,
  matrixMetric,
  optimalTour,
  pointMetric,
  readInstance,
  shortcut,
  solve,
  type Tour,
  tourWeight,
} from "doubling-tsp";
import {
  bound,
  check,
  defineStatement,
  describeCounterexample,
  metrics,
  oracles,
  structure,
  tours,
} from "doubling-tsp/testing";
import { cell, figure, table, value } from "./notebook.ts";

const labels = ["0", "1", "2", "3", "4"];

cell("towns");
const coordinates = [
  [0, 0],
  [-4, 0],
  [0, 3],
  [4, 0],
  [0, -3],
];
const towns = pointMetric(coordinates);
console.log(towns.size, "towns; from 1 to 2 is", towns.distance(1, 2));

cell("optimum");
const best = optimalTour(towns);
console.log(best.points, tourWeight(towns, best));

table("distances", [
  ["$d$", ...labels],
  ...labels.map((label, x) => [`**${label}**`, ...labels.map((_, y) => towns.distance(x, y))]),
]);
value("optimum", tourWeight(towns, best));

cell("solve");
const islands = readInstance(readFileSync("tutorials/instances/archipelago.json", "utf8"));
const { n, tour, length, lowerBound } = await solve(islands, { portals: "net" });
console.log(`${n} points: length ${length.toFixed(1)}, lower bound ${lowerBound.toFixed(1)}`);

value("n", n);
value("gap", (100 * (length / lowerBound - 1)).toFixed(1));
figure(
  "islands",
  `${n} places on some islands, and a short tour of them. How could anyone know that it is short?`,
  {
    title: "A tour of the archipelago",
    description: "Points in six groups, joined by one closed line that does not cross itself.",
    coordinates: islands.coordinates ?? [],
    panelWidth: 620,
    panels: [{ marks: [{ edges: edgesOf(closedTour(tour)) }] }],
  },
);

cell("walk");
const walk = closedTour([0, 1, 0, 3, 0, 2, 0, 4]);
const shorter = shortcut(walk.points);
console.log("walk    ", walk.points.join(" "), " weight", tourWeight(towns, walk));
console.log("shortcut", shorter.points.join(" "), "       weight", tourWeight(towns, shorter));

figure(
  "shortcut",
  "Skipping the three returns to town 0. The step from 1 to 3 passes over town 0 without stopping, and so does the step from 2 to 4.",
  {
    title: "A walk and its shortcut",
    description:
      "On the left, a walk goes out and back from the centre to each of four towns. On the right, it goes from town to town directly.",
    coordinates,
    labels,
    panels: [
      {
        heading: `The walk: ${tourWeight(towns, walk)}`,
        marks: [{ edges: edgesOf(walk), lengths: towns }],
      },
      {
        heading: `Its shortcut: ${tourWeight(towns, shorter)}`,
        marks: [{ edges: edgesOf(shorter), bowed: true, colour: "red", lengths: towns }],
      },
    ],
  },
);

cell("property");
type Case = { metric: Metric; tour: Tour };
const shortcutting = defineStatement<Case, Tour>({
  name: "shortcutting",
  // Any metric, and then any closed tour of it.
  cases: metrics({ minSize: 3 }).chain((metric) =>
    tours(metric, { closed: true }).map((tour) => ({ metric, tour })),
  ),
  // A counterexample may be shrunk to any metric, even one that these cases never make.
  beyondCases: true,
  construct: ({ tour }) => shortcut(tour.points),
  conclusions: {
    visitsAll: structure("printed", "T′ visits all that T does", ({ tour }, result) =>
      oracles.unvisited(result, tour.points),
    ),
    noLonger: bound("printed", "w(T′) ≤ w(T)", ({ metric, tour }, result) => ({
      lhs: oracles.tourLength(metric, result),
      rhs: oracles.tourLength(metric, tour),
    })),
  },
  // A tour without repeats has nothing to skip, so it would prove nothing.
  isExercised: ({ tour }) => new Set(tour.points).size < tour.points.length,
});

cell("check");
const { holds, cases, nonVacuous, tightness } = check(shortcutting, { seed: 1 });
console.log({ holds, cases, nonVacuous, tightness });

cell("mutant");
const { counterexample } = check(shortcutting, {
  // The mistake: it keeps each point once, but forgets the order.
  construct: ({ tour }) => closedTour([...new Set(tour.points)].sort((x, y) => x - y)),
});
if (counterexample) console.log(describeCounterexample(counterexample));

cell("fares");
const fares = matrixMetric([
  [0, 1, 1],
  [1, 0, 9],
  [1, 9, 0],
]);
const viaHub = closedTour([0, 1, 0, 2]);
console.log(tourWeight(fares, viaHub), "becomes", tourWeight(fares, shortcut(viaHub.points)));

cell("exercise");
const again = closedTour([1, 0, 2, 0, 3, 0, 4, 0]);
console.log(shortcut(again.points).points, tourWeight(towns, shortcut(again.points)));
