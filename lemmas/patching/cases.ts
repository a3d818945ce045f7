import type { Evidence } from "../../src/testing/evidence.ts";
import {
  clusterCases,
  clustersOfInstance,
  describeCrossings,
  everyCluster,
  visitedAlone,
} from "../stitching/cases-clusters.ts";
import type { ClusterInput } from "../stitching/stitch.ts";
import { heavyTree } from "../tree-weight/cases.ts";
import { mutants, twoCombs } from "./mutants.ts";
import { type PatchedTour, statement } from "./statement.ts";

/** The evidence for Lemma 1.9. */
export const evidence: Evidence<ClusterInput, PatchedTour> = {
  statement,
  standing: "proved",
  cases: clusterCases,
  nearTheBound: () => [twoCombs()],
  enumerate: (depth) =>
    depth === "quick"
      ? [everyCluster(3, 3, { longest: 5 }), everyCluster(4, 2, { longest: 4 })]
      : [
          everyCluster(3, 4, { longest: 7 }),
          everyCluster(4, 4, { longest: 4 }),
          everyCluster(4, 2, { longest: 6 }),
          everyCluster(5, 4, { longest: 5, closed: true }, 3),
        ],
  onInstance: clustersOfInstance,
  errata: [
    {
      conclusion: "printedTreeCost",
      because: "It rests on Lemma 1.8, whose printed bound fails on these cross-points.",
      input: () => visitedAlone(heavyTree()),
    },
  ],
  describe: describeCrossings,
  mutants,
};
