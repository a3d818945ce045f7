import { allPoints, type Metric, type Point, pointMetric, tourWeight } from "doubling-tsp";
import type { ConstructKey } from "doubling-tsp/course";
import { oracles, orders } from "doubling-tsp/testing";
import fc from "fast-check";
import { tableOf } from "../exercises/clusters.ts";
import type { Children, Cluster, Clustered, Targeted } from "../solutions/types.ts";
import { lightestUnbroken } from "../solutions/unbroken.ts";
import { line, small } from "./spaces.ts";

function plane(size: number): fc.Arbitrary<Metric> {
  return fc
    .uniqueArray(fc.tuple(fc.nat(60), fc.nat(60)), {
      minLength: size,
      maxLength: size,
      selector: String,
    })
    .map((places) => pointMetric(places, "manhattan"));
}

/** Splits the points, in any order, anywhere. */
function clustered(metric: Metric): fc.Arbitrary<Clustered> {
  const cuts = fc.array(fc.nat(), { minLength: metric.size, maxLength: metric.size });
  return fc.tuple(orders(metric), cuts).map(([order, cut]) => {
    const child = (points: Point[]): Cluster => (points.length === 1 ? points[0] : split(points));
    const split = (points: Point[]): [Cluster, Cluster] => {
      const at = 1 + (cut[points.length - 1] % (points.length - 1));
      return [child(points.slice(0, at)), child(points.slice(at))];
    };
    return { metric, root: split(order) };
  });
}

const example: Clustered = { metric: line(0, 5, 2), root: [[0, 1], 2] };
const twoPoints: Clustered = { metric: line(0, 3), root: [0, 1] };

function withTables(input: Clustered): Children {
  const [left, right] = input.root.map((child) => tableOf(input.metric, child));
  return { ...input, left, right };
}

export const mergeKey: ConstructKey<Children> = {
  cases: small(7).chain(clustered).map(withTables),
  runs: 40,
  examples: [twoPoints, example].map(withTables),
  wrong: [
    {
      mistake: "keeps the first path to each state",
      edits: [[" || weight < known.weight", ""]],
      marks: 6,
    },
    { mistake: "always starts on the left", edits: [[", ...backwards]", "]"]], marks: 0 },
    {
      mistake: "joins the wrong ends",
      edits: [["(first.to, second.from)", "(first.from, second.to)"]],
      marks: 0,
    },
    {
      mistake: "forgets the step between the children",
      edits: [[" + metric.distance(first.to, second.from)", ""]],
      marks: 0,
    },
  ],
};

/** The hypotheses check the target by brute force, wherever that can be done. */
function withTarget(input: Clustered): Targeted {
  const { tour } = lightestUnbroken({ ...input, target: 0 });
  return { ...input, target: tourWeight(input.metric, tour) };
}

function halved(points: readonly Point[]): [Cluster, Cluster] {
  const child = (half: readonly Point[]): Cluster => (half.length === 1 ? half[0] : halved(half));
  const at = points.length >> 1;
  return [child(points.slice(0, at)), child(points.slice(at))];
}

/** Scattered points in a balanced clustering, whose tables are large and cannot be capped. */
function scattered(): Clustered {
  const places = oracles.range(36).map((k) => [(7 * k) % 61, (3 * k * k) % 59]);
  const metric = pointMetric(places, "manhattan");
  return { metric, root: halved(allPoints(metric)) };
}

const TABLE = "[...best.values()].flatMap";

export const unbrokenKey: ConstructKey<Targeted> = {
  cases: fc
    .oneof({ weight: 6, arbitrary: small(8) }, plane(36))
    .chain(clustered)
    .map(withTarget),
  runs: 35,
  examples: [
    twoPoints,
    {
      metric: pointMetric([
        [0, 0],
        [3, 4],
        [3, 0],
        [0, 4],
      ]),
      root: [
        [0, 1],
        [2, 3],
      ],
    } satisfies Clustered,
    scattered(),
  ].map(withTarget),
  wrong: [
    {
      mistake: "caps its tables at 25 states each way, as the practical solver might",
      edits: [
        [TABLE, "[...best.values()].sort((p, q) => p.weight - q.weight).slice(0, 25).flatMap"],
      ],
      marks: 12,
    },
    {
      mistake: "keeps only the lightest path of each cluster",
      edits: [["first.from * metric.size + second.to", "0"]],
      marks: 0,
    },
    {
      mistake: "closes the lightest path",
      edits: [["closed(p) - closed(q)", "p.weight - q.weight"]],
      marks: 0,
    },
    {
      mistake: "never turns a child round",
      edits: [["[path, reversed(path)]", "[path]"]],
      marks: 0,
    },
    {
      mistake: "mirrors the ends, but not the path",
      edits: [["points: points.toReversed()", "points"]],
      marks: 0,
    },
  ],
};
