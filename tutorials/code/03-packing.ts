import { doublingConstant, greedyNet, matrixMetric, pointMetric, seededRandom } from "doubling-tsp";
import { coverByHalving } from "doubling-tsp/lemmas";
import { check, evidence } from "doubling-tsp/testing";
import { binaryUltrametric, hubSpace } from "../../src/testing/spaces.ts";
import { cell, figure, table, value } from "./notebook.ts";

const random = seededRandom(3);
const scatter = [[50, 50], ...Array.from({ length: 90 }, () => [100 * random(), 100 * random()])];
const plane = pointMetric(scatter);
const spaced = greedyNet(plane, 36);
const { rounds: planeRounds } = coverByHalving({ metric: plane, subset: spaced });
value("spaced", spaced.length);
figure(
  "halving",
  `The ${spaced.length} marked points keep their distance from each other. Halve the balls that cover them until no ball can hold two, and count the balls.`,
  {
    title: "Covering separated points by ever smaller balls",
    description:
      "Four views of the same scattered points. From one view to the next the circles are half as wide and more numerous, until each holds one marked point.",
    coordinates: scatter,
    bounds: { left: -15, right: 115, bottom: -15, top: 115 },
    panelWidth: 280,
    panels: planeRounds.slice(0, 4).map(({ radius, centres }, round) => ({
      heading: `Round ${round}: ${centres.length} of radius ${radius.toFixed(0)}`,
      marks: [
        { balls: centres.map((centre) => ({ centre, radius })), legend: "covering ball" },
        {
          points: spaced,
          colour: "red",
          shape: "square",
          size: 4.5,
          legend: "point of the subset",
        },
      ],
    })),
  },
);

cell("example");
const positions = [0, 1, 2, 4];
const metric = pointMetric(positions.map((x) => [x]));
for (const { radius, centres } of coverByHalving({ metric, subset: [0, 2, 3] }).rounds) {
  console.log(
    `radius ${radius}: balls at`,
    centres.map((x) => positions[x]),
  );
}
console.log("λ =", doublingConstant(metric).constant);

cell("counterexample");
const four = matrixMetric([
  [0, 3, 4, 1],
  [3, 0, 4, 2],
  [4, 4, 0, 4],
  [1, 2, 4, 0],
]);
const [count, alpha, diameter] = [3, 3, 4]; // of the subset {0, 1, 2}
const { dimension } = doublingConstant(four);
console.log(`D = ${dimension}, and the subset has ${count} points`);
console.log("with the factor 2, at most", (((2 * diameter) / alpha) ** dimension).toFixed(2));
console.log("with the factor 4, at most", (((4 * diameter) / alpha) ** dimension).toFixed(2));

cell("check");
const { holds, cases, nonVacuous, tightness } = check(evidence.packing);
console.log({ holds, cases, nonVacuous, tightness });

table("hubs", [
  ["Hubs", "$\\lambda$", "Leaves", "Factor 2 allows", "Factor 4 allows"],
  ...[2, 3, 4, 5, 6].map((hubs) => {
    const space = hubSpace(hubs);
    const lambda = doublingConstant(space.metric).constant;
    return [hubs, lambda, space.subset.length, lambda, lambda ** 2];
  }),
]);

cell("exercise");
const { rounds } = coverByHalving(binaryUltrametric(16, 8));
console.log(
  rounds.map(({ radius, centres }) => `${centres.length} of radius ${radius}`).join(", "),
);
