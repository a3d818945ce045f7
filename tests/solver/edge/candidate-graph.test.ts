import { expect, test } from "vitest";
import { CandidateGraph, MOST_EDGES } from "../../../src/solver/edge/candidate-graph.ts";

test("a hub takes only so many edges, and each edge once", () => {
  const graph = new CandidateGraph(100);
  const added = [1, ...Array(99).keys()].filter((y) => y > 0 && graph.add(0, y, 0.5));
  expect(added.length).toBe(MOST_EDGES);
  expect([graph.frequencyOf(1, 0), graph.frequencyOf(98, 0)]).toEqual([0.5, 0]);
});
