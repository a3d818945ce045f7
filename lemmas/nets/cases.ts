import fc, { type Arbitrary } from "fast-check";
import type { Hierarchy, NetSpace } from "../../src/metric/levels.ts";
import { allPoints, type Metric, type Point } from "../../src/metric/metric.ts";
import { greedyNet } from "../../src/metric/nets.ts";
import type { Evidence } from "../../src/testing/evidence.ts";
import { ACROSS_SCALES, onEveryMetric } from "../../src/testing/families.ts";
import { lineMetrics, metrics, orders, tabulate } from "../../src/testing/generators.ts";
import { line, rotations } from "../../src/testing/spaces.ts";
import { normalisedParts } from "../normalisation/cases.ts";
import { buildHierarchy as buildFast, levelsFromTheTop, type Reach } from "./fast/hierarchy.ts";
import { buildHierarchy } from "./hierarchy.ts";
import { type NetsInput, statement } from "./statement.ts";

/** A space with the nets and the ε of the paper's least demanding setting. */
export function withNets(metric: Metric, order?: readonly Point[]): NetSpace {
  return { metric, hierarchy: buildHierarchy(metric, 6, order), epsilon: 1 / 8 };
}

/** The same input with its nets built again, offering the highest net points first. */
export function withNetsRebuilt<I extends Omit<NetSpace, "epsilon">>(input: I): I {
  const { metric, hierarchy } = input;
  const order = new Set([...hierarchy.nets.toReversed().flat(), ...allPoints(metric)]);
  const offered = [...order].filter((x) => x < metric.size);
  return { ...input, hierarchy: buildHierarchy(metric, hierarchy.s, offered) };
}

/** The same input with nets built in any order, which a construction could not find for itself. */
export function onAnyNets<I extends Omit<NetSpace, "epsilon">>(input: I): Arbitrary<I> {
  const { metric, hierarchy } = input;
  return orders(metric).map((order) => ({
    ...input,
    hierarchy: buildHierarchy(metric, hierarchy.s, order),
  }));
}

/** Each point of a wide space becomes a clump, so that long edges have ends outside the nets. */
function clumpedMetrics(maxSize: number): Arbitrary<Metric> {
  const member = fc.record({ site: fc.nat(), offset: fc.constantFrom(1, 1, 2, 3, 5, 9, 18, 30) });
  const sites = metrics({ maxSize: 4, least: 24, spread: 3000 });
  const members = fc.array(member, { minLength: 4, maxLength: maxSize, size: "max" });
  return fc.tuple(sites, members).map(([wide, all]) =>
    tabulate(all.length, (x, y) => {
      const across = wide.distance(all[x].site % wide.size, all[y].site % wide.size);
      return all[x].offset + across + all[y].offset;
    }),
  );
}

/** Spaces across many scales, with nets built in any order. */
export function netSpaces(
  maxSize: number,
  scales: readonly number[],
  epsilons: readonly number[] = [1 / 8, 1 / 8, 1 / 10, 1 / 20],
): Arbitrary<NetSpace> {
  const spaces = fc.oneof(metrics({ minSize: 4, maxSize, least: 2, spread: 3000 }), {
    weight: 2,
    arbitrary: clumpedMetrics(maxSize),
  });
  return spaces.chain((metric) =>
    fc
      .tuple(orders(metric), fc.constantFrom(...scales), fc.constantFrom(...epsilons))
      .map(([order, s, epsilon]) => ({
        metric,
        hierarchy: buildHierarchy(metric, s, order),
        epsilon,
      })),
  );
}

/** The same input with each net built on its own, so that they need not be nested. */
export function withLooseNets<I extends NetSpace>(input: I): I {
  const { metric, hierarchy } = input;
  const nets = hierarchy.nets.map((net, i) =>
    i % 2 === 0 ? net : greedyNet(metric, hierarchy.s ** i, allPoints(metric).reverse()),
  );
  return { ...input, hierarchy: { ...hierarchy, nets } };
}

/** The reach of each level. Offering H_0 first, in its own order, rebuilds the same nets. */
export function reachOf(metric: Metric, { s, nets }: Hierarchy): Reach[] {
  const order = [...new Set([...nets[0], ...allPoints(metric)])];
  return Array.from(levelsFromTheTop(metric, s, order), ({ reach }) => reach).reverse();
}

function withScales(spaces: Arbitrary<Metric>, ...scales: number[]): Arbitrary<NetsInput> {
  return fc.tuple(spaces, fc.constantFrom(...scales)).map(([metric, s]) => ({ metric, s }));
}

const spaces = fc.oneof(
  metrics({ minSize: 4, maxSize: 16, spread: 40 }),
  metrics({ minSize: 4, maxSize: 16, least: 2, spread: 2000 }),
  metrics({ minSize: 1, maxSize: 12, least: 2, spread: 1e9 }),
);

/** Below s = 2 a point's parent can lie more than twice its scale away, if the space is crowded. */
const cases = fc
  .oneof(
    { weight: 2, arbitrary: withScales(spaces, 1.5, 2, 2.5, 3, 4, 6, 6) },
    withScales(lineMetrics({ minSize: 12, maxSize: 24, spread: 12 }), 1.1, 1.1, 1.25, 1.5),
  )
  .chain((input) =>
    fc
      .option(orders(input.metric), { freq: 3 })
      .map((order) => (order ? { ...input, order } : input)),
  );

function everyScale(metric: Metric): NetsInput[] {
  return rotations(metric).flatMap((rotated) => [2, 6].map((s) => ({ metric: rotated, s })));
}

/** The evidence for the hierarchy of nets. */
export const evidence: Evidence<NetsInput, Hierarchy> = {
  statement,
  twin: { construct: ({ metric, s, order }) => buildFast(metric, s, order) },
  standing: "proved",
  cases,
  nearTheBound: () => [
    { metric: line(0, 6, 12, 36, 72, 216), s: 6 },
    // A net point is found only through a parent that is more than twice its scale away.
    { metric: line(2, 17, 82, 13, 29, 49, 72), s: 1.1 },
    { metric: line(78, 83, 30, 62, 84, 3, 95, 52), s: 1.25 },
  ],
  enumerate: (depth) =>
    [[1, 2, 3, 4], ACROSS_SCALES].map((distances) =>
      onEveryMetric(
        [1, depth === "full" ? 5 : 4],
        distances,
        "each point on top; s = 2 and 6",
        everyScale,
      ),
    ),
  without: {
    ordersTheSpace: withScales(spaces, 2).map((input) => ({ ...input, order: [0] })),
    scalesGrow: withScales(spaces, 1),
    distancesAtLeastOne: withScales(
      metrics({ minSize: 3 }).map((m) => tabulate(m.size, (x, y) => m.distance(x, y) / 4)),
      6,
    ),
  },
  loose: { "order reversed": "The greedy nets of any order are a hierarchy." },
  neighbours: (input) => [2, 4, 6].map((s) => ({ ...input, s })),
  onInstance: (space, random) =>
    normalisedParts(space, random).flatMap((metric) => [2, 6].map((s) => ({ metric, s }))),
  errata: [
    {
      conclusion: "wholeSpaceIsANet",
      because:
        "The points of a 1-net are more than 1 apart, and the closest pair is exactly 1 apart.",
      input: () => ({ metric: line(0, 1, 7), s: 6 }),
    },
  ],
};
