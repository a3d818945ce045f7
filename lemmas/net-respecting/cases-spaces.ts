// Spaces with nets, which Lemmas 1.6 and 1.11 share.
import fc, { type Arbitrary } from "fast-check";
import { allPoints, type Metric, type Point } from "../../src/metric/metric.ts";
import { greedyNet } from "../../src/metric/nets.ts";
import { metrics, orders, tabulate } from "../../src/testing/generators.ts";
import { buildHierarchy } from "../nets/hierarchy.ts";
import type { NetSpace } from "./convert.ts";

/** A space with the nets and the ε of the paper's least demanding setting. */
export function withNets(metric: Metric, order?: readonly Point[]): NetSpace {
  return { metric, hierarchy: buildHierarchy(metric, 6, order), epsilon: 1 / 8 };
}

/** The same input with its nets built again, offering the highest net points first. */
export function withNetsRebuilt<I extends NetSpace>(input: I): I {
  const { metric, hierarchy } = input;
  const order = new Set([...hierarchy.nets.toReversed().flat(), ...allPoints(metric)]);
  const offered = [...order].filter((x) => x < metric.size);
  return { ...input, hierarchy: buildHierarchy(metric, hierarchy.s, offered) };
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
