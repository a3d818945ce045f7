import { statement } from "../../lemmas/clustering/statement.ts";
import { statement as claim21 } from "../../lemmas/partition/statement.ts";
import { statement as radius } from "../../lemmas/radius/statement.ts";
// Level 1 parts 0, 1, 2 from 3, and level 0 parts all but 0 and 1.

import { describe, expect, test } from "vitest";
import {
  type Cluster,
  clusterHierarchically,
  clusterRandomly,
  randomCarving,
} from "../../lemmas/clustering/cluster.ts";
import {
  carvingFaults,
  clusteringFaults,
  crossingCounts,
  lightnessFaults,
  walkLength,
} from "../../lemmas/clustering/oracle.ts";
import { portalFor, portalsOf } from "../../lemmas/clustering/portals.ts";
import { reachOf } from "../../lemmas/nets/cases.ts";
import { buildHierarchy } from "../../lemmas/nets/hierarchy.ts";
import { partitionRandomly } from "../../lemmas/partition/partition.ts";
import { validCarving } from "../../lemmas/sparse-partition/valid-radii.ts";
import { closedTour } from "../../src/graph/tour.ts";
import { families, metricOf } from "../../src/metric/families.ts";
import { inUnitsOf } from "../../src/metric/metric.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { matrixMetric } from "../../src/metric/spaces.ts";
import { unmetHypotheses } from "../../src/statement/evaluate.ts";
import { line } from "../../src/testing/spaces.ts";
import { broken } from "./support.ts";

const metric = line(0, 1.5, 5, 8);
const hierarchy = buildHierarchy(metric, 6);
const carving = hierarchy.nets.map((net, level) =>
  net.map((centre) => ({ centre, radius: level === 0 ? 2 : 6 ** level })),
);
const clustering = clusterHierarchically(metric, carving);
const rule = { metric, hierarchy, depth: 0 };

describe("the hierarchical clustering", () => {
  test("refines level by level, down to single points", () => {
    const rows = clustering.map((C) => [
      C.level,
      C.centre,
      C.points.join(""),
      C.parent,
      C.children,
    ]);
    expect(rows).toEqual([
      [2, 0, "0123", -1, [1, 7]],
      [1, 0, "012", 0, [2, 5]],
      [0, 0, "01", 1, [3, 4]],
      [-1, 0, "0", 2, []],
      [-1, 1, "1", 2, []],
      [0, 2, "2", 1, [6]],
      [-1, 2, "2", 5, []],
      [1, 3, "3", 0, [8]],
      [0, 3, "3", 7, [9]],
      [-1, 3, "3", 8, []],
    ]);
  });

  test("has portals that may lie outside their cluster, and more of them with depth", () => {
    expect(portalFor(rule, 2, 1)).toBe(3);
    expect(portalsOf(rule, clustering[1])).toEqual([0, 3]);
    expect(portalsOf({ ...rule, depth: 1 }, clustering[1])).toEqual([0, 1, 2]);
    expect(portalsOf({ ...rule, depth: 1 }, clustering[0])).toEqual([0, 3]);
  });

  test.each(["tree", "ultrametric", "laakso", "clusters"] as const)(
    "is right on a %s space, with or without reaches",
    (family) => {
      const space = inUnitsOf(metricOf(families[family](120, seededRandom(1), {})), 0.5);
      const nets = buildHierarchy(space, 2);
      const balls = randomCarving(nets, 1, seededRandom(7));
      const clusters = clusterHierarchically(space, balls, reachOf(space, nets));
      expect([...carvingFaults(nets, balls), ...clusteringFaults(space, balls, clusters)]).toEqual(
        [],
      );
      const drawn = clusterRandomly({ metric: space, hierarchy: nets, depth: 1, ddim: 1, seed: 7 });
      expect(drawn.clustering).toEqual(clusters);
    },
  );
});

describe("the checker of clusterings", () => {
  const altered = (position: number, change: Partial<Cluster>) =>
    clusteringFaults(
      metric,
      carving,
      clustering.with(position, { ...clustering[position], ...change }),
    );

  test("accepts siblings in any order", () => {
    expect(altered(1, { children: [5, 2] })).toEqual([]);
  });

  test.each<[number, Partial<Cluster>, string]>([
    [0, { points: [0, 1, 2] }, "the first cluster is not the whole space at the top level"],
    [0, { points: [0, 1, 2, 2] }, "the first cluster is not the whole space at the top level"],
    [0, { level: 1 }, "the first cluster is not the whole space at the top level"],
    [0, { parent: 0 }, "the first cluster is not the whole space at the top level"],
    [1, { children: [2] }, "cluster 1 is not the union of its children"],
    [1, { children: [2] }, "cluster 5 is not the child of an earlier cluster, one level up"],
    [6, { level: 0 }, "cluster 6 is not the child of an earlier cluster, one level up"],
    [1, { children: [2, 5, 8] }, "cluster 1 lists a child that is not its own"],
    [1, { children: [2, 5, 99] }, "cluster 1 lists a child that is not its own"],
    [3, { points: [0, 1] }, "cluster 3 is not a single point"],
    [3, { children: [4] }, "cluster 3 is not a single point"],
    [5, { centre: 0 }, "cluster 1 has two children with one centre"],
    [7, { centre: 2 }, "cluster 7 holds point 3, whose first ball is not that of centre 2"],
  ])("rejects cluster %d with %j", (position, change, fault) => {
    expect(altered(position, change)).toContain(fault);
  });

  test("rejects missing levels, missing balls and radii out of range", () => {
    expect(carvingFaults(hierarchy, carving)).toEqual([]);
    expect(carvingFaults(hierarchy, carving.slice(1))).toEqual(["2 levels have balls, not 3"]);
    expect(carvingFaults(hierarchy, carving.with(1, carving[1].slice(1)))).toHaveLength(1);
    expect(carvingFaults(hierarchy, carving.with(2, [{ centre: 0, radius: 73 }]))).toEqual([
      "the radius 73 of centre 0 is not in [36, 72]",
    ]);
  });
});

describe("the checker of light walks", () => {
  /** Each visit is a digit for the point and a digit for the cluster. */
  const walkOf = (text: string) =>
    text.split(" ").map((visit) => ({ point: Number(visit[0]), cluster: Number(visit.slice(1)) }));
  const light = "03 02 12 14 12 11 21 25 26 25 21 31 30 37 38 39 38 37 30 00 01 02";
  const faults = (text: string, r = 2) => lightnessFaults(rule, clustering, walkOf(text), r);

  test("accepts a walk that leaves by a portal outside the cluster, and measures it", () => {
    expect(faults(light)).toEqual([]);
    expect(walkLength(rule, walkOf(light))).toBe(16);
    expect(crossingCounts(clustering, walkOf(light))).toEqual([0, 2, 2, 2, 2, 2, 2, 2, 2, 2]);
  });

  test.each([
    ["21 31 30", "21 20 30", "step 10 crosses cluster 1 at 2, which is not its portal"],
    ["21 31 30", "21 30", "step 10 changes both its point and its label"],
    ["30 37 38", "30 38", "step 12 is not between a cluster and its parent"],
    ["38 39 38", "38", "point 3 is not visited under its own label"],
    ["38 39 38", "38 29 38", "point 3 is not visited under its own label"],
    ["30 37 38", "30 37 30 37 38", "cluster 7 is crossed 4 times"],
    ["30 00", "30 40 00", "visit 19 names no point or no cluster"],
    ["30 00", "30 099 00", "visit 19 names no point or no cluster"],
  ])("rejects %s turned into %s", (right, wrong, fault) => {
    expect(faults(light.replace(right, wrong))).toContain(fault);
  });
});

describe("random clusters", () => {
  const metric = line(0, 2, 5, 9, 30);
  const input = { metric, hierarchy: buildHierarchy(metric, 3), depth: 1, ddim: 1, seed: 1 };

  test("meet their statements", () => {
    const scale = { ...input, net: input.hierarchy.nets[1], a: 3 };
    expect(broken(claim21, scale, partitionRandomly(scale))).toEqual([]);
    expect(broken(statement, input, clusterRandomly(input))).toEqual([]);
  });

  test("raise no alarm over a pair that only rounding sets apart", () => {
    const rounded = matrixMetric([
      [0, 1.5, 1.5 + 1e-12],
      [1.5, 0, 1e-15],
      [1.5 + 1e-12, 1e-15, 0],
    ]);
    const scale = { metric: rounded, net: [0, 1], a: 1.25, ddim: 1, seed: 1 };
    expect(broken(claim21, scale, partitionRandomly(scale))).toEqual([]);
  });

  test("let a point be its own portal below level 0, even if it has a twin", () => {
    const twins = { metric: line(0, 0), hierarchy: { s: 2, nets: [[0]] }, depth: 1 };
    expect([0, 1].map((level) => portalFor(twins, 1, level))).toEqual([1, 0]);
  });

  test("need a whole depth, but any large dimension will do", () => {
    expect(unmetHypotheses(statement, { ...input, depth: 0.5 })).toEqual(["portalsFromANet"]);
    const draw = { metric, a: 6, ddim: 200, uniform: 0.5 };
    expect(broken(radius, draw, radius.construct(draw))).toEqual([]);
  });

  test("favour the first valid interval, however fast the density falls", () => {
    const cutting = { tour: closedTour([1, 2]), threshold: 2, ddim: 100 };
    const hierarchy = { s: 10, nets: [[0], [0]] };
    const [, [ball]] = validCarving(line(0, 12, 13), hierarchy, cutting, () => 0.5);
    expect(ball.radius).toBeCloseTo(10 + 10 / 800, 6);
  });
});
