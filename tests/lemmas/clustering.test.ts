// The radius, Claim 2.1, the hierarchical clustering, and the checkers of clusterings and walks.
import { describe, expect, test } from "vitest";
import {
  type Cluster,
  clusterHierarchically,
  randomCarving,
} from "../../lemmas/clustering/cluster.ts";
import { crossingCounts, lightnessFaults, walkLength } from "../../lemmas/clustering/light.ts";
import { portalFor, portalsOf } from "../../lemmas/clustering/portals.ts";
import { clusterRandomly } from "../../lemmas/clustering/random-clustering.ts";
import { carvingFaults, clusteringFaults } from "../../lemmas/clustering/shape.ts";
import { buildHierarchy } from "../../lemmas/nets/hierarchy.ts";
import { line } from "../../lemmas/packing/cases-spaces.ts";
import { partition, randomBalls } from "../../lemmas/partition/partition.ts";
import { cutChance } from "../../lemmas/partition/statement-checks.ts";
import { exponentialRadius, radiusDistribution } from "../../lemmas/radius/radius.ts";
import { families, metricOf } from "../../src/metric/families.ts";
import { inUnitsOf } from "../../src/metric/metric.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { reachOf } from "./carvings.ts";

describe("the exponential radius", () => {
  test("has half its mass, and a little more, in the first eighth at D = 1", () => {
    expect(radiusDistribution(8, 1, 9)).toBeCloseTo(128 / 255, 12);
    expect(exponentialRadius(8, 1, 128 / 255)).toBeCloseTo(9, 12);
  });

  test("lies between a and 2a", () => {
    expect([7, 8, 16, 17].map((r) => radiusDistribution(8, 2, r))).toEqual([0, 0, 1, 1]);
    expect([0, 1].map((u) => exponentialRadius(8, 2, u))).toEqual([8, 16]);
  });

  test.each([0.25, 1, 3])("inverts its distribution function at D = %d", (ddim) => {
    for (const u of [0.01, 0.5, 0.99]) {
      expect(radiusDistribution(6, ddim, exponentialRadius(6, ddim, u))).toBeCloseTo(u, 12);
    }
  });
});

describe("one partition", () => {
  const metric = line(0, 10, 12, 13, 20);
  const balls = [
    { centre: 0, radius: 12 },
    { centre: 4, radius: 10 },
  ];

  test("gives each point to the first closed ball, not to the nearest centre", () => {
    expect(partition(metric, balls)).toEqual([0, 0, 0, 4, 4]);
    expect(partition(metric, balls.toReversed())).toEqual([0, 4, 4, 4, 4]);
  });

  test("draws one radius for each centre, in order", () => {
    const draws = [0, 1];
    expect(randomBalls([4, 0], 10, 1, () => draws.shift() ?? NaN)).toEqual([
      { centre: 4, radius: 10 },
      { centre: 0, radius: 20 },
    ]);
  });

  test("cuts a pair at the rim of the first ball with the mass between them", () => {
    const chance = cutChance({ metric: line(0, 8, 9), net: [0, 2], a: 8, ddim: 1 }, [1, 2]);
    expect(chance).toBeCloseTo(128 / 255, 12);
  });
});

// Level 1 parts 0, 1, 2 from 3, and level 0 parts all but 0 and 1.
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
