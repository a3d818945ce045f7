import { allPoints, closedTour, edgesOf, openTour, type Point, type Tour } from "doubling-tsp";
import type { ConstructKey } from "doubling-tsp/course";
import { oracles, orders, tabulate, tours } from "doubling-tsp/testing";
import fc from "fast-check";
import { cutChances } from "../solutions/cut-chance.ts";
import type { BudgetedTour, Centres, CentresAndPair, WatchedTour } from "../solutions/types.ts";
import { centred, line, star } from "./spaces.ts";

const { range, sum } = oracles;

const example: Centres = { metric: line(0, 2, 3, 5), a: 2, net: [0, 3] };
/** Too many net points to try every order. In the order as given, every radius cuts 0 from 1. */
const manyCentres = star(13, [...range(13).map((k) => 25 - k), 12]);

const RATIO = "deciding.filter((count) => count === 1).length / deciding.length";

export const cutChanceKey: ConstructKey<CentresAndPair> = {
  cases: centred.chain((input) =>
    orders(input.metric).map(([x, y]): CentresAndPair => ({ ...input, pair: [x, y] })),
  ),
  runs: 40,
  examples: [
    { ...example, pair: [0, 1] },
    { ...manyCentres, pair: [0, 1] },
  ],
  wrong: [
    {
      mistake: "divides by the whole net",
      edits: [["/ deciding.length", "/ net.length"]],
      marks: 4,
    },
    {
      mistake: "keeps the order as given, like the kit's formula",
      edits: [[RATIO, "deciding[0] === 1 ? 1 : 0"]],
      marks: 0,
    },
    { mistake: "takes open balls", edits: [["<= a + k", "< a + k"]], marks: 0 },
  ],
};

/** The budget comes from the reference answer to exercise 1, so a slip there costs nothing here. */
function withBudget(input: Centres, tour: Tour): BudgetedTour {
  const chances = edgesOf(tour).flatMap((pair) => cutChances({ ...input, pair }).chances);
  return { ...input, tour, budget: sum(chances) / input.a };
}

/** A walk in short steps, most of which a good partition leaves whole. */
function stroll({ metric }: Centres, choices: readonly number[]): Tour {
  const points = [0];
  for (const choice of choices) {
    const here = points[points.length - 1];
    const byDistance = (x: Point, y: Point): number =>
      metric.distance(here, x) - metric.distance(here, y);
    points.push(allPoints(metric).sort(byDistance)[choice]);
  }
  return openTour(points);
}

const strolls = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 3, maxLength: 10 });
const CHOICE = "cheapest(rest, (u) => expectedCuts(input, radius, [...order, u]))";

export const rigKey: ConstructKey<BudgetedTour> = {
  cases: centred.chain((input) =>
    fc
      .oneof(
        tours(input.metric, { repeats: 2 }),
        strolls.map((choices) => stroll(input, choices)),
      )
      .map((tour) => withBudget(input, tour)),
  ),
  examples: [
    withBudget(example, openTour([0, 1, 2])),
    withBudget(star(3, [5, 4, 3, 2]), openTour([0, 1])),
    withBudget(manyCentres, openTour([0, 1])),
    // Radius a cuts the step in every order.
    withBudget({ metric: line(0, 5, 6, 11), a: 5, net: [0, 3] }, openTour([1, 2])),
  ],
  wrong: [
    {
      mistake: "settles for twice the budget",
      edits: [
        [
          "cheapest(radii, (r) => expectedCuts(input, r, []))",
          "radii.find((r) => expectedCuts(input, r, []) <= 2 * input.budget)",
        ],
      ],
      marks: 12,
    },
    {
      mistake: "keeps the order as given, like the kit's partition",
      edits: [[CHOICE, "rest[0]"]],
      marks: 0,
    },
    {
      mistake: "always takes the least radius",
      edits: [["cheapest(radii,", "cheapest([a],"]],
      marks: 0,
    },
    {
      mistake: "lets the last ball win",
      edits: [["holders(x)[0]", "holders(x).at(-1)"]],
      marks: 0,
    },
  ],
};

/**
 * A space in which centre j has noise 1 at the radii a + noisy[j][…], and 0 at the others. After
 * the centres come two points for each radius, 1 apart, and the step between them is the only
 * short one at either.
 */
function withNoise(a: number, noisy: readonly (readonly number[])[]): WatchedTour {
  const k = noisy.length;
  const metric = tabulate(k + 2 * a, (x, y) => {
    const [offset, isOuter] = [Math.floor((x - k) / 2), (x - k) % 2 === 1];
    if (x >= k && y < k) return a + offset + (isOuter && noisy[y].includes(offset) ? 1 : 0);
    return isOuter && y === x - 1 ? 1 : 2 * a;
  });
  return { metric, a, centres: range(k), tour: openTour(allPoints(metric).slice(k)) };
}

const noisySpaces = fc
  .array(fc.shuffledSubarray(range(7), { minLength: 3, maxLength: 3 }), {
    minLength: 1,
    maxLength: 7,
  })
  .map((noisy) => withNoise(7, noisy));

const toursOfNets = centred.chain(({ metric, a, net }) =>
  tours(metric).map((tour) => ({ metric, a, centres: net, tour })),
);

export const fewGuessesKey: ConstructKey<WatchedTour> = {
  cases: fc.oneof(toursOfNets, toursOfNets, noisySpaces),
  runs: 45,
  examples: [
    { metric: line(0, 3, 4), a: 3, centres: [0], tour: closedTour([0, 1, 2]) },
    // Each centre is quietest at a radius of its own, although every radius is quiet for all.
    withNoise(3, [
      [1, 2],
      [0, 2],
      [0, 1],
    ]),
    // No two radii serve everyone.
    withNoise(5, oracles.pairsOf(range(5))),
    // The least three radii serve nobody.
    withNoise(
      7,
      range(4).map(() => [0, 1, 2]),
    ),
    // Taking each centre's least quiet radius gives four, and three are allowed.
    withNoise(7, [[], [0], [0, 1], [0, 1, 2]]),
  ],
  wrong: [
    {
      mistake: "takes a quiet radius for each centre, as the kit does",
      edits: [
        [
          "return { radii };",
          "return { radii: [...new Set(centres.map((u) => quietRadii(u)[0]))] };",
        ],
      ],
      marks: 8,
    },
    {
      mistake: "takes the least radius that helps anyone",
      edits: [["votes.indexOf(Math.max(...votes))", "votes.findIndex((count) => count > 0)"]],
      marks: 8,
    },
    {
      mistake: "returns every radius",
      edits: [["return { radii };", "return { radii: all };"]],
      marks: 0,
    },
    {
      mistake: "stops after one radius",
      edits: [["waiting.length > 0", "radii.length === 0"]],
      marks: 0,
    },
    { mistake: "counts long steps too", edits: [["(x, y) <= a", "(x, y) > 0"]], marks: 0 },
  ],
};
