import type { Point } from "doubling-tsp";
import { type Construct, tourIn } from "doubling-tsp/course";
import { bound, type Conclusion, oracles, structure } from "doubling-tsp/testing";
import * as z from "zod";
import type { Demands, NetPair, NetTour, Route, ScaledTour } from "../solutions/types.ts";
import { disrespect, isHierarchy, levelNeeded, stepFaults, withNetsRebuilt } from "./nets.ts";

const { range, stepsOf, tourLength, unvisited } = oracles;

/** The steps at x that need more than `level`. */
function stepsAbove(input: ScaledTour, x: Point, level: number): string[] {
  return stepsOf(input.tour).flatMap(([u, v]) => {
    const needed = levelNeeded(input, input.metric.distance(u, v));
    return [u, v].includes(x) && needed > level ? `the step ${u} → ${v} needs level ${needed}` : [];
  });
}

export const demands: Construct<ScaledTour, Demands> = {
  kind: "construct",
  id: "demands",
  title: "What a tour demands",
  stars: 1,
  calls: "demands",
  hints: [
    "Go through the steps, not through the points. `edgesOf` knows about the closing step.",
    "Math.log(1000) / Math.log(10) is not 3. Find the level without logarithms.",
    "Start every point at 0. For each step, raise i while s^(i+1) ≤ εℓ, and lift both ends to at least i.",
  ],
  hypotheses: {},
  witness: ({ metric }) => z.object({ levels: z.array(z.int().min(0)).length(metric.size) }),
  conclusions: {
    highEnough: structure("printed", "no step needs more than its ends' levels", (input, answer) =>
      answer.levels.flatMap((level, x) =>
        stepsAbove(input, x, level).map((step) => `${step}, and point ${x} has level ${level}`),
      ),
    ),
    noHigher: structure("printed", "no point's level could be lower", (input, { levels }) =>
      levels.flatMap((level, x) =>
        level > 0 && stepsAbove(input, x, level - 1).length === 0
          ? `point ${x} has level ${level}, which none of its steps needs`
          : [],
      ),
    ),
  },
  defining: ["highEnough", "noHigher"],
  marks: { highEnough: 5, noHigher: 5 },
};

function ladderOf({ metric, nets }: NetPair, x: Point): Point[] {
  const ladder = [x];
  for (const net of nets.slice(1)) {
    const distances = net.map((u) => metric.distance(ladder[ladder.length - 1], u));
    ladder.push(net[distances.indexOf(Math.min(...distances))]);
  }
  return ladder;
}

const spelled = (points: readonly Point[]): string =>
  points.filter((x, i) => x !== points[i - 1]).join(" ");

const stretch = (factor: number): Conclusion<NetPair, Route> =>
  bound("printed", `the path weighs at most (1 + ${factor}ε)·d(x, y)`, (input, { tour }) => ({
    lhs: tourLength(input.metric, tour),
    rhs: (1 + factor * input.epsilon) * input.metric.distance(...input.pair),
  }));

export const climb: Construct<NetPair, Route> = {
  kind: "construct",
  id: "climb",
  title: "Two ladders and a bridge",
  stars: 2,
  calls: "climb",
  hints: [
    "Every rung is net-respecting by itself. All that you choose is where to cross.",
    "Lemma 1.6 fixes the level beforehand, from 2εℓ, to be safe. You can look before you leap.",
    "Climb both ladders together, one level at a time, and cross at the first level where `isRespectful` accepts the bridge.",
  ],
  hypotheses: { isHierarchy },
  witness: ({ metric }) => z.object({ tour: tourIn(metric) }),
  conclusions: {
    followsLadders: structure(
      "printed",
      "the path is open, and goes up the ladder of x, across, and down the ladder of y",
      (input, { tour }) => {
        const [up, down] = input.pair.map((x) => ladderOf(input, x));
        const paths = up.flatMap((_, i) =>
          down.map((_, j) => spelled([...up.slice(0, i + 1), ...down.slice(0, j + 1).reverse()])),
        );
        if (tour.closed) return ["the tour is closed"];
        if (paths.includes(spelled(tour.points))) return [];
        return [`the ladders are ${up.join(" ")} and ${down.join(" ")}`];
      },
    ),
    respectsNets: structure("printed", "every step is net-respecting", (input, { tour }) =>
      disrespect(input, tour),
    ),
    withinSixteen: stretch(16),
    withinSix: stretch(6),
  },
  defining: ["followsLadders", "respectsNets", "withinSixteen"],
  marks: { followsLadders: 4, respectsNets: 6, withinSixteen: 5, withinSix: 10 },
  repair: withNetsRebuilt,
};

export const tidy: Construct<NetTour, Route> = {
  kind: "construct",
  id: "tidy",
  title: "Tidying up",
  stars: 3,
  calls: "tidy",
  hints: [
    "Make one small improvement at a time, until none is left. What gets smaller each time?",
    "Skipping a visit makes one new step, which you must test. Lemma 1.4 makes no new step at all.",
    "Loop: skip a spare visit if there is one; else turn u v … u v into u … v, with the part between reversed; else stop. Mind the step from the last point to the first.",
  ],
  hypotheses: {
    isHierarchy,
    isRespectfulTour: {
      says: "the tour is net-respecting, and visits every point",
      holds: (input) =>
        disrespect(input, input.tour).length === 0 &&
        unvisited(input.tour, range(input.metric.size)).length === 0,
    },
  },
  witness: ({ metric }) => z.object({ tour: tourIn(metric) }),
  conclusions: {
    stillATour: structure(
      "printed",
      "the tour is closed, net-respecting, and visits every point",
      (input, { tour }) => [
        ...(tour.closed ? [] : ["the tour is open"]),
        ...unvisited(tour, range(input.metric.size)),
        ...disrespect(input, tour),
      ],
    ),
    noHeavier: bound("printed", "it is no heavier than before", ({ metric, tour }, answer) => ({
      lhs: tourLength(metric, answer.tour),
      rhs: tourLength(metric, tour),
    })),
    noSpareVisit: structure("printed", "no visit is spare", (input, { tour: { points } }) =>
      points.flatMap((x, i) => {
        const [before, after] = [points.at(i - 1) ?? x, points[i + 1] ?? points[0]];
        const isOnlyVisit = points.every((y, j) => y !== x || j === i);
        if (isOnlyVisit || stepFaults(input, before, after).length > 0) return [];
        return `the visit to ${x} between ${before} and ${after} is spare`;
      }),
    ),
    eachWayOnce: structure("printed", "no step is taken twice in one direction", (_, { tour }) =>
      stepsOf(tour)
        .map(([x, y]) => `the step ${x} → ${y} is taken twice`)
        .filter((step, i, all) => all.indexOf(step) < i),
    ),
  },
  defining: ["stillATour", "noHeavier", "noSpareVisit"],
  marks: { stillATour: 3, noHeavier: 3, noSpareVisit: 8, eachWayOnce: 11 },
  repair: withNetsRebuilt,
};
