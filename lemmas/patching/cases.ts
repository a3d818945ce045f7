import type { Evidence } from "../../src/testing/evidence.ts";
import {
  clusterCases,
  clustersOfInstance,
  describeCrossings,
  enumerateClusters,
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
  enumerate: enumerateClusters,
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
