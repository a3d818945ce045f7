import { graphMetric, greedyNet, type Metric, pointMetric, type WeightedEdge } from "doubling-tsp";
import { metrics, orders } from "doubling-tsp/testing";
import fc from "fast-check";
import type { Centres } from "../solutions/types.ts";

export const line = (...places: number[]): Metric => pointMetric(places.map((place) => [place]));

/** Points 0 and 1 are 1 apart. The net hangs from point 0, and its last point covers both. */
export function star(a: number, spokes: readonly number[]): Centres {
  const edges = spokes.map((length, k): WeightedEdge => [0, k + 2, length]);
  const metric = graphMetric(spokes.length + 2, [[0, 1, 1], ...edges]);
  return { metric, a, net: edges.map(([, u]) => u) };
}

/** A small box, in which many balls overlap and many distances tie. */
const boxes = fc
  .uniqueArray(fc.tuple(fc.nat(6), fc.nat(6), fc.nat(2)), {
    minLength: 5,
    maxLength: 10,
    selector: String,
  })
  .map((places) => pointMetric(places, "manhattan"));

export const centred: fc.Arbitrary<Centres> = fc
  .oneof(boxes, boxes, metrics({ minSize: 4, maxSize: 10, spread: 12, whole: true }))
  .chain((metric) =>
    fc
      .tuple(fc.integer({ min: 2, max: 5 }), orders(metric))
      .map(([a, order]) => ({ metric, a, net: greedyNet(metric, a, order) })),
  );
