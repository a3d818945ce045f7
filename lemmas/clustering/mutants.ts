import { seededRandom } from "../../src/metric/random.ts";
import type { Mutant } from "../../src/testing/evidence.ts";
import { line } from "../../src/testing/spaces.ts";
import { buildHierarchy } from "../nets/hierarchy.ts";
import type { Ball } from "../partition/partition.ts";
import {
  type ClusteringInput,
  clusterHierarchically,
  clusterRandomly,
  type RandomClustering,
  randomCarving,
} from "./cluster.ts";
import { portalsOf } from "./portals.ts";

function carvedBy(input: ClusteringInput, carving: readonly Ball[][]): RandomClustering {
  const clustering = clusterHierarchically(input.metric, carving);
  return { carving, clustering, portals: clustering.map((cluster) => portalsOf(input, cluster)) };
}

/** Point 1 is in point 0's cluster of level 2, but its nearest point of H_2 is point 2. */
function strayPortal(): ClusteringInput {
  const metric = line(0, 36, 70);
  return { metric, hierarchy: buildHierarchy(metric, 6), depth: 0, ddim: 1, seed: 1 };
}

/** Plausible mistakes in the hierarchical clustering. */
export const mutants: Record<string, Mutant<ClusteringInput, RandomClustering>> = {
  "no-singleton-level": {
    mistake: "Stops at level 0, whose clusters can still hold several points.",
    construct(input) {
      const { carving, clustering, portals } = clusterRandomly(input);
      const kept = clustering.flatMap(({ level }, position) => (level >= 0 ? [position] : []));
      const renamed = kept.map((position) => {
        const { parent, children, ...cluster } = clustering[position];
        const left = children.map((child) => kept.indexOf(child)).filter((child) => child >= 0);
        return { ...cluster, parent: kept.indexOf(parent), children: left };
      });
      return { carving, clustering: renamed, portals: kept.map((position) => portals[position]) };
    },
  },
  "portals-only-inside": {
    mistake: "Leaves out the portals that lie outside their cluster.",
    construct(input) {
      const { carving, clustering, portals } = clusterRandomly(input);
      const inside = clustering.map(({ points }, i) =>
        portals[i].filter((p) => points.includes(p)),
      );
      return { carving, clustering, portals: inside };
    },
    pinned: strayPortal,
  },
  "one-draw-for-all-levels": {
    mistake: "Reuses one random number for every radius, so that the levels are not independent.",
    construct: (input) =>
      carvedBy(
        input,
        randomCarving(input.hierarchy, input.ddim, () => seededRandom(input.seed)()),
      ),
  },
  "uniform-radii": {
    mistake: "Draws each radius uniformly from [s^i, 2s^i].",
    construct(input) {
      const [{ s, nets }, random] = [input.hierarchy, seededRandom(input.seed)];
      const carving = nets.map((net, level) =>
        net.map((centre) => ({ centre, radius: s ** level * (1 + random()) })),
      );
      return carvedBy(input, carving);
    },
  },
};
