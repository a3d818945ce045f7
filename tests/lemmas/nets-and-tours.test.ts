import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evidence as localMst } from "../../lemmas/local-mst/cases.ts";
import { localBounds } from "../../lemmas/local-mst/local-bounds.ts";
import { oneGateTreeIsTooLittle, visitedFromAfar } from "../../lemmas/local-mst/mutants.ts";
import { rerouteInside } from "../../lemmas/local-mst/reroute.ts";
import { spanBall } from "../../lemmas/local-mst/span-ball.ts";
import { evidence as netRespecting } from "../../lemmas/net-respecting/cases.ts";
import { netSpaces, withNets } from "../../lemmas/net-respecting/cases-spaces.ts";
import { makeNetRespecting, netRespectingPath } from "../../lemmas/net-respecting/convert.ts";
import {
  netRespectingMetric,
  optimalNetRespectingTour,
  respectsNets,
} from "../../lemmas/net-respecting/shortest.ts";
import { evidence as nets } from "../../lemmas/nets/cases.ts";
import { buildHierarchy, levelOf, netAt } from "../../lemmas/nets/hierarchy.ts";
import { lift, normalise, normalisedMetric } from "../../lemmas/normalisation/normalise.ts";
import { statement as normalisation } from "../../lemmas/normalisation/statement.ts";
import { line } from "../../lemmas/packing/cases-spaces.ts";
import { closedTour, edgesOf, openTour, tourWeight } from "../../src/graph/tour.ts";
import { tourAlong } from "../../src/graph/walk.ts";
import { InputError } from "../../src/metric/input-error.ts";
import { allPoints, distanceMatrix, type Metric } from "../../src/metric/metric.ts";
import { pointMetric } from "../../src/metric/spaces.ts";
import { aboutEqual } from "../../src/metric/tolerance.ts";
import { unmetHypotheses } from "../../src/statement/evaluate.ts";
import { pairsOf, range, unvisited } from "../../src/statement/oracles.ts";
import {
  disrespectfulSteps,
  isNetRespectingEdge,
  netRespectingDistances,
  netRespectingOptimumOf,
  netRespectingTourOf,
} from "../../src/statement/oracles-nets.ts";
import { reachOf } from "./carvings.ts";
import { broken, sidesOf } from "./verdicts.ts";

describe("normalisation", () => {
  // ρ = 200/8/5 = 5.
  const input = { metric: line(0, 5, 4, 6, 200), epsilon: 1 / 8 };

  test("snaps each point to the nearest that is kept, and measures in units of ρ", () => {
    const snapped = normalise(input);
    expect(snapped).toEqual({ unit: 5, net: [0, 3, 4], snappedTo: [0, 3, 3, 3, 4] });
    expect(distanceMatrix(normalisedMetric(input.metric, snapped))[0]).toEqual([0, 1.2, 40]);
  });

  test("puts the snapped points back once, after the first visit to their net point", () => {
    expect(lift(normalise(input), closedTour([4, 3, 0, 3]))).toEqual(
      closedTour([4, 3, 1, 2, 0, 3]),
    );
  });

  test("keeps one point if all coincide", () => {
    expect(normalise({ metric: line(7, 7), epsilon: 0.1 })).toEqual({
      unit: 1,
      net: [0],
      snappedTo: [0, 0],
    });
  });

  test.each([
    ["distancesExceedOne", { unit: 6 }],
    ["distancesExceedOne", { unit: Infinity }],
    ["smallDiameter", { unit: 4 }],
    ["snapsToTheNet", { snappedTo: [0, 1, 3, 3, 4] }],
    ["shortMoves", { snappedTo: [0, 4, 3, 3, 4] }],
  ])("%s does not take the witness's word", (conclusion, lie) => {
    const toured = { ...input, tour: closedTour(range(5)) };
    expect(broken(normalisation, toured, { ...normalisation.construct(toured), ...lie })).toEqual([
      conclusion,
    ]);
  });
});

describe("nets", () => {
  const metric = line(0, 6, 12, 36, 72);

  test("a point at exactly s^i is covered, and so stays out of H_i", () => {
    expect(buildHierarchy(metric, 6).nets).toEqual([[0, 4, 2, 3, 1], [0, 4, 2, 3], [0, 4], [0]]);
  });

  test("the order decides which points stand high", () => {
    expect(buildHierarchy(metric, 6, [3, 1, 0, 2, 4]).nets).toEqual([
      [3, 1, 4, 0, 2],
      [3, 1, 4],
      [3],
    ]);
  });

  test("levels go on below 0 and above L", () => {
    const hierarchy = buildHierarchy(metric, 6);
    expect([-1, 0, 2, 9].map((level) => netAt(metric, hierarchy, level))).toEqual([
      range(5),
      hierarchy.nets[0],
      [0, 4],
      [0],
    ]);
    expect([0.9, 1, 124, 125].map((length) => levelOf(length, 5))).toEqual([-1, 0, 2, 3]);
  });

  test("a scale that does not grow is refused", () => {
    expect(() => buildHierarchy(metric, 1)).toThrow(InputError);
    expect(() => buildHierarchy(metric, Number.NaN)).toThrow("must be more than 1");
  });

  test("the reach of a point is exactly the net points within 2s^i", () => {
    fc.assert(
      fc.property(netSpaces(12, [2, 3, 6]), ({ metric, hierarchy }) => {
        reachOf(metric, hierarchy).forEach((reach, i) => {
          const expected = allPoints(metric).map(
            (x) =>
              new Set(
                hierarchy.nets[i].filter((u) => metric.distance(u, x) <= 2 * hierarchy.s ** i),
              ),
          );
          expect(reach.map((points) => new Set(points))).toEqual(expected);
        });
      }),
      { numRuns: 40 },
    );
  });

  test("sixteen times the points take less than forty times the distances", () => {
    const [few, many] = [15, 60].map((side) => {
      const grid = pointMetric(
        range(side * side).map((i) => [2 * (i % side), 2 * Math.floor(i / side)]),
      );
      let calls = 0;
      const distance: Metric["distance"] = (x, y) => {
        calls++;
        return grid.distance(x, y);
      };
      buildHierarchy({ size: grid.size, distance }, 2);
      return calls;
    });
    expect(many / few).toBeLessThan(40);
  });

  test("nets built in another order are accepted, and a needless level is not", () => {
    const hierarchy = buildHierarchy(metric, 6, [4, 3, 2, 1, 0]);
    const judged = (changes: object) =>
      broken(nets.statement, { metric, s: 6 }, { ...hierarchy, ...changes });
    expect(judged({})).toEqual([]);
    expect(judged({ nets: [...hierarchy.nets, [4]] })).toEqual(["singleTop"]);
    expect(judged({ nets: hierarchy.nets.slice(0, -1) })).toEqual(["singleTop"]);
    expect(judged({ s: 7 })).toEqual(["packing"]);
  });

  test("at distance exactly 1 the bottom net is not the whole space", () => {
    expect(buildHierarchy(line(0, 1, 7), 6).nets[0]).toEqual([0, 2]);
  });
});

describe("Lemma 1.6", () => {
  const { statement } = netRespecting;

  test("edges change from length s/2ε on", () => {
    expect(netRespectingPath(withNets(line(0, 2, 25)), 1, 2)).toEqual([1, 2]);
    expect(netRespectingPath(withNets(line(0, 2, 26)), 1, 2)).toEqual([1, 0, 2]);
  });

  test("a leg is itself converted, on the way up and on the way down", () => {
    const space = withNets(line(0, 100, 103, 2000));
    expect(netRespectingPath(space, 2, 3)).toEqual([2, 1, 0, 3]);
    expect(makeNetRespecting({ ...space, tour: closedTour([2, 3]) }).tour).toEqual(
      closedTour([2, 1, 0, 3, 0, 1]),
    );
    expect(makeNetRespecting({ ...space, tour: openTour([2]) }).tour).toEqual(openTour([2]));
  });

  test("it ends even at an ε so large that the legs would not get shorter", () => {
    const space = { ...withNets(line(0, 30, 33, 200, 170, 167)), epsilon: 4 };
    expect(makeNetRespecting({ ...space, tour: openTour([2, 5]) }).tour.points).toEqual([
      2, 1, 0, 3, 4, 5,
    ]);
  });

  test("both legs can be 2εℓ long, which costs 8εℓ", () => {
    const [input] = netRespecting.nearTheBound?.() ?? [];
    expect(sidesOf(statement, "weight", input)).toEqual([144 * 2, 144 * 3]);
  });

  test("without the factor 2 the middle edge outgrows its level", () => {
    const space = withNets(line(0, 310, 290, 5, 285));
    const path = netRespectingPath({ ...space, epsilon: 1 / 16 }, 3, 4);
    expect(disrespectfulSteps(space, openTour(path))).toEqual([
      "step 0 → 2 needs both ends in H_2",
    ]);
  });

  test("shortest net-respecting paths are accepted as another conversion", () => {
    fc.assert(
      fc.property(netRespecting.cases, (input) => {
        const dNR = netRespectingMetric(input);
        const walk = edgesOf(input.tour).flatMap(([x, y]) => dNR.path(x, y));
        expect(broken(statement, input, { tour: tourAlong(walk, input.tour.closed) })).toEqual([]);
      }),
      { numRuns: 60 },
    );
  });

  test("the edges, d_NR and OPT^NR agree with the checkers'", () => {
    fc.assert(
      fc.property(netSpaces(8, [2, 6]), (space) => {
        const [isAllowed, dNR] = [respectsNets(space), netRespectingMetric(space)];
        for (const [x, y] of pairsOf(allPoints(space.metric))) {
          expect(isAllowed(x, y)).toBe(isNetRespectingEdge(space, x, y));
          expect(
            aboutEqual(dNR.distance(y, x), netRespectingDistances(space)?.distance(x, y) ?? -1),
          ).toBe(true);
        }
        for (const points of [undefined, [3, 1, 2], [2]]) {
          const theirs = netRespectingTourOf(space, points ?? allPoints(space.metric));
          for (const tour of [optimalNetRespectingTour(space, points), theirs ?? openTour([])]) {
            expect(unvisited(tour, points ?? allPoints(space.metric))).toEqual([]);
            expect([tour.closed, disrespectfulSteps(space, tour)]).toEqual([true, []]);
            expect(
              aboutEqual(
                tourWeight(space.metric, tour),
                netRespectingOptimumOf(space, points) ?? -1,
              ),
            ).toBe(true);
          }
        }
      }),
      { numRuns: 60 },
    );
  });
});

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
    const { conclusion } = localMst.mutants?.["one-gate-tree"] ?? {};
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
