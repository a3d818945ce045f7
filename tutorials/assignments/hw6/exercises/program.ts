import { type Construct, pointIn, tourIn } from "doubling-tsp/course";
import { bound, type Conclusion, type Hypothesis, oracles, structure } from "doubling-tsp/testing";
import * as z from "zod";
import type { Children, Clustered, Route, Table, Targeted } from "../solutions/types.ts";
import {
  everyCluster,
  everyEntry,
  lightestTour,
  missed,
  pruned,
  revisited,
  stateOf,
  tableOf,
} from "./clusters.ts";

const hasTwoChildren: Hypothesis<Clustered> = {
  says: "the root has two children",
  holds: ({ root }) => root.length === 2,
};

export const merge: Construct<Children, Table> = {
  kind: "construct",
  id: "merge",
  title: "One step of the program",
  stars: 1,
  calls: "mergeTables",
  hints: [
    "An unbroken path does all of one child, takes one step, and does all of the other.",
    "Try every entry of `left` before every entry of `right`. Many such pairs lead to the same state.",
    "Keep the least weight for each (first.from, second.to) in a Map, with a string for its key. Then add each entry's mirror image.",
  ],
  hypotheses: { hasTwoChildren },
  witness({ metric }) {
    const entry = z.object({ from: pointIn(metric), to: pointIn(metric), weight: z.number() });
    return z.object({ table: z.array(entry) });
  },
  conclusions: {
    everyStateOnce: structure(
      "printed",
      "each state has one entry",
      ({ metric, root }, { table }) => {
        const [wanted, given] = [tableOf(metric, root), table].map((each) => each.map(stateOf));
        return [
          ...wanted.filter((state) => !given.includes(state)).map((state) => `${state} is missing`),
          ...given
            .filter((state) => !wanted.includes(state))
            .map((state) => `${state} is no state`),
          ...given
            .filter((state, i) => given.indexOf(state) < i)
            .map((state) => `${state} stands twice`),
        ];
      },
    ),
    isAttained: structure(
      "printed",
      "each weight is that of a path",
      ({ metric, root }, { table }) => {
        const attained = new Set(everyEntry(metric, root).map((e) => stateOf(e) + e.weight));
        return table
          .filter((e) => !attained.has(stateOf(e) + e.weight))
          .map((e) => `no unbroken path from ${e.from} to ${e.to} weighs ${e.weight}`);
      },
    ),
    isLeast: structure(
      "printed",
      "no path is lighter than its entry",
      ({ metric, root }, { table }) =>
        tableOf(metric, root).flatMap(({ from, to, weight }) =>
          table
            .filter((e) => e.from === from && e.to === to && e.weight > weight)
            .map((e) => `an unbroken path from ${from} to ${to} weighs ${weight}, not ${e.weight}`),
        ),
    ),
  },
  defining: ["everyStateOnce", "isAttained"],
  marks: { everyStateOnce: 3, isAttained: 3, isLeast: 8 },
  pointFields: ["root"],
  repair(shrunk) {
    const input = pruned(shrunk);
    const [left, right] = input.root.map((child) => tableOf(input.metric, child));
    return { ...input, left, right };
  },
};

/** Up to here the grader can try every unbroken tour. */
const FEW = 10;

const isLightest = (isSmall: boolean): Conclusion<Targeted, Route> =>
  bound(
    "printed",
    `on ${isSmall ? "up to" : "more than"} ${FEW} points, no unbroken tour is lighter`,
    ({ metric, target }, { tour }) =>
      metric.size <= FEW === isSmall
        ? { lhs: oracles.tourLength(metric, tour), rhs: target }
        : undefined,
  );

export const unbroken: Construct<Targeted, Route> = {
  kind: "construct",
  id: "unbroken",
  title: "The lightest unbroken tour",
  stars: 3,
  calls: "lightestUnbroken",
  hints: [
    "Write a recursive function from a cluster to its table. Its step is exercise 1.",
    "The tables give a weight, and you need a tour. The easy way is to let each entry carry its path.",
    "A mirrored entry needs its path reversed, on a copy. At the root, choose the entry with the least weight + d(to, from), not the least weight.",
  ],
  hypotheses: {
    hasTwoChildren,
    isTheTarget: {
      says: "the target is the weight of the lightest unbroken tour",
      holds: (input) =>
        input.metric.size > FEW ? input.target > 0 : input.target === lightestTour(input),
    },
  },
  witness: ({ metric }) => z.object({ tour: tourIn(metric) }),
  conclusions: {
    isUnbroken: structure(
      "printed",
      "the tour is closed, visits each point once, and crosses no cluster more than twice",
      ({ metric, root }, { tour }) => [
        ...missed(metric, tour),
        ...revisited(tour),
        ...everyCluster(root).flatMap((cluster) => {
          const { length } = oracles.crossingsOf(tour, cluster);
          return length > 2
            ? `the cluster of ${cluster.join(", ")} is crossed ${length} times`
            : [];
        }),
      ],
    ),
    lightestWhenSmall: isLightest(true),
    lightestWhenLarge: isLightest(false),
  },
  defining: ["isUnbroken", "lightestWhenSmall"],
  marks: { isUnbroken: 4, lightestWhenSmall: 8, lightestWhenLarge: 14 },
  pointFields: ["root"],
  repair(shrunk) {
    // A large input cannot be given a new target, so it is left as it is.
    const input = pruned(shrunk);
    return { ...input, target: input.metric.size > FEW ? 0 : lightestTour(input) };
  },
};
