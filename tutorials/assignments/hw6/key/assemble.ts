import { allPoints, type Metric, optimalTour, pointMetric } from "doubling-tsp";
import type { ConstructKey } from "doubling-tsp/course";
import fc from "fast-check";
import type { Pieces } from "../solutions/types.ts";
import { line, small } from "./spaces.ts";

/** Each point is in one or two of four pieces. Their tours are optimal, so there is no slack. */
function inPieces(metric: Metric): fc.Arbitrary<Pieces> {
  const homes = fc.oneof(
    { weight: 5, arbitrary: fc.tuple(fc.nat(3)) },
    fc.tuple(fc.nat(3), fc.nat(3)),
  );
  return fc.array(homes, { minLength: metric.size, maxLength: metric.size }).map((homesOf) => {
    const pieces = [0, 1, 2, 3]
      .map((k) => allPoints(metric).filter((x) => homesOf[x].includes(k)))
      .filter((points) => points.length > 0)
      .map((points) => optimalTour(metric, points).points);
    return { metric, pieces };
  });
}

/** A ring that a fresh start from a spanning tree does not find again, and a point beside it. */
const ring: Pieces = {
  metric: pointMetric(
    [
      [20, 0],
      [0, 0],
      [0, 11],
      [20, 11],
      [40, 11],
      [40, 0],
      [10, 0],
      [30, 0],
      [10, 11],
      [30, 11],
      [41, 0],
    ],
    "manhattan",
  ),
  pieces: [[10], [0, 6, 1, 2, 8, 3, 9, 4, 5, 7]],
};

const WALK = "eulerWalk([...steps, ...bridges, ...bridges], 0)";

export const assembleKey: ConstructKey<Pieces> = {
  cases: small(10).chain(inPieces),
  examples: [
    { metric: line(0), pieces: [[0]] },
    {
      metric: line(0, 2, 3, 7, 8),
      pieces: [
        [0, 1],
        [3, 4],
        [1, 2],
      ],
    },
    ring,
  ],
  wrong: [
    { mistake: "does not skip repeats", edits: [["[...new Set(walk)]", "walk"]], marks: 14 },
    {
      mistake: "splices only at shared points, as the kit does",
      edits: [[", ...bridges, ...bridges]", "]"]],
      marks: 0,
    },
    { mistake: "lists the pieces one after another", edits: [[WALK, "pieces.flat()"]], marks: 0 },
    {
      mistake: "throws the pieces away, and goes round a tree",
      edits: [[WALK, "eulerWalk(minimumSpanningTree(metric).flatMap((edge) => [edge, edge]), 0)"]],
      marks: 0,
    },
  ],
};
