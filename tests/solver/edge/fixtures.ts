import fc from "fast-check";
import type { Edge } from "../../../src/graph/tour.ts";
import { families, metricOf } from "../../../src/metric/families.ts";
import { seededRandom } from "../../../src/metric/random.ts";
import { layOut } from "../../../src/solver/common/layout.ts";
import type { Cycle } from "../../../src/solver/edge/cycle.ts";
import { insertionTour } from "../../../src/solver/edge/insertion.ts";

/** Uniform points, with their nets and a start tour. */
export function uniform(n: number) {
  const random = seededRandom(n);
  const metric = metricOf(families.uniform(n, random));
  const layout = layOut(metric, 2, random);
  return { random, metric, layout, tour: insertionTour(metric, layout, random) };
}

export const edgesOf = (tour: Cycle): Edge[] => [...tour.order].map((x) => [x, tour.next(x)]);

export const seeds = fc.integer({ min: 0, max: 1e9 });
export const densities = fc.constantFrom(0.2, 0.5, 1);

/** The cheapest of all Hamiltonian cycles. A missing edge costs Infinity. */
export function bruteForce(n: number, cost: (x: number, y: number) => number): number {
  const extend = (last: number, rest: number[]): number => {
    if (rest.length === 0) return cost(last, 0);
    const usable = rest.filter((x) => cost(last, x) < Infinity);
    const without = (x: number) => rest.filter((y) => y !== x);
    return Math.min(...usable.map((x) => cost(last, x) + extend(x, without(x))));
  };
  return extend(0, [...Array(n).keys()].slice(1));
}
