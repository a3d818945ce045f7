import { describe, expect, test } from "vitest";
import { cutChance } from "../../lemmas/partition/oracle.ts";
import { partition, randomBalls } from "../../lemmas/partition/partition.ts";
import { line } from "../../src/testing/spaces.ts";

describe("one partition", () => {
  const metric = line(0, 10, 12, 13, 20);
  const balls = [
    { centre: 0, radius: 12 },
    { centre: 4, radius: 10 },
  ];

  test("gives each point to the first closed ball, not to the nearest centre", () => {
    expect(partition(metric, balls)).toEqual([0, 0, 0, 4, 4]);
    expect(partition(metric, balls.toReversed())).toEqual([0, 4, 4, 4, 4]);
  });

  test("draws one radius for each centre, in order", () => {
    const draws = [0, 1];
    expect(randomBalls([4, 0], 10, 1, () => draws.shift() ?? NaN)).toEqual([
      { centre: 4, radius: 10 },
      { centre: 0, radius: 20 },
    ]);
  });

  test("cuts a pair at the rim of the first ball with the mass between them", () => {
    const chance = cutChance({ metric: line(0, 8, 9), net: [0, 2], a: 8, ddim: 1 }, [1, 2]);
    expect(chance).toBeCloseTo(128 / 255, 12);
  });
});
