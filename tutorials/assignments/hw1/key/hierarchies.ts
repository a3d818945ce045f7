import { allPoints, diameter, greedyNet, type Point, pointMetric } from "doubling-tsp";
import { type PropertyKey, subsetOf } from "doubling-tsp/course";
import { metrics, oracles, structure } from "doubling-tsp/testing";
import fc from "fast-check";
import * as z from "zod";
import { crowded, uncovered } from "../exercises/nets.ts";
import type { LevelledSpace, Levels } from "../solutions/types.ts";

/** s^0, s^1, …, up to the first that reaches the diameter. */
function scalesOf({ metric, s }: LevelledSpace): number[] {
  const scales = [1];
  while (s ** (scales.length - 1) < diameter(metric)) scales.push(s ** scales.length);
  return scales;
}

/** Extends each net greedily to the next finer one. `slack` lets in points that are too close. */
function topDown(input: LevelledSpace, order = allPoints(input.metric), slack = 0): Levels {
  const nets: (readonly Point[])[] = [];
  for (const scale of scalesOf(input).reverse()) {
    const b = nets.length === 0 ? scale : scale - slack;
    nets.unshift(greedyNet(input.metric, b, [...(nets[0] ?? []), ...order]));
  }
  return { nets };
}

export const hierarchyKey: PropertyKey<LevelledSpace, Levels> = {
  cases: fc.record({
    metric: metrics({ minSize: 3, maxSize: 8, least: 2, spread: 30, whole: true }),
    s: fc.constantFrom(2, 2, 3, 4),
  }),
  examples: [
    { metric: pointMetric([[0]]), s: 2 },
    { metric: pointMetric([[0], [2], [4]]), s: 2 },
  ],
  hypotheses: {
    normalised: {
      says: "all distances exceed 1",
      holds: ({ metric }) => crowded(metric, oracles.range(metric.size), 1).length === 0,
    },
  },
  witness: ({ metric }) => z.object({ nets: z.array(subsetOf(metric)).min(1) }),
  conclusions: {
    separated: structure(
      "printed",
      "the points of H_i are more than s^i apart",
      ({ metric, s }, { nets }) =>
        nets.flatMap((net, i) =>
          crowded(metric, net, s ** i).map((fault) => `${fault}, at level ${i}`),
        ),
    ),
    covers: structure("printed", "every point is within s^i of H_i", ({ metric, s }, { nets }) =>
      nets.flatMap((net, i) =>
        uncovered(metric, net, s ** i).map((fault) => `${fault}, at level ${i}`),
      ),
    ),
    nested: structure("printed", "each net lies inside the one below", (_, { nets }) =>
      nets
        .slice(1)
        .flatMap((net, i) =>
          net
            .filter((u) => !nets[i].includes(u))
            .map((u) => `point ${u} is in H_${i + 1} but not in H_${i}`),
        ),
    ),
    oneTop: structure("printed", "the last net is a single point", (_, { nets }) =>
      nets[nets.length - 1].length === 1 ? [] : ["the last net is not a single point"],
    ),
  },
  correct: {
    "in-order": { construct: (input) => topDown(input) },
    backwards: { construct: (input) => topDown(input, allPoints(input.metric).reverse()) },
    "odd-points-first": {
      construct: (input) =>
        topDown(
          input,
          allPoints(input.metric).sort((x, y) => (y % 2) - (x % 2)),
        ),
    },
    "with-a-spare-level": {
      construct(input) {
        const { nets } = topDown(input);
        return { nets: [...nets, ...nets.slice(-1)] };
      },
    },
  },
  mutants: {
    "independent-levels": {
      mistake: "It builds each level from scratch.",
      construct: (input) => ({ nets: scalesOf(input).map((b) => greedyNet(input.metric, b)) }),
    },
    "keeps-ties": {
      mistake: "It keeps two points that are exactly s^i apart.",
      construct: (input) => topDown(input, undefined, 0.5),
    },
    "bottom-up": {
      mistake: "It makes each level a net of the level below, not of the space.",
      construct(input) {
        const nets: (readonly Point[])[] = [];
        for (const b of scalesOf(input)) nets.push(greedyNet(input.metric, b, nets.at(-1)));
        return { nets };
      },
    },
    "stops-early": {
      mistake: "It stops one level before a single point is left.",
      construct: (input) => ({ nets: topDown(input).nets.filter((net) => net.length > 1) }),
    },
    "loses-a-point": {
      mistake: "It never offers the last point to any net.",
      construct: (input) => topDown(input, allPoints(input.metric).slice(0, -1)),
    },
  },
  disguise: ({ nets }) => ({ nets: nets.map((net) => net.toSorted((x, y) => x - y)) }),
  wrong: [
    { mistake: "forgets nesting", edits: [[" && nets.every(isNested)", ""]], marks: 16 },
    { mistake: "allows ties", edits: [["v) > s ** i", "v) >= s ** i"]], marks: 16 },
    {
      mistake: "covers only the level below",
      edits: [["space.every(", "(nets[i - 1] ?? space).every("]],
      marks: 16,
    },
    { mistake: "wants strict covering", edits: [["<= s ** i", "< s ** i"]], marks: 0 },
    { mistake: "rejects everything", edits: [["return endsInOnePoint", "return false"]], marks: 0 },
    {
      mistake: "accepts everything",
      edits: [["return endsInOnePoint", "return true || endsInOnePoint"]],
      marks: 0,
    },
  ],
};
