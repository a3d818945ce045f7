import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { twoCombs } from "../../lemmas/patching/cases.ts";
import { patch } from "../../lemmas/patching/patch.ts";
import { statement as patching } from "../../lemmas/patching/statement.ts";
import { clusterCases, visitedAlone } from "../../lemmas/stitching/cases.ts";
import { statement as stitching } from "../../lemmas/stitching/statement.ts";
import { heavyTree } from "../../lemmas/tree-weight/cases.ts";
import { closedTour, openTour } from "../../src/graph/tour.ts";
import { apart, binaryUltrametric, hub, line } from "../../src/testing/spaces.ts";
import { broken, sidesOf } from "./support.ts";

describe("Lemma 1.9", () => {
  const metric = line(0, 1, 10, 11, 12);
  const cluster = [0, 1];

  test.each([
    ["both inside", [0, 2, 1, 3, 0, 4, 1], 2],
    ["both outside", [2, 0, 3, 1, 4], 2],
    ["inside, then outside", [0, 2, 1, 3, 4], 1],
    ["outside, then inside", [4, 3, 1, 2, 0], 1],
  ])("keeps the ends of an open tour that are %s", (_, points, crossings) => {
    const input = { metric, tour: openTour(points), cluster };
    const witness = patch(input);
    const sides = witness.tour.points.map((x) => cluster.includes(x));
    expect(sides.filter((side, i) => i > 0 && side !== sides[i - 1])).toHaveLength(crossings);
    expect(broken(patching, input, witness)).toEqual([]);
  });

  test("a closed tour still starts where it did", () => {
    fc.assert(
      fc.property(clusterCases, (input) => {
        expect(patch(input).tour.points[0]).toBe(input.tour.points[0]);
      }),
    );
  });

  test("leaves alone a tour that crosses twice", () => {
    const tour = closedTour([0, 1, 0, 1, 3, 2]);
    expect(patch({ metric, tour, cluster })).toEqual({
      tour,
      tree: [[1, 0]],
      insideJoin: [],
      outsideJoin: [],
    });
  });

  test("can need both joins, and so nearly all of the four trees", () => {
    expect(patch(twoCombs())).toMatchObject({ insideJoin: [[0, 1]], outsideJoin: [[0, 1]] });
    expect(sidesOf(patching, "weight", twoCombs())).toEqual([400, 400]);
  });

  test("judges a bare tour, in either direction", () => {
    fc.assert(
      fc.property(clusterCases, (input) => {
        const { points, closed } = patch(input).tour;
        const tour = closed ? closedTour(points.toReversed()) : openTour(points);
        expect(broken(patching, input, { tour })).toEqual([]);
      }),
    );
  });

  test("gives no credit for a join outside the tree, or for a point outside the space", () => {
    const input = twoCombs();
    expect(broken(patching, input, { ...patch(input), insideJoin: [[2, 3]] })).toEqual([
      "joinsInTree",
      "minimumTree",
    ]);
    const tour = closedTour([0, 1, 3, 7, 2]);
    expect(patching.conclusions.visitsAll.sides(input, { tour })?.where).toBe(
      "7 is not a point of the space",
    );
  });
});

test.each([
  [heavyTree(), 66],
  [apart(32, binaryUltrametric(17, 16), hub(0)), 65],
])("the second inequalities of 1.9 and 1.10 inherit the error of 1.8", (space, weight) => {
  expect(sidesOf(patching, "printedTreeCost", visitedAlone(space))).toEqual([4 * weight, 256]);
  expect(sidesOf(stitching, "printedTreeCost", visitedAlone(space))).toEqual([2 * weight, 128]);
});

test("patching takes the end of an open tour once, if both its ends are inside", () => {
  const metric = line(0, 1, 50, -1);
  const { tour } = patch({ metric, tour: openTour([0, 3, 0, 3, 0, 1, 2]), cluster: [0, 1, 2] });
  expect(tour).toEqual(openTour([0, 3, 0, 1, 2]));
});
