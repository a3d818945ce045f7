import { closedTour, openTour } from "doubling-tsp";
import type { ConstructKey } from "doubling-tsp/course";
import { orders, tours } from "doubling-tsp/testing";
import type { NetPair, NetTour, ScaledTour } from "../solutions/types.ts";
import { climbed, line, netSpaces, nettedLine } from "./spaces.ts";

export const demandsKey: ConstructKey<ScaledTour> = {
  cases: netSpaces.chain(({ metric, s, epsilon }) =>
    tours(metric, { repeats: 2 }).map((tour) => ({ metric, s, epsilon, tour })),
  ),
  runs: 30,
  examples: [
    { metric: line(0), s: 6, epsilon: 1 / 8, tour: closedTour([0]) },
    { metric: line(0, 3, 50), s: 6, epsilon: 1 / 8, tour: closedTour([0, 1, 2]) },
    { metric: line(0, 8000), s: 10, epsilon: 1 / 8, tour: openTour([0, 1]) },
  ],
  wrong: [
    {
      mistake: "trusts logarithms",
      edits: [
        [
          "while (s ** (level + 1) <= scale) level++;",
          "level = Math.floor(Math.log(scale) / Math.log(s));",
        ],
      ],
      marks: 0,
    },
    { mistake: "rounds a tie down", edits: [["<= scale", "< scale"]], marks: 0 },
    { mistake: "lifts only one end", edits: [["end of [x, y]", "end of [x]"]], marks: 0 },
    {
      mistake: "forgets the closing step",
      edits: [["edgesOf(tour)", "edgesOf({ ...tour, closed: false })"]],
      marks: 0,
    },
  ],
};

const CROSSING = "!isRespectful(input, up[i], down[i])";
const upTo = (factor: number): string =>
  `input.s ** (i + 1) <= ${factor} * input.epsilon * metric.distance(...pair)`;

/** The body of `netRespectingPath` in lemmas/net-respecting/convert.ts. */
const THE_LEMMA = `
  const path = (x, y) => {
    const level = nets.findLastIndex((_, i) => input.s ** i <= 2 * input.epsilon * metric.distance(x, y));
    if (level <= 0) return [x, y];
    return [...path(x, nearest(metric, x, nets[level])), ...path(nearest(metric, y, nets[level]), y)];
  };
  return { tour: openTour(path(...pair)) };`;

export const climbKey: ConstructKey<NetPair> = {
  cases: netSpaces.chain((space) =>
    orders(space.metric).map(([x, y]): NetPair => ({ ...space, pair: [x, y] })),
  ),
  examples: [
    { ...nettedLine(0, 3, 100), pair: [1, 2] },
    // The lemma's level costs 8εℓ here, although the step is net-respecting as it is.
    { ...nettedLine(-6, 30, 0, 24), pair: [2, 3] },
    // The bridge at the level that the step needs is longer than the step, and needs more.
    { ...nettedLine(-36, 312, -6, 282, 0, 276), pair: [4, 5] },
    // The nearest point of H_2 to point 4 is not on its ladder.
    { ...nettedLine(0, 40, 1000, 16, 21), pair: [4, 2] },
  ],
  wrong: [
    { mistake: "climbs to the level of Lemma 1.6", edits: [[CROSSING, upTo(2)]], marks: 15 },
    { mistake: "climbs to the level that the step needs", edits: [[CROSSING, upTo(1)]], marks: 0 },
    {
      mistake: "climbs until the ladders meet",
      edits: [[CROSSING, "up[i] !== down[i]"]],
      marks: 0,
    },
    {
      mistake: "takes the net point nearest to x, not to the last rung",
      edits: [["nearest(metric, up[i],", "nearest(metric, up[0],"]],
      marks: 0,
    },
    {
      mistake: "pastes the kit's construction",
      edits: [["const [up, down]", `${THE_LEMMA}\nconst [up, down]`]],
      marks: 0,
    },
  ],
};

const twoClumps = nettedLine(0, 100, 2, 4, 102, 104);

export const tidyKey: ConstructKey<NetTour> = {
  // The tour comes from the reference answer to exercise 2, so a slip there costs nothing here.
  cases: netSpaces.chain((space) =>
    tours(space.metric, { closed: true, repeats: 1 }).map((tour) => {
      return { ...space, tour: climbed(space, tour) };
    }),
  ),
  runs: 40,
  examples: [
    { ...nettedLine(0), tour: closedTour([0]) },
    { ...nettedLine(0, 100, 2, 4), tour: closedTour([0, 2, 0, 3, 0, 1]) },
    { ...twoClumps, tour: climbed(twoClumps, closedTour([2, 4, 3, 5])) },
  ],
  wrong: [
    { mistake: "only skips visits", edits: [[" ?? withoutRepeatedStep(points)", ""]], marks: 14 },
    {
      mistake: "is the kit's Lemma 1.4 alone",
      edits: [["withoutSpareVisit(input, points) ?? ", ""]],
      marks: 0,
    },
    {
      mistake: "shortcuts without regard to the nets",
      edits: [["isRepeated && isRespectful", "isRepeated || false && isRespectful"]],
      marks: 0,
    },
    {
      mistake: "never skips the first visit in the list",
      edits: [["return isRepeated", "return i > 0 && isRepeated"]],
      marks: 0,
    },
  ],
};
