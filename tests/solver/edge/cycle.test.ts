import fc from "fast-check";
import { expect, test } from "vitest";
import type { Edge } from "../../../src/graph/tour.ts";
import { seededRandom, shuffled } from "../../../src/metric/random.ts";
import { Cycle } from "../../../src/solver/edge/cycle.ts";
import { edgesOf } from "./fixtures.ts";

test("exchanging the edges in which two tours differ turns one into the other", () => {
  const property = fc.property(fc.integer({ min: 3, max: 12 }), fc.integer(), (n, seed) => {
    const random = seededRandom(seed);
    const [from, to] = [0, 1].map(() => new Cycle(shuffled(random, [...Array(n).keys()])));
    const removed = edgesOf(from).filter(([x, y]) => !to.joins(x, y));
    const added = edgesOf(to).filter(([x, y]) => !from.joins(x, y));
    expect(from.exchange(removed, added)).toBe(true);
    expect(edgesOf(to).every(([x, y]) => from.joins(x, y))).toBe(true);
  });
  fc.assert(property);
});

test("an exchange that would leave two cycles is refused", () => {
  const tour = new Cycle([0, 1, 2, 3, 4, 5]);
  const pairs = (a: number, b: number, c: number, d: number): Edge[] => [
    [a, b],
    [c, d],
  ];
  expect(tour.exchange(pairs(2, 3, 5, 0), pairs(0, 2, 3, 5))).toBe(false);
  expect([...tour.order]).toEqual([0, 1, 2, 3, 4, 5]);
});
