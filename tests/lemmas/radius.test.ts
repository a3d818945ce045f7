import { describe, expect, test } from "vitest";
import { exponentialRadius, radiusDistribution } from "../../lemmas/radius/radius.ts";

describe("the exponential radius", () => {
  test("has half its mass, and a little more, in the first eighth at D = 1", () => {
    expect(radiusDistribution(8, 1, 9)).toBeCloseTo(128 / 255, 12);
    expect(exponentialRadius(8, 1, 128 / 255)).toBeCloseTo(9, 12);
  });

  test("lies between a and 2a", () => {
    expect([7, 8, 16, 17].map((r) => radiusDistribution(8, 2, r))).toEqual([0, 0, 1, 1]);
    expect([0, 1].map((u) => exponentialRadius(8, 2, u))).toEqual([8, 16]);
  });

  test.each([0.25, 1, 3])("inverts its distribution function at D = %d", (ddim) => {
    for (const u of [0.01, 0.5, 0.99]) {
      expect(radiusDistribution(6, ddim, exponentialRadius(6, ddim, u))).toBeCloseTo(u, 12);
    }
  });
});
