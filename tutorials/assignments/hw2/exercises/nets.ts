// The handout's definitions, for the conclusions and hypotheses of all the exercises.
import type { Metric, Point, Tour } from "doubling-tsp";
import type { Requirement } from "doubling-tsp/course";
import { buildHierarchy } from "doubling-tsp/lemmas";
import { type Hypothesis, oracles } from "doubling-tsp/testing";
import type { NetSpace, Scales } from "../solutions/types.ts";

const { pairsOf, range, stepsOf } = oracles;

/** The level that a step of this length needs. */
export function levelNeeded({ s, epsilon }: Scales, length: number): number {
  return length * epsilon < s ? 0 : 1 + levelNeeded({ s, epsilon }, length / s);
}

/** A fault for each end of the step that is missing from the net that the step needs. */
export function stepFaults(space: NetSpace, x: Point, y: Point): string[] {
  const length = space.metric.distance(x, y);
  const i = levelNeeded(space, length);
  return [x, y]
    .filter((end) => !space.nets[i].includes(end))
    .map((end) => `the step ${x} → ${y} of length ${length} needs H_${i}, which lacks ${end}`);
}

export function disrespect(space: NetSpace, tour: Tour): string[] {
  return stepsOf(tour).flatMap(([x, y]) => stepFaults(space, x, y));
}

type Levelled = Pick<NetSpace, "metric" | "nets">;

function faultless(
  says: string,
  faultsAt: (metric: Metric, net: readonly Point[], level: number) => string[],
): Requirement<Levelled> {
  const faults = ({ metric, nets }: Levelled): string[] =>
    nets.flatMap((net, i) => faultsAt(metric, net, i));
  return { says, holds: (input) => faults(input).length === 0, found: (input) => faults(input)[0] };
}

/** All that makes a hierarchy, but for nesting. */
export function netsAtScale(s: number): Record<string, Requirement<Levelled>> {
  return {
    bottomAndTop: {
      says: "H_0 is the whole space, and the last net is a single point",
      holds: ({ metric, nets }) => nets[0]?.length === metric.size && nets.at(-1)?.length === 1,
    },
    separated: faultless(`the points of each H_i are more than ${s}^i apart`, (metric, net, i) =>
      pairsOf(net)
        .filter(([u, v]) => metric.distance(u, v) <= s ** i)
        .map(([u, v]) => `${u} and ${v} are too close in H_${i}`),
    ),
    covering: faultless(`every point of the space is within ${s}^i of each H_i`, (metric, net, i) =>
      range(metric.size)
        .filter((x) => net.every((u) => metric.distance(u, x) > s ** i))
        .map((x) => `point ${x} is too far from H_${i}`),
    ),
  };
}

export const nested: Hypothesis<Levelled> = {
  says: "each net lies inside the one below",
  holds: ({ nets }) => nets.slice(1).every((net, i) => net.every((u) => nets[i].includes(u))),
};

export const isHierarchy: Hypothesis<NetSpace> = {
  says: "the nets are a hierarchy",
  holds: (space) =>
    [nested, ...Object.values(netsAtScale(space.s))].every((each) => each.holds(space)),
};

/** After shrinking: builds the nets again, and offers the highest points first. */
export function withNetsRebuilt<I extends NetSpace>(input: I): I {
  const order = [...new Set(input.nets.toReversed().flat())];
  return { ...input, nets: buildHierarchy(input.metric, input.s, order).nets };
}
