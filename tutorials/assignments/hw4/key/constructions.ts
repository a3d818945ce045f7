import { ball, closedTour, type Metric, optimalTour, pointMetric } from "doubling-tsp";
import type { ConstructKey } from "doubling-tsp/course";
import { lineMetrics, metrics, orders, subsets, tours } from "doubling-tsp/testing";
import fc from "fast-check";
import { everyBall, wasteOf } from "../exercises/measures.ts";
import { heavyBall } from "../solutions/heavy-ball.ts";
import type { Region, Space, Toured } from "../solutions/types.ts";

const line = (...places: number[]): Metric => pointMetric(places.map((place) => [place]));

/** Lines are frequent, because there no tour can spend much less than two trees. */
function spaces(maxSize: number): fc.Arbitrary<Metric> {
  const options = { minSize: 4, maxSize, spread: 60 };
  return fc.oneof(lineMetrics(options), {
    weight: 2,
    arbitrary: metrics({ ...options, whole: true }),
  });
}

function wasteful(maxSize: number, repeats: number): fc.Arbitrary<Toured> {
  return spaces(maxSize)
    .chain((metric) => tours(metric, { closed: true, repeats }).map((tour) => ({ metric, tour })))
    .filter((input) => everyBall(input.metric).some((each) => wasteOf(input, each) > 0));
}

/** Far lighter than twice the whole tree, and yet wasteful near point 0. */
const zigzag: Toured = {
  metric: pointMetric(
    [
      [0, 0],
      [1, 0],
      [2, 0],
      [3, 0],
      [30, 0],
      [30, 30],
      [0, 30],
    ],
    "manhattan",
  ),
  tour: closedTour([1, 3, 0, 2, 4, 5, 6]),
};

export const heavyBallKey: ConstructKey<Toured> = {
  cases: wasteful(8, 2),
  runs: 30,
  examples: [{ metric: line(0, 1, 2, 3, 20), tour: closedTour([1, 3, 0, 2, 4]) }, zigzag],
  wrong: [
    {
      mistake: "keeps the first wasteful ball",
      edits: [["waste > best.waste", "waste > 0 && best.waste === 0"]],
      marks: 6,
    },
    {
      mistake: "tries only the whole space",
      edits: [["metric.distance(centre, x)", "1e6"]],
      marks: 0,
    },
    { mistake: "counts steps with one end inside", edits: [["step.every", "step.some"]], marks: 0 },
    { mistake: "allows only one tree", edits: [["2 * weight", "weight"]], marks: 0 },
  ],
};

// The region is the reference answer to the first exercise, so a slip there costs nothing here.
const wastefulBalls = wasteful(11, 0).map((input): Region => {
  const { centre, radius } = heavyBall(input);
  return { ...input, subset: ball(input.metric, centre, radius) };
});

/** An optimal tour leaves no room for an exchange that makes matters worse. */
const anyRegions = spaces(10).chain((metric) =>
  fc.record({
    metric: fc.constant(metric),
    tour: fc.oneof(orders(metric).map(closedTour), fc.constant(optimalTour(metric))),
    subset: subsets(metric, { minSize: metric.size - 3 }),
  }),
);

/** The body of `rerouteInside` in lemmas/local-mst/local-bounds.ts, where every edge respects the nets. */
const THE_LEMMA = `
  const steps = tour.points.map((x, i) => [x, tour.points[(i + 1) % tour.points.length]]);
  const kept = steps.filter(([x, y]) => !subset.includes(x) || !subset.includes(y));
  const whole = [...kept, ...tree, ...treeJoin(tree, oddPoints([...kept, ...tree]))];
  const lemma = eulerWalk(whole, tour.points[0]).slice(1);`;

export const exchangeKey: ConstructKey<Region> = {
  cases: fc.oneof(wastefulBalls, anyRegions),
  examples: [
    { metric: line(0, 1, 2), tour: closedTour([0, 1, 2]), subset: [1] },
    { metric: line(0, 1, 2, 3, 20), tour: closedTour([1, 3, 0, 2, 4]), subset: [0, 1, 2, 3] },
    // Point 4 is in the region, but both its steps must stay.
    {
      metric: line(0, 1, 3, 4, 2, 20, -20),
      tour: closedTour([1, 3, 0, 2, 5, 4, 6]),
      subset: [0, 1, 2, 3, 4],
    },
  ],
  wrong: [
    {
      mistake: "rewires even a tour that was better",
      edits: [["< tourWeight(metric, tour)", "< Infinity"]],
      marks: 22,
    },
    { mistake: "leaves the tour alone", edits: [["< tourWeight(metric, tour)", "< 0"]], marks: 0 },
    {
      mistake: "pastes the kit's construction",
      edits: [
        ["const rewired = closedTour(points);", `${THE_LEMMA}\nconst rewired = closedTour(lemma);`],
      ],
      marks: 0,
    },
    {
      mistake: "pastes the kit's construction, and skips repeats",
      edits: [
        [
          "const rewired = closedTour(points);",
          `${THE_LEMMA}\nconst rewired = closedTour([...new Set(lemma)]);`,
        ],
      ],
      marks: 0,
    },
    { mistake: "never turns a fragment round", edits: [["return way;", "return path;"]], marks: 0 },
  ],
};

export const moatsKey: ConstructKey<Space> = {
  cases: fc.record({ metric: spaces(10) }),
  runs: 30,
  examples: [{ metric: line(0, 3) }, { metric: line(0, 2, 10) }, { metric: line(0, 1, 10, 11) }],
  wrong: [
    {
      mistake: "digs only around single points",
      edits: [["...islands.map(", "...islands.filter((island) => island.length === 1).map("]],
      marks: 7,
    },
    {
      mistake: "digs around no island of two or more that holds point 0",
      edits: [
        ["...islands.map(", "...islands.filter((i) => i.length === 1 || !i.includes(0)).map("],
      ],
      marks: 17,
    },
    {
      mistake: "forgets that two moats share a gap",
      edits: [["reached) / 2", "reached)"]],
      marks: 0,
    },
    {
      mistake: "merges in the order of Prim's algorithm",
      edits: [["metric.distance(...e) - metric.distance(...f)", "0"]],
      marks: 0,
    },
    { mistake: "digs nothing", edits: [["width > 0", "false"]], marks: 0 },
  ],
};
