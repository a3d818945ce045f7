import { describe, expect, test } from "vitest";
import { removeRepeatedEdges, withoutRepeats } from "../../lemmas/repeated-edge/remove-repeats.ts";
import { statement as repeatedEdge } from "../../lemmas/repeated-edge/statement.ts";
import { closedTour, openTour } from "../../src/graph/tour.ts";
import { tourAlong, walkOf } from "../../src/graph/walk.ts";
import { line } from "../../src/testing/spaces.ts";
import { broken } from "./support.ts";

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
