import { describe, expect, test } from "vitest";
import { visitedAlone } from "../../lemmas/stitching/cases.ts";
import { statement as stitching } from "../../lemmas/stitching/statement.ts";
import { stitch } from "../../lemmas/stitching/stitch.ts";
import { closedTour, type Edge, openTour, tourWeight } from "../../src/graph/tour.ts";
import { hub, line } from "../../src/testing/spaces.ts";
import { broken, sidesOf } from "./support.ts";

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
