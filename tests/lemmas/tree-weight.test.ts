import { describe, expect, test } from "vitest";
import { heavyTree } from "../../lemmas/tree-weight/cases.ts";
import { farthestFirstTree } from "../../lemmas/tree-weight/farthest-first-tree.ts";
import { statement } from "../../lemmas/tree-weight/statement.ts";
import { minimumSpanningTree } from "../../src/graph/spanning-tree.ts";
import { doublingConstant } from "../../src/metric/doubling.ts";
import { diameter, type SubsetInput } from "../../src/metric/metric.ts";
import { mstWeight, range } from "../../src/statement/oracles.ts";
import { apart, binaryUltrametric, hub, hubSpace, line, whole } from "../../src/testing/spaces.ts";
import { broken, sidesOf } from "./support.ts";

describe("Lemma 1.8", () => {
  test("links each farthest point to the nearest before it", () => {
    expect(farthestFirstTree(whole(line(0, 3, 9, 16, 11))).tree).toEqual([
      [0, 3],
      [3, 2],
      [0, 1],
      [2, 4],
    ]);
  });

  test("accepts the minimum spanning tree itself, and no forest", () => {
    const input = binaryUltrametric(16, 8);
    const tree = minimumSpanningTree(input.metric);
    expect(broken(statement, input, { tree })).toEqual([]);
    expect(broken(statement, input, { tree: tree.slice(0, -1) })).toEqual(["spansSubset"]);
  });

  test.each<[number, SubsetInput, number]>([
    [15, heavyTree(), 66],
    [17, binaryUltrametric(17, 16), 65],
    [32, binaryUltrametric(32, 16), 80],
  ])("a space of %i points refutes the printed bound", (size, input, weight) => {
    expect(input.metric.size).toBe(size);
    expect(doublingConstant(input.metric)).toEqual({ constant: 2, dimension: 1, exact: true });
    expect(sidesOf(statement, "printedBound", input)).toEqual([weight, 64]);
  });

  test("the printed bound fails above D = 1 too", () => {
    const tree = [4, 8, 16].reduce((part, gap) => apart(gap, part, part, part), hubSpace(3));
    const { metric, subset } = tree;
    const { constant, dimension, exact } = doublingConstant(metric);
    expect([metric.size, constant, exact]).toEqual([243, 3, true]);
    expect(mstWeight(metric, subset)).toBe(422);
    expect(4 * subset.length ** (1 - 1 / dimension) * diameter(metric, subset)).toBeLessThan(420);
  });

  test("a subset's tree can be heavier than the space's, which the proof of 3.4 overlooks", () => {
    const { metric, subset } = hub(3);
    expect([mstWeight(metric, subset), mstWeight(metric, range(4))]).toEqual([4, 3]);
  });
});
