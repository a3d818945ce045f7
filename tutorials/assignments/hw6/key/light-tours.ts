import { closedTour, type Edge, edgesOf, type Point, seededRandom } from "doubling-tsp";
import { type PropertyKey, pointIn } from "doubling-tsp/course";
import { manhattanMetrics, oracles, orders, structure } from "doubling-tsp/testing";
import fc from "fast-check";
import * as z from "zod";
import type { Choice, Region, Rules } from "../solutions/types.ts";

const { mstWeight, range } = oracles;

const SIZE = 7;
const TRIES = 200;

/** The inner end of each edge that crosses the region. */
function crossings({ members }: Region, edges: readonly Edge[]): Point[] {
  return edges
    .map((edge) => edge.filter((x) => members.includes(x)))
    .filter((ends) => ends.length === 1)
    .flat();
}

function cycleFaults(_: Rules, { edges }: Choice): string[] {
  const degrees = range(SIZE).flatMap((x) => {
    const { length } = edges.filter((edge) => edge.includes(x));
    return length === 2 ? [] : `point ${x} has degree ${length}`;
  });
  const distance = (x: Point, y: Point): number =>
    edges.some((edge) => edge.includes(x) && edge.includes(y)) ? 0 : 1;
  const isConnected = mstWeight({ size: SIZE, distance }, range(SIZE)) === 0;
  return isConnected ? degrees : [...degrees, "the edges form more than one cycle"];
}

function countFaults({ regions, r }: Rules, { edges }: Choice): string[] {
  return regions.flatMap((region, k) => {
    const { length } = crossings(region, edges);
    return length > r ? `region ${k} is crossed ${length} times` : [];
  });
}

function portalFaults({ regions }: Rules, { edges }: Choice): string[] {
  return regions.flatMap((region, k) =>
    crossings(region, edges)
      .filter((x) => !region.portals.includes(x))
      .map((x) => `region ${k} is crossed at ${x}, which is not its portal`),
  );
}

const cycle = (order: readonly Point[]): Edge[] => edgesOf(closedTour(order));

const obeys = (rules: Rules, choice: Choice): boolean =>
  countFaults(rules, choice).length + portalFaults(rules, choice).length === 0;

/** The first of some random orders whose edges are `wanted`, or else a light tour. */
function search(rules: Rules, edgesFor: (order: Point[]) => Edge[], wanted = obeys): Choice {
  const random = seededRandom(JSON.stringify(rules.regions));
  for (let tries = 0; ; tries++) {
    const keys = range(SIZE).map(random);
    const order = range(SIZE).sort((x, y) => keys[x] - keys[y]);
    const choice = { edges: (tries < TRIES ? edgesFor : cycle)(order) };
    if ((tries < TRIES ? wanted : obeys)(rules, choice)) return choice;
  }
}

/** The regions are arcs of a ring and their ends are portals, so a light tour exists. */
const rules = manhattanMetrics({ minSize: SIZE, maxSize: SIZE }).chain((metric) =>
  fc
    .tuple(orders(metric), fc.constantFrom(2, 2, 4), fc.constantFrom(3, 4), fc.nat(3))
    .map(([order, r, cut, spare]): Rules => {
      const regions = [order.slice(0, cut), order.slice(cut, 6)].map((arc) => ({
        members: arc.toSorted(),
        portals: arc.filter((_, k) => [0, arc.length - 1, spare].includes(k)).sort(),
      }));
      return { metric, regions, r };
    }),
);

export const lightKey: PropertyKey<Rules, Choice> = {
  cases: rules,
  hypotheses: {
    hasItsPoints: { says: `there are ${SIZE} points`, holds: ({ metric }) => metric.size === SIZE },
  },
  witness: ({ metric }) =>
    z.object({ edges: z.array(z.tuple([pointIn(metric), pointIn(metric)])) }),
  conclusions: {
    isOneCycle: structure("printed", "the edges are one cycle through every point", cycleFaults),
    fewCrossings: structure("printed", "no region is crossed more than r times", countFaults),
    usesPortals: structure("printed", "every crossing is at a portal", portalFaults),
  },
  correct: {
    "any-light-tour": { construct: (input) => search(input, cycle) },
    "as-many-crossings-as-allowed": {
      construct: (input) =>
        search(
          input,
          cycle,
          (_, choice) =>
            obeys(input, choice) && countFaults({ ...input, r: input.r - 1 }, choice).length > 0,
        ),
    },
  },
  mutants: {
    "allows-subtours": {
      mistake: "It lets a cycle close before it has every point.",
      construct: (input) =>
        search(input, (order) => [order.slice(0, 3), order.slice(3)].flatMap(cycle)),
    },
    "skips-a-child": {
      mistake: "It leaves a point out.",
      construct: (input) => search(input, (order) => cycle(order.slice(1))),
    },
    "keeps-a-spare-edge": {
      mistake: "It keeps an edge from a state that it did not choose in the end.",
      construct: (input) => search(input, (order) => [...cycle(order), [order[0], order[2]]]),
    },
    "counts-portals": {
      mistake: "It limits the number of portals used, not the number of crossings.",
      construct: (input) =>
        search(
          input,
          cycle,
          (_, choice) =>
            countFaults(input, choice).length > 0 &&
            portalFaults(input, choice).length === 0 &&
            input.regions.every(
              (region) => new Set(crossings(region, choice.edges)).size <= input.r,
            ),
        ),
    },
    "ignores-portals": {
      mistake: "It crosses at any point of a region.",
      construct: (input) =>
        search(input, cycle, (_, choice) => countFaults(input, choice).length === 0),
    },
  },
  disguise: ({ edges }) => ({
    edges: edges.map(([x, y]): Edge => (x < y ? [x, y] : [y, x])).sort(),
  }),
  wrong: [
    {
      mistake: "checks only the degrees",
      edits: [[" && reached.size === metric.size", ""]],
      marks: 12,
    },
    {
      mistake: "checks only connection",
      edits: [["return hasDegreeTwo && ", "return "]],
      marks: 12,
    },
    {
      mistake: "counts portals",
      edits: [["crossings.length <= r", "new Set(crossings).size <= r"]],
      marks: 12,
    },
    { mistake: "forgets the regions", edits: [[" && regions.every(obeys)", ""]], marks: 9 },
    { mistake: "wants the outer end to be a portal", edits: [["[] : x", "[] : y"]], marks: 0 },
    { mistake: "allows only two crossings", edits: [["<= r &&", "<= 2 &&"]], marks: 0 },
  ],
};
