import { describe, expect, test } from "vitest";
import { evidence as packing } from "../../lemmas/packing/cases.ts";
import { coverByHalving } from "../../lemmas/packing/cover.ts";
import { doublingConstant } from "../../src/metric/doubling.ts";
import type { SubsetInput } from "../../src/metric/metric.ts";
import { range } from "../../src/statement/oracles.ts";
import { allMetricsUpTo } from "../../src/testing/generators/enumerate.ts";
import { apart, hubSpace, line, whole } from "../../src/testing/spaces.ts";
import { broken, sidesOf } from "./support.ts";

describe("Lemma 1.5", () => {
  const { statement } = packing;

  test("centres balls outside the subset where that takes fewer", () => {
    expect(coverByHalving(hubSpace(3)).rounds).toEqual([
      { radius: 2, centres: [1] },
      { radius: 1, centres: [0, 3, 6] },
      { radius: 0.5, centres: [1, 2, 4, 5, 7, 8] },
    ]);
  });

  test("stops even if there is nothing to part, or points coincide", () => {
    const metric = line(0, 0, 4);
    expect(coverByHalving({ metric, subset: [2] }).rounds).toEqual([{ radius: 0, centres: [2] }]);
    expect(coverByHalving(whole(metric)).rounds.map(({ radius }) => radius)).toEqual([4, 2, 1]);
  });

  test("accepts a cover that parts the points sooner", () => {
    const rounds = [
      { radius: 4, centres: [1] },
      { radius: 2, centres: [2, 1, 0] },
    ];
    expect(broken(statement, whole(line(0, 4, 8)), { rounds })).toEqual([]);
  });

  test.each([
    ["radiiHalve", []],
    ["radiiHalve", [{ radius: 0, centres: [0, 1, 2] }]],
    [
      "radiiHalve",
      [
        { radius: 8, centres: [0] },
        { radius: 3, centres: [0, 1, 2] },
        { radius: 2, centres: [0, 1, 2] },
      ],
    ],
    [
      "radiiHalve",
      [8, 4, 2, 1, 0.5].map((radius, j) => ({ radius, centres: j ? [0, 1, 2] : [0] })),
    ],
    ["coversSubset", [{ radius: 1, centres: [0] }]],
    ["onePointEach", [{ radius: 8, centres: [0] }]],
  ])("%s sees through a false cover", (conclusion, rounds) => {
    expect(broken(statement, whole(line(0, 4, 8)), { rounds })).toEqual([conclusion]);
  });

  const [fourPoints, eightPoints] = (packing.errata ?? []).map((erratum) => erratum.input());

  test.each<[string, string, SubsetInput, number, number, number]>([
    ["four points", "printedBound", fourPoints, 2, 3, 8 / 3],
    ["three hubs", "printedBound", hubSpace(3), 3, 6, 3],
    ["one point", "printedBound", { metric: line(0, 1), subset: [0] }, 2, 1, 0],
    ["eight points", "printedSecondBound", eightPoints, 2, 5, (32 / 15) ** 2],
    ["six hubs", "printedSecondBound", apart(4, hubSpace(3), hubSpace(3)), 3, 12, 9],
  ])("%s refute the %s", (_, conclusion, input, lambda, lhs, rhs) => {
    expect(doublingConstant(input.metric)).toMatchObject({ constant: lambda, exact: true });
    expect(packing.describe?.(input)).toMatchObject({ doublingConstant: lambda });
    expect(sidesOf(statement, conclusion, input)).toEqual([lhs, expect.closeTo(rhs, 9)]);
  });

  test("no space of three points with distances to 12 refutes the first bound", () => {
    for (const metric of allMetricsUpTo(3, range(13).slice(1), 2)) {
      const [lhs, rhs] = sidesOf(statement, "printedBound", whole(metric));
      expect(lhs).toBeLessThanOrEqual(rhs);
    }
  });
});
