import fc from "fast-check";
import { openTour } from "../../src/graph/tour.ts";
import type { Evidence } from "../../src/testing/evidence.ts";
import { line } from "../packing/cases-spaces.ts";
import { heavyTree } from "../tree-weight/cases.ts";
import {
  clusterCases,
  clustersOfInstance,
  describeCrossings,
  enumerateClusters,
  visitedAlone,
} from "./cases-clusters.ts";
import { mutants } from "./mutants.ts";
import { type StitchedTour, statement } from "./statement.ts";
import type { ClusterInput } from "./stitch.ts";

/** The evidence for Lemma 1.10. */
export const evidence: Evidence<ClusterInput, StitchedTour> = {
  statement,
  standing: "proved",
  cases: clusterCases,
  nearTheBound: () => [visitedAlone({ metric: line(0, 1, 3, 4, 20), subset: [0, 1, 2, 3] })],
  enumerate: enumerateClusters,
  without: {
    visitsCluster: fc.tuple(clusterCases, fc.nat()).map(([input, luck]) => {
      const missed = input.cluster[luck % input.cluster.length];
      return {
        ...input,
        tour: { ...input.tour, points: input.tour.points.filter((x) => x !== missed) },
      };
    }),
  },
  onInstance: clustersOfInstance,
  errata: [
    {
      conclusion: "printedWeight",
      because: "An open tour that starts inside C has a piece that does not end at a cross-point.",
      input: () => ({ metric: line(0, 2, 3, 4), tour: openTour([0, 1, 3, 2]), cluster: [0, 1, 2] }),
    },
    {
      conclusion: "printedTreeCost",
      because: "It rests on Lemma 1.8, whose printed bound fails on these cross-points.",
      input: () => visitedAlone(heavyTree()),
    },
  ],
  describe: describeCrossings,
  mutants,
};
