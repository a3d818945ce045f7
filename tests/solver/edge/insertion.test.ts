import { expect, test } from "vitest";
import { insertionTour } from "../../../src/solver/edge/insertion.ts";
import { uniform } from "./fixtures.ts";

test("the start tour is decent, and takes nearly linearly many distances", () => {
  const [small, large] = [300, 3000].map((n) => {
    const { random, metric, layout } = uniform(n);
    let calls = 0;
    const distance = (x: number, y: number) => ++calls && metric.distance(x, y);
    const tour = insertionTour({ size: n, distance }, layout, random);
    expect(new Set(tour.order).size).toBe(n);
    // A shortest tour of n uniform points in the unit square has length about 0.73 √n here.
    expect(tour.length(metric)).toBeLessThan(0.9 * Math.sqrt(n) * 1e6);
    return calls;
  });
  expect(large / small).toBeLessThan(13);
});
