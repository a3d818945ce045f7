import { allPoints } from "doubling-tsp";
import { subsetOf, type Tighten } from "doubling-tsp/course";
import { oracles } from "doubling-tsp/testing";
import * as z from "zod";
import type { Tower } from "../solutions/types.ts";
import { crowded, uncovered } from "./nets.ts";

export const drift: Tighten<Tower, { b: number; s: number; k: number }> = {
  kind: "tighten",
  id: "drift",
  title: "The drift of bottom-up nets",
  stars: 3,
  calls: "driftingTower",
  hints: [
    "The bound comes from k uses of the triangle inequality. When is that an equality?",
    "Work on a line. Let each level drop just one point, which the level above only just covers.",
    "Put points at 0, bs, bs + bs², and so on. N_i is all but the first i of them.",
  ],
  parameters: (random) => ({
    b: 2 + Math.floor(60 * random()),
    s: 2 + Math.floor(4 * random()),
    k: 3 + Math.floor(3 * random()),
  }),
  mostPoints: 20,
  fields: (metric) => z.object({ nets: z.array(subsetOf(metric)) }),
  hypotheses: ({ b, s, k }) => ({
    yourLevels: {
      says: `there are ${k + 1} nets, N_0 to N_${k}, and N_0 is the whole space`,
      holds: ({ metric, nets }) => nets.length === k + 1 && nets[0].length === metric.size,
    },
    nested: {
      says: "each N_i lies inside N_(i−1)",
      holds: ({ nets }) =>
        nets.slice(1).every((net, below) => net.every((u) => nets[below].includes(u))),
    },
    separated: {
      says: `for i ≥ 1, the points of N_i are more than ${b}·${s}^i apart`,
      holds: ({ metric, nets }) =>
        nets.every((net, i) => i === 0 || crowded(metric, net, b * s ** i).length === 0),
    },
    covering: {
      says: `for i ≥ 1, every point of N_(i−1) is within ${b}·${s}^i of N_i`,
      holds: ({ metric, nets }) =>
        nets.every(
          (net, i) => i === 0 || uncovered(metric, net, b * s ** i, nets[i - 1]).length === 0,
        ),
    },
  }),
  claim: "every point is within b(s + s² + … + s^k) of N_k",
  sides: ({ metric, nets }, { b, s, k }) => ({
    lhs: Math.max(
      ...allPoints(metric).map((x) => Math.min(...nets[k].map((u) => metric.distance(u, x)))),
    ),
    rhs: oracles.sum(oracles.range(k).map((i) => b * s ** (i + 1))),
  }),
  targets: [
    { ratio: 0.85, marks: 7 },
    { ratio: 1, marks: 8 },
  ],
};
