import { describe, expect, test } from "vitest";
import { clusterHierarchically } from "../../lemmas/clustering/cluster.ts";
import { crossingCounts, walkLength } from "../../lemmas/clustering/oracle.ts";
import { buildHierarchy } from "../../lemmas/nets/hierarchy.ts";
import { ladder, sparseCase, zigzag } from "../../lemmas/sparse-partition/cases.ts";
import { partitionSparsely as partitionFast } from "../../lemmas/sparse-partition/fast/sparse-partition.ts";
import { leastSparsity } from "../../lemmas/sparse-partition/oracle.ts";
import {
  cancelRepeats,
  partitionSparsely,
  reroute,
} from "../../lemmas/sparse-partition/sparse-partition.ts";
import { statement } from "../../lemmas/sparse-partition/statement.ts";
import { sparsityOf, validCarving } from "../../lemmas/sparse-partition/valid-radii.ts";
import { doubledTreeTour } from "../../lemmas/tree-tour/double-tree.ts";
import { closedTour } from "../../src/graph/tour.ts";
import { families, metricOf } from "../../src/metric/families.ts";
import { inUnitsOf } from "../../src/metric/metric.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { line } from "../../src/testing/spaces.ts";
import { runTrial } from "../../src/testing/trial.ts";

test("sparsity counts the edges with both ends in a closed ball of radius 3s^i", () => {
  const sparsity = (...positions: number[]) => {
    const metric = line(...positions);
    return sparsityOf(metric, buildHierarchy(metric, 6), closedTour(positions.map((_, x) => x)));
  };
  expect(sparsity(0, 3, -3)).toBe(12);
  expect(sparsity(0, 3, -4)).toBe(3);
  expect(sparsity(0, 12)).toBe(4);
});

describe("valid radii", () => {
  /** The radius of point 0 at scale 10, when the two draws for it are `interval` and `within`. */
  const radius = (
    positions: number[],
    threshold: number,
    interval: number,
    within: number,
    ddim = 1,
  ) => {
    const draws = [0, 0, interval, within];
    const tour = closedTour(positions.map((_, x) => x + 1));
    const hierarchy = { s: 10, nets: [[0], [0]] };
    const carving = validCarving(
      line(0, ...positions),
      hierarchy,
      { tour, threshold, ddim },
      () => draws.shift() ?? NaN,
    );
    return carving[1][0].radius;
  };

  test("skip the radii that cut as many edges as the threshold", () => {
    expect(radius([9, 15], 2, 0, 0)).toBe(15);
    expect(radius([9, 15], 3, 0, 0)).toBe(10);
    expect(radius([15, 25], 2, 0.999, 0.9999999)).toBeLessThan(15);
  });

  test("count an edge of length s^j, but no longer one", () => {
    expect(radius([5, 15], 2, 0, 0)).toBe(15);
    expect(radius([4, 15], 2, 0, 0)).toBe(10);
  });

  test("choose an interval by its mass, and fall by half in each eighth within it", () => {
    // [10, 11.25) has 128 parts of the mass, and [12.5, 20) has 63.
    expect(radius([11.25, 12.5], 2, 127.9 / 191, 0)).toBe(10);
    expect(radius([11.25, 12.5], 2, 128.1 / 191, 0)).toBe(12.5);
    expect(radius([11.25, 12.5], 2, 0.9, 32 / 63)).toBeCloseTo(13.75, 9);
  });

  test("reach the last of three intervals", () => {
    // The tour's steps cut [11.25, 12.5) and [13.75, 15): the masses left are 128, 32 and 15.
    const positions = [11.25, 12.5, 100, 13.75, 15, 100];
    const radii = [127, 159, 161].map((part) => radius(positions, 1, part / 175, 0));
    expect(radii).toEqual([10, 12.5, 15]);
  });

  test("never round up to the invalid end of an interval", () => {
    expect(radius([11.25, 12.5], 2, 0, 1)).toBeLessThan(11.25);
  });

  test("are found in the far tail, where the distribution function rounds to 1", () => {
    expect(radius([9.5, 19], 2, 0.5, 0.5, 20)).toBeCloseTo(19 + 1 / 16, 4);
  });

  test("fall back on all radii if the tour is too dense for any to be valid", () => {
    expect(radius([10, 20], 2, 0, 0)).toBe(10);
    expect(radius([10, 20], 2, 0, 128 / 255)).toBeCloseTo(11.25, 9);
  });

  test("keep a zigzag whole on every seed", () => {
    const radii = [...Array(40).keys()].map(
      (seed) => partitionSparsely(zigzag({ seed })).carving[2][0].radius,
    );
    expect(radii.filter((h) => h >= 37 && h < 41)).toEqual([]);
    expect(radii.some((h) => h < 37) && radii.some((h) => h >= 41)).toBe(true);
  });
});

describe("making a tour light", () => {
  test("an edge leaves each cluster that parts its ends by its own end's portal", () => {
    const metric = line(0, 4, 20, 22);
    const hierarchy = buildHierarchy(metric, 6);
    const carving = hierarchy.nets.map((net, level) =>
      net.map((centre) => ({ centre, radius: 6 ** level })),
    );
    const clustering = clusterHierarchically(metric, carving);
    const walk = reroute({ metric, hierarchy, depth: 0 }, clustering, closedTour([1, 3]));
    const visits = walk.map(({ point, cluster }) => `${point}@${clustering[cluster].level}`);
    expect(visits.slice(0, 10).join(" ")).toBe("1@-1 1@0 1@1 0@1 0@2 2@2 2@1 3@1 3@0 3@-1");
    expect(visits.slice(10)).toEqual(visits.slice(1, 9).reverse());
  });

  test.each([2, 5])("%i returns through one portal cancel down to two crossings", (returns) => {
    const there = [0, 1].map((cluster) => ({ point: 5, cluster }));
    expect(cancelRepeats(Array(returns).fill(there).flat())).toHaveLength(2);
  });

  test("a ladder is patched on both sides for r = 2, and left alone for r = 6", () => {
    const [patched, whole] = [2, 6].map((r) => partitionSparsely(ladder({ r })));
    expect(Math.max(...crossingCounts(patched.clustering, patched.walk))).toBe(2);
    expect(Math.max(...crossingCounts(whole.clustering, whole.walk))).toBe(6);
    // Each row has a tree of weight 4, and needs it twice on each of its two sides.
    const tuned = [6, 2].map((r) => partitionFast(ladder({ r })));
    expect(tuned.map(({ walk }) => walkLength(ladder(), walk))).toEqual([120, 152]);
    expect(walkLength(ladder(), whole.walk)).toBe(120);
    expect(walkLength(ladder(), patched.walk)).toBeLessThanOrEqual(152);
  });

  test("a walk does not repeat a visit at once, nor its first at the end", () => {
    const { walk } = partitionSparsely(zigzag());
    const repeats = walk.filter(
      ({ point, cluster }, i) =>
        point === walk.at(i - 1)?.point && cluster === walk.at(i - 1)?.cluster,
    );
    expect(repeats).toEqual([]);
  });

  test("one point is a walk of one visit", () => {
    expect(partitionSparsely(sparseCase(line(0), closedTour([0]))).walk).toEqual([
      { point: 0, cluster: 1 },
    ]);
  });
});

test.each(["tree", "ultrametric", "laakso", "roads"] as const)(
  "Lemma 3.1 holds on a %s space of 150 points",
  (family) => {
    const metric = inUnitsOf(metricOf(families[family](150, seededRandom(2), {})), 0.5);
    const input = sparseCase(metric, doubledTreeTour(metric), { s: 3, depth: 1 });
    expect(runTrial(statement, input).failure).toBeUndefined();
    expect(sparsityOf(metric, input.hierarchy, input.tour)).toBeCloseTo(leastSparsity(input), 6);
  },
);

test("a witness cannot spare itself crossings with clusters that its balls do not carve", () => {
  const input = ladder();
  const elsewhere = partitionSparsely({ ...input, metric: line(0, 2, 4, 5, 5.5, 6) });
  const { failure } = runTrial({ ...statement, construct: () => elsewhere }, input);
  expect(failure?.conclusion).toBe("isAClustering");
});

test("a draw that rounds up to all the mass falls in the last valid interval", () => {
  const cutting = { tour: closedTour([1, 2]), threshold: 2, ddim: 1 };
  const hierarchy = { s: 10, nets: [[0], [0]] };
  const draws = [0, 0, 1, 0];
  const [, [ball]] = validCarving(line(0, 12, 13), hierarchy, cutting, () => draws.shift() ?? NaN);
  expect(ball.radius).toBe(13);
});
