import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { apart, binaryUltrametric, hub, line } from "../../lemmas/packing/cases-spaces.ts";
import { twoCombs } from "../../lemmas/patching/mutants.ts";
import { patch } from "../../lemmas/patching/patch.ts";
import { statement as patching } from "../../lemmas/patching/statement.ts";
import { removeRepeatedEdges, withoutRepeats } from "../../lemmas/repeated-edge/remove-repeats.ts";
import { statement as repeatedEdge } from "../../lemmas/repeated-edge/statement.ts";
import { clusterCases, visitedAlone } from "../../lemmas/stitching/cases-clusters.ts";
import { statement as stitching } from "../../lemmas/stitching/statement.ts";
import { stitch } from "../../lemmas/stitching/stitch.ts";
import { heavyTree } from "../../lemmas/tree-weight/cases.ts";
import { closedTour, type Edge, openTour, tourWeight } from "../../src/graph/tour.ts";
import { tourAlong, walkOf } from "../../src/graph/walk.ts";
import { broken, sidesOf } from "./verdicts.ts";

test("a closed tour's walk returns to its start, and pauses are dropped on the way back", () => {
  expect(walkOf(closedTour([3, 1]))).toEqual([3, 1, 3]);
  expect(tourAlong([3, 3, 1, 1, 3], true)).toEqual(closedTour([3, 1]));
  expect(tourAlong([3, 3], true)).toEqual(closedTour([3]));
  expect(tourAlong([3, 1, 3], false)).toEqual(openTour([3, 1, 3]));
});

describe("Lemma 1.4", () => {
  const metric = line(0, 1, 3, 7);

  test.each([
    [
      [0, 1, 0, 1],
      [0, 1],
    ],
    [
      [4, 0, 1, 2, 3, 0, 1, 5],
      [4, 0, 3, 2, 1, 5],
    ],
    [
      [0, 1, 0, 1, 0, 1, 0],
      [0, 1, 0],
    ],
    [
      [0, 1, 2, 1, 0],
      [0, 1, 2, 1, 0],
    ],
    [
      [0, 0, 1, 0, 0],
      [0, 0, 1, 0, 0],
    ],
    [
      [1, 12, 11, 2],
      [1, 12, 11, 2],
    ],
  ])("turns %j into %j", (walk, expected) => {
    expect(withoutRepeats(walk)).toEqual(expected);
  });

  test("counts the closing edge of a closed tour", () => {
    const { tour } = removeRepeatedEdges({ metric, tour: closedTour([0, 1, 2, 0, 3, 2]) });
    expect(tour).toEqual(closedTour([0, 1, 2, 3]));
  });

  test("rejects a lighter tour that takes a new edge, and the tour unchanged", () => {
    const input = { metric, tour: openTour([0, 1, 0, 1, 2, 1, 3]) };
    expect(broken(repeatedEdge, input, { tour: openTour([0, 1, 2, 3]) })).toEqual(["onlyOldEdges"]);
    expect(broken(repeatedEdge, input, input)).toEqual(["lighter", "noRepeats", "savesTwoSteps"]);
  });
});

describe("Lemma 1.10", () => {
  const metric = line(0, 1, 3, 4, 20);

  test("points that are visited alone cost two whole trees", () => {
    const { tour, tree, join } = stitch(visitedAlone({ metric, subset: [0, 1, 2, 3] }));
    expect(tree).toEqual([
      [0, 1],
      [1, 2],
      [2, 3],
    ]);
    expect(join.toReversed()).toEqual(tree);
    expect(tour).toEqual(closedTour([0, 1, 2, 3, 2, 1]));
  });

  test("a piece between its own two cross-points needs no join", () => {
    const { tour, tree, join } = stitch({
      metric,
      tour: closedTour([0, 1, 2, 4]),
      cluster: [0, 1, 2],
    });
    expect([tree, join, tourWeight(metric, tour)]).toEqual([[[2, 0]], [], 6]);
  });

  test("spans the ends of an open tour that lie inside, and no others", () => {
    const cluster = [0, 1, 2, 3];
    const treeOf = (points: number[]) => stitch({ metric, tour: openTour(points), cluster }).tree;
    expect(treeOf([0, 1, 2, 3, 4])).toEqual([[3, 0]]);
    expect(treeOf([4, 0, 1, 2, 3])).toEqual([[0, 3]]);
    expect(treeOf([1, 0, 3, 2])).toEqual([[1, 2]]);
  });

  test("a closed tour that stays inside is its own answer", () => {
    const { tour, tree } = stitch({ metric, tour: closedTour([0, 2, 1]), cluster: [0, 1, 2] });
    expect([tree, tourWeight(metric, tour)]).toEqual([[], 6]);
  });

  test("the printed bound fails for open tours", () => {
    const input = { metric: line(0, 1, 2), tour: openTour([0, 1, 2]), cluster: [0, 1] };
    expect(sidesOf(stitching, "printedWeight", input)).toEqual([2, 1]);
  });

  test("takes any one minimum tree, but not edges of two, and no invented join", () => {
    const input = visitedAlone(hub(3));
    expect(broken(stitching, input, { tour: closedTour([1, 3, 2, 3]) })).toEqual([]);
    expect(broken(stitching, input, { tour: closedTour([1, 2, 3]) })).toEqual(["permittedEdges"]);
    expect(broken(stitching, input, { ...stitch(input), join: [] })).toEqual(["withJoin"]);
    const join: Edge[] = [
      [1, 2],
      [2, 1],
    ];
    expect(broken(stitching, input, { ...stitch(input), join })).toEqual(["joinInTree"]);
  });
});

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
