import { allPoints, greedyNet, type Point, pointMetric, seededRandom } from "doubling-tsp";
import {
  buildHierarchy,
  clusterHierarchically,
  partition,
  radiusDistribution,
  randomBalls,
  randomCarving,
} from "doubling-tsp/lemmas";
import { check, evidence } from "doubling-tsp/testing";
import { cutChance } from "../../lemmas/partition/oracle.ts";
import { drawPlot } from "../../src/draw/plot.ts";
import { cell, figure } from "./notebook.ts";

const scatter = seededRandom(9);
const coordinates = Array.from({ length: 130 }, () => [100 * scatter(), 70 * scatter()]);
const plane = pointMetric(coordinates);
const centres = greedyNet(plane, 30);
const bounds = { left: -8, right: 108, bottom: -6, top: 76 };
figure(
  "carving",
  "Two random partitions with the same centres. The numbers give the order in which the balls take their points. The radii differ, and so the boundaries fall in different places. Each cluster is shaded as its convex hull, so the shading can overlap although no point is in two clusters.",
  {
    title: "Two random partitions",
    description:
      "Scattered points, numbered centres with a circle around each, and the shaded clusters that the circles take. The two views have slightly different circles and clusters.",
    coordinates,
    labels: allPoints(plane).map((x) =>
      centres.includes(x) ? String(centres.indexOf(x) + 1) : "",
    ),
    bounds,
    panelWidth: 380,
    panels: [1, 2].map((seed) => {
      const balls = randomBalls(centres, 30, 0.5, seededRandom(seed));
      const centreOf = partition(plane, balls);
      return {
        marks: [
          {
            clusters: centres.map((u) => allPoints(plane).filter((x) => centreOf[x] === u)),
            padding: 5,
            legend: "cluster",
          },
          { balls, colour: "grey", dashed: true, legend: "ball" },
          { points: centres, shape: "square", colour: "red", size: 4, legend: "centre" },
        ],
      };
    }),
  },
);

const steps = Array.from({ length: 51 }, (_, i) => 1 + i / 50);
figure(
  "radius",
  "The chance that the radius exceeds $h$, at scale $a = 1$. Each step of $a/(8D)$ nearly halves it, until the cut-off at $2a$.",
  drawPlot({
    title: "The exponential radius",
    description:
      "Two curves fall from 1 to 0 as the radius goes from 1 to 2. The one for dimension 2 falls twice as fast as that for dimension 1.",
    x: { label: "h", ticks: [1, 1.25, 1.5, 1.75, 2] },
    y: { label: "1 − F(h)", ticks: [0, 0.25, 0.5, 0.75, 1] },
    series: [1, 2].map((D) => ({
      legend: `D = ${D}`,
      style: D === 1 ? "line" : "dashed",
      points: steps.map((h) => [h, 1 - radiusDistribution(1, D, h)]),
    })),
  }),
);

const hierarchy = buildHierarchy(plane, 2);
const clustering = clusterHierarchically(plane, randomCarving(hierarchy, 2, seededRandom(4)));
const clustersAt = (level: number): (readonly Point[])[] =>
  clustering.filter((cluster) => cluster.level === level).map(({ points }) => points);

cell("example");
const metric = pointMetric([[0], [18], [9], [10]]);
const scale = { metric, net: [0, 1, 2], a: 8, ddim: 1 };
const random = seededRandom(1);
let cuts = 0;
for (let trial = 0; trial < 10_000; trial++) {
  const centreOf = partition(metric, randomBalls(scale.net, scale.a, scale.ddim, random));
  if (centreOf[2] !== centreOf[3]) cuts++;
}
console.log("by the formula", cutChance(scale, [2, 3]).toFixed(3), " in 10,000 trials", cuts);

figure(
  "levels",
  "Four levels of one hierarchical clustering, with $s = 2$. Each cluster lies inside one cluster of the level above.",
  {
    title: "A hierarchical clustering",
    description: "The same points shaded four times, in ever more and smaller clusters.",
    coordinates,
    bounds,
    panelWidth: 340,
    panels: [6, 5, 4, 3].map((level) => ({
      heading: `Level ${level}: ${clustersAt(level).length} clusters`,
      marks: [{ clusters: clustersAt(level), padding: 5 }],
    })),
  },
);

cell("check");
const { holds, tightness, experiments = [] } = check(evidence.partition);
console.log({ holds, tightness: tightness.toFixed(2) });
for (const { name, observations } of experiments) {
  const [{ draws, observed, expected }] = observations;
  console.log(`${name}: ${observed.toFixed(3)} in ${draws} draws, expected ${expected.toFixed(3)}`);
}

cell("tight");
const near = { metric: pointMetric([[0], [1000], [1001]]), net: [0, 2], a: 1000, ddim: 1 };
console.log("P(cut) · a / (D · d) =", (cutChance(near, [1, 2]) * 1000).toFixed(2));
