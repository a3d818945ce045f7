import { describe, expect, test } from "vitest";
import {
  evidence as localMst,
  oneGateTreeIsTooLittle,
  visitedFromAfar,
} from "../../lemmas/local-mst/cases.ts";
import { localBounds, rerouteInside, spanBall } from "../../lemmas/local-mst/local-bounds.ts";
import { mutants } from "../../lemmas/local-mst/mutants.ts";
import { optimalNetRespectingTour } from "../../lemmas/net-respecting/shortest.ts";
import { withNets } from "../../lemmas/nets/cases.ts";
import { closedTour, tourWeight } from "../../src/graph/tour.ts";
import { unmetHypotheses } from "../../src/statement/evaluate.ts";
import { range } from "../../src/statement/oracles.ts";
import { line } from "../../src/testing/spaces.ts";
import { broken, sidesOf } from "./support.ts";

describe("Lemma 1.11", () => {
  const { statement } = localMst;

  test("rerouting replaces a zigzag inside the region by its tree, and keeps the rest", () => {
    const input = { ...withNets(line(0, 2, 4, 6, 20)), tour: closedTour([4, 0, 2, 1, 3, 0, 3]) };
    const rerouted = rerouteInside(input, [0, 1, 2, 3]);
    expect([rerouted.points[0], tourWeight(input.metric, rerouted)]).toEqual([4, 20 + 6 + 14]);
  });

  test("rerouting doubles the tree where the deletion left odd degrees", () => {
    const input = { ...withNets(line(0, 2, 4, 20)), tour: closedTour([3, 0, 2, 1, 0]) };
    expect(rerouteInside(input, [0, 1, 2])).toEqual(closedTour([3, 0, 1, 2, 1, 0]));
  });

  test("a piece with only one end at a gate is not merged", () => {
    const metric = line(0, 5, 9, 35, 90);
    const tour = closedTour([4, 1, 2, 3, 4, 0]);
    expect(spanBall({ metric, tour, centre: 0, radius: 10 })).toEqual({
      gates: [1, 0],
      links: [
        [1, 0],
        [1, 2],
        [2, 0],
      ],
    });
  });

  test("gates lie within 3R, at edges that leave 4R", () => {
    const metric = line(0, 30, 31, 40, 41, 90);
    const gatesOn = (points: number[]) =>
      spanBall({ metric, tour: closedTour(points), centre: 0, radius: 10 }).gates;
    expect(gatesOn([0, 1, 5, 2])).toEqual([1]);
    expect(gatesOn([0, 3, 5, 1, 2])).toEqual([1]);
    expect(gatesOn([0, 4])).toEqual([0]);
    expect(gatesOn([0, 3])).toEqual([]);
  });

  test("a piece with a long tail is linked to the centre, and gated pieces are merged", () => {
    const metric = line(0, 8, 10, 35, 90, -7, -9);
    const tour = closedTour([3, 1, 2, 3, 4, 5, 4, 6, 4, 0, 4]);
    expect(spanBall({ metric, tour, centre: 0, radius: 10 }).links).toEqual([
      [5, 6],
      [6, 0],
      [1, 2],
      [2, 0],
    ]);
  });

  test("a piece is not cut where the list of a closed tour ends", () => {
    const metric = line(0, 5, 9, 35, 90);
    const links = (points: number[]) =>
      spanBall({ metric, tour: closedTour(points), centre: 0, radius: 10 }).links;
    expect(links([1, 2, 3, 4, 3, 0])).toEqual([
      [0, 1],
      [1, 2],
    ]);
    expect(links([1, 2, 0])).toEqual([
      [1, 2],
      [2, 0],
    ]);
  });

  test("one tree of the gates is not enough", () => {
    const input = oneGateTreeIsTooLittle();
    const { conclusion } = mutants["one-gate-tree"];
    expect(unmetHypotheses(statement, input)).toEqual([]);
    expect(conclusion?.sides(input, localBounds(input))).toEqual({ lhs: 16, rhs: 14 });
    expect(sidesOf(statement, "sharperLowerBound", input)).toEqual([16, 26]);
  });

  test("part (i) is judged only on a tour that really is optimal", () => {
    const input = visitedFromAfar();
    expect(sidesOf(statement, "upperBound", input)).toEqual([]);
    expect(unmetHypotheses(statement, { ...input, optimal: true })).toEqual(["optimal"]);
    const best = { ...input, tour: optimalNetRespectingTour(input), optimal: true };
    expect(unmetHypotheses(statement, best)).toEqual([]);
    expect(sidesOf(statement, "upperBound", best)).toEqual([4, 72]);
  });

  test("links may not leave the ball, and rerouting may not touch the outside", () => {
    const input = visitedFromAfar();
    const witness = localBounds(input);
    expect(
      broken(statement, input, {
        ...witness,
        links: [
          [0, 3],
          [1, 3],
          [2, 3],
        ],
      }),
    ).toContain("linksSpanBall");
    expect(broken(statement, input, { ...witness, rerouted: closedTour(range(4)) })).toEqual([
      "outsideUnchanged",
    ]);
  });
});

test("a tour that starts far from the ball is cut into pieces like any other", () => {
  const metric = line(0, 1, -1, 100);
  const { links } = spanBall({
    metric,
    tour: closedTour([3, 1, 3, 2, 3, 0]),
    centre: 0,
    radius: 1,
  });
  expect(links.map((link) => link.toSorted().join()).sort()).toEqual(["0,1", "0,2"]);
});
