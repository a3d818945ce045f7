// Hypotheses that several statements share.
import type { Tour } from "../graph/tour.ts";
import type { Hierarchy } from "../metric/levels.ts";
import type { Metric } from "../metric/metric.ts";
import { atMost } from "../metric/tolerance.ts";
import { range } from "./oracles.ts";
import { isHierarchy } from "./oracles-nets.ts";
import { circuitFaults } from "./oracles-tours.ts";
import type { Hypothesis, Input } from "./statement.ts";

const obeys = new WeakMap<Metric, boolean>();

/** Looks at every triangle, which takes cubic time. With x = y it also rules out negative lengths. */
function obeysTriangles(metric: Metric): boolean {
  const points = range(metric.size);
  const rows = points.map((x) => points.map((y) => metric.distance(x, y)));
  return rows.every((fromX, x) =>
    rows.slice(0, x + 1).every((fromY, y) => {
      for (let via = 0; via < rows.length; via++) {
        if (!atMost(fromX[y], fromX[via] + fromY[via])) return false;
      }
      return true;
    }),
  );
}

/** What makes the distances a metric. */
export const triangleInequality: Hypothesis<Input> = {
  says: "d(x, z) ≤ d(x, y) + d(y, z)",
  holds({ metric }) {
    const holds = obeys.get(metric) ?? obeysTriangles(metric);
    obeys.set(metric, holds);
    return holds;
  },
};

/** The range of ε in Lemmas 1.6 and 1.11. */
export const smallEpsilon: Hypothesis<{
  /** ε. */
  readonly epsilon: number;
}> = {
  says: "0 < ε ≤ 1/8",
  holds: ({ epsilon }) => epsilon > 0 && epsilon <= 1 / 8,
};

/** Portals come from a net, some whole number of levels down. */
export const portalsFromANet: Hypothesis<{
  /** Portals lie this many levels below a cluster. */
  readonly depth: number;
}> = {
  says: "M is one of 1, s, s², …",
  holds: ({ depth }) => Number.isInteger(depth) && depth >= 0,
};

/** A closed tour that enters a cluster also leaves it. */
export const twoCrossings: Hypothesis<{
  /** The most times that a cluster may be crossed. */
  readonly r: number;
}> = {
  says: "r ≥ 2",
  holds: ({ r }) => r >= 2,
};

/** The radii's density needs a dimension. */
export const positiveDimension: Hypothesis<{
  /** The dimension D. */
  readonly ddim: number;
}> = {
  says: "D > 0",
  holds: ({ ddim }) => ddim > 0,
};

/** The input's sets H_i really are a hierarchy of nets. */
export const nestedNets: Hypothesis<
  Input & {
    /** The nets. */
    readonly hierarchy: Hierarchy;
  }
> = {
  says: "each H_i is an s^i-net, and S = H_0 ⊇ H_1 ⊇ … ⊇ H_L, a single point",
  holds: ({ metric, hierarchy }) => isHierarchy(metric, hierarchy),
};

/** The input's tour is a travelling salesman's, though it may repeat points. */
export const toursTheSpace: Hypothesis<
  Input & {
    /** The tour T. */
    readonly tour: Tour;
  }
> = {
  says: "T is closed and visits every point",
  holds: ({ metric, tour }) => circuitFaults(metric, tour, range(metric.size)).length === 0,
};

/** The same, for a construction that can do without a tour. */
export const givenTourIsOfTheSpace: Hypothesis<
  Input & {
    /** The tour T. */
    readonly tour?: Tour;
  }
> = {
  says: "T, if it is given, is a closed tour of every point",
  holds: ({ metric, tour }) => !tour || toursTheSpace.holds({ metric, tour }),
};
