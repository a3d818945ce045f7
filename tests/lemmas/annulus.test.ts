import { describe, expect, test } from "vitest";
import { candidateRadii, chooseAnnulus } from "../../lemmas/annulus/annulus.ts";
import {
  annulusCase,
  aroundAStar,
  heavyFirstAnnulus,
  twoAnnuli,
} from "../../lemmas/annulus/cases.ts";
import { statement as lemma34 } from "../../lemmas/annulus/statement.ts";
import { leastBy } from "../../src/metric/least.ts";
import { signedLevelOf } from "../../src/metric/levels.ts";
import { allPoints, annulus } from "../../src/metric/metric.ts";
import { mstWeight } from "../../src/statement/oracles.ts";
import { hub, line } from "../../src/testing/spaces.ts";
import { runTrial } from "../../src/testing/trial.ts";
import { broken } from "./support.ts";

describe("the annulus", () => {
  test("is one of the disjoint ones between 12a and 13a", () => {
    expect(candidateRadii(12, 1 / 12)).toEqual([150]);
    expect(candidateRadii(12, 1 / 36)).toEqual([146, 150, 154]);
    expect(candidateRadii(1, 1 / (12 * 39))).toHaveLength(39);
  });

  test("holds its outer rim but not its inner one", () => {
    expect(annulus(line(0, 8, 9, 12, 13), 0, 10, 2)).toEqual([2, 3]);
  });

  test("is the one with the least of the tour, or the first of equals", () => {
    expect(chooseAnnulus(twoAnnuli(6, 4))).toEqual({
      centre: 0,
      cover: [0, 4],
      radius: 2754,
      boundary: [6],
    });
    expect(chooseAnnulus(twoAnnuli(4, 4)).radius).toBe(2646);
    expect(leastBy(["aa", "b", "c"], (word) => word.length)).toBe("b");
  });

  test("has a boundary of net points, which may lie s^k outside the ring that they cover", () => {
    // The ring is (2682, 2718], and s^k = 6.
    const metric = aroundAStar([{ at: 2677, clump: line(0, 6, 47, 41, 70) }]);
    expect(chooseAnnulus(annulusCase(metric)).boundary).toEqual([4, 6]);
  });

  test("has levels below the unit", () => {
    expect([1 / 7, 1 / 6, 0.9, 1, 36].map((length) => signedLevelOf(length, 6))).toEqual([
      -2, -1, -1, 0, 2,
    ]);
  });

  test("cannot rest on a subset's tree being lighter: a star's leaves outweigh the star", () => {
    const { metric, subset } = hub(3);
    expect([mstWeight(metric, subset), mstWeight(metric, allPoints(metric))]).toEqual([4, 3]);
  });

  test.each([
    [{ centre: 1 }, "centreIsDensest"],
    [{ cover: [0] }, "coverIsANet"],
    [{ cover: [0, 4, 8] }, "coverIsANet"],
    [{ radius: 2900 }, "radiusInRange"],
    [{ boundary: [] }, "boundaryCoversTheCut"],
  ])("rejects a witness with %j", (lie, conclusion) => {
    const construct = () => ({ ...chooseAnnulus(twoAnnuli(6, 4)), ...lie });
    expect(runTrial({ ...lemma34, construct }, twoAnnuli(6, 4)).failure?.conclusion).toBe(
      conclusion,
    );
  });

  test("lies around the heaviest ball, wherever that is listed", () => {
    expect(chooseAnnulus(annulusCase(line(0, 50, 2000, 2600, 3200))).centre).toBe(3);
  });

  test("can break even the printed (ii) if it is badly chosen", () => {
    const input = heavyFirstAnnulus();
    const first = { ...chooseAnnulus(input), radius: 12 * 216 + 1.5, boundary: [] };
    expect(broken(lemma34, input, first)).toContain("annulusIsLight");
  });
});
