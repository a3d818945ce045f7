import type { Edge } from "../../src/graph/tour.ts";
import { bound, structure, tightest } from "../../src/statement/conclusions.ts";
import { nestedNets, portalsFromANet, triangleInequality } from "../../src/statement/hypotheses.ts";
import { diameterOf, sum } from "../../src/statement/oracles.ts";
import { doublingOf } from "../../src/statement/oracles-doubling.ts";
import type { Conclusion, Statement } from "../../src/statement/statement.ts";
import {
  CUT_CONSTANT,
  closePairs,
  cutChance,
  isDimensionEnough,
  type Scale,
} from "../partition/oracle.ts";
import { type ClusteringInput, clusterRandomly, type RandomClustering } from "./cluster.ts";
import { carvingFaults, clusteringFaults, portalTable } from "./oracle.ts";
import type { PortalRule } from "./portals.ts";

/** Beyond this many points, the claims about all pairs and the doubling constant are left out. */
const REACH = 200;

/** The exact chance that x and y lie in different clusters of a level. Levels are independent. */
export function separationChance(input: ClusteringInput, level: number, pair: Edge): number {
  const spared = scalesOf(input)
    .slice(level)
    .map((scale) => 1 - cutChance(scale, pair));
  return 1 - spared.reduce((product, chance) => product * chance, 1);
}

function scalesOf({ metric, hierarchy, ddim }: ClusteringInput): Scale[] {
  return hierarchy.nets.map((net, level) => ({ metric, net, a: hierarchy.s ** level, ddim }));
}

/** For a later witness that holds a clustering. */
export const isAClustering: Conclusion<PortalRule, Omit<RandomClustering, "portals">> = structure(
  "printed",
  "the clusters are those carved by balls with radii in [s^j, 2s^j]",
  ({ metric, hierarchy }, { carving, clustering }) => {
    const faults = carvingFaults(hierarchy, carving);
    return faults.length > 0 ? faults : clusteringFaults(metric, carving, clustering);
  },
);

/** The hierarchical clustering of section 2, with its portals. */
export const statement: Statement<ClusteringInput, RandomClustering> = {
  id: "clustering",
  name: "clustering",
  says: "Partitions at all levels give a tree of small clusters with few portals, which seldom separates close points.",
  restsOn: ["nets", "2.1", "1.5"],
  hypotheses: {
    triangleInequality,
    nestedNets,
    portalsFromANet,
    dimension: {
      says: "D ≥ 1, and at most 4^D points of H_i lie within 2s^i of a point, as for the true dimension",
      holds: (input) => scalesOf(input).every(isDimensionEnough),
    },
  },
  construct: clusterRandomly,
  conclusions: {
    radiiInRange: structure(
      "printed",
      "each point of H_i has one ball, with a radius in [s^i, 2s^i]",
      ({ hierarchy }, { carving }) => carvingFaults(hierarchy, carving),
    ),
    refinesLevelByLevel: structure(
      "printed",
      "the balls of each level split the clusters above, down to single points",
      ({ metric }, { carving, clustering }) => clusteringFaults(metric, carving, clustering),
    ),
    portalsAreNetPoints: structure(
      "printed",
      "a cluster's portals are its points' nearest points in the net of scale s^i/M",
      (input, { clustering, portals }) => {
        const portalAt = portalTable(input);
        return clustering.flatMap(({ level, points }, position) => {
          const wanted = new Set(points.map((x) => portalAt(x, level)));
          const given = portals[position];
          const isRight =
            given.length === wanted.size && [...wanted].every((p) => given.includes(p));
          return isRight ? [] : [`cluster ${position} has portals ${given}, not ${[...wanted]}`];
        });
      },
    ),
    smallDiameter: bound(
      "printed",
      "a cluster of level i has diameter at most 4s^i",
      ({ metric, hierarchy }, { clustering }) =>
        tightest(
          clustering.map(({ level, points }, position) => ({
            lhs: diameterOf(metric, points),
            rhs: 4 * hierarchy.s ** level,
            where: `cluster ${position}`,
          })),
        ),
    ),
    fewPortals: bound(
      "printed",
      "a cluster has at most (8M)^D portals, for the true dimension D",
      ({ metric, hierarchy, depth }, { portals }) =>
        metric.size > REACH
          ? undefined
          : {
              lhs: Math.max(...portals.map((points) => points.length)),
              rhs: (8 * Math.ceil(hierarchy.s ** depth)) ** doublingOf(metric).D,
            },
      { inexact: true },
    ),
    seldomSeparated: bound(
      "printed",
      `P(x and y are separated at level i) ≤ Σ ${CUT_CONSTANT}·D·d(x, y)/s^j over j ≥ i`,
      (input) => {
        const { metric, ddim } = input;
        if (metric.size > REACH) return undefined;
        const scales = scalesOf(input);
        return tightest(
          scales.flatMap(({ a }, level) => {
            const slope = sum(scales.slice(level).map((above) => (CUT_CONSTANT * ddim) / above.a));
            return closePairs(metric, a).map((pair) => ({
              lhs: separationChance(input, level, pair),
              rhs: slope * metric.distance(...pair),
              where: `points ${pair[0]} and ${pair[1]} at level ${level}`,
            }));
          }),
        );
      },
      { inexact: true },
    ),
  },
  vacuousWhen: "clusters are split at fewer than two levels, so that nothing is refined",
  isExercised: (_, { clustering }) =>
    new Set(clustering.filter(({ children }) => children.length > 1).map(({ level }) => level))
      .size > 1,
};
