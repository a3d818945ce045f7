import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { evidence as netRespecting } from "../../lemmas/net-respecting/cases.ts";
import { makeNetRespecting, netRespectingPath } from "../../lemmas/net-respecting/convert.ts";
import {
  netRespectingMetric,
  optimalNetRespectingTour,
  respectsNets,
} from "../../lemmas/net-respecting/shortest.ts";
import { netSpaces, withNets } from "../../lemmas/nets/cases.ts";
import { closedTour, edgesOf, openTour, tourWeight } from "../../src/graph/tour.ts";
import { tourAlong } from "../../src/graph/walk.ts";
import { allPoints } from "../../src/metric/metric.ts";
import { aboutEqual } from "../../src/metric/tolerance.ts";
import { pairsOf, unvisited } from "../../src/statement/oracles.ts";
import {
  disrespectfulSteps,
  isNetRespectingEdge,
  netRespectingDistances,
  netRespectingOptimumOf,
  netRespectingTourOf,
} from "../../src/statement/oracles-nets.ts";
import { line } from "../../src/testing/spaces.ts";
import { broken, sidesOf } from "./support.ts";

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
