import { closedTour } from "../../src/graph/tour.ts";
import type { Evidence } from "../../src/testing/evidence.ts";
import { EITHER_WILL_DO } from "../../src/testing/families.ts";
import { line } from "../../src/testing/spaces.ts";
import {
  clusterCases,
  clustersOfInstance,
  describeCrossings,
  enumerateClusters,
  visitedAlone,
} from "../stitching/cases.ts";
import type { ClusterInput } from "../stitching/stitch.ts";
import { heavyTree } from "../tree-weight/cases.ts";
import { type PatchedTour, statement } from "./statement.ts";

/** A cluster of two far points, each with an excursion of its own, between which the tour passes. */
export function twoCombs(): ClusterInput {
  return { metric: line(0, 100, -1, 101), tour: closedTour([0, 2, 0, 1, 3, 1]), cluster: [0, 1] };
}

/** The evidence for Lemma 1.9. */
export const evidence: Evidence<ClusterInput, PatchedTour> = {
  statement,
  standing: "proved",
  cases: clusterCases,
  nearTheBound: () => [twoCombs()],
  enumerate: enumerateClusters,
  loose: { metric: EITHER_WILL_DO },
  onInstance: clustersOfInstance,
  errata: [
    {
      conclusion: "printedTreeCost",
      because: "It rests on Lemma 1.8, whose printed bound fails on these cross-points.",
      input: () => visitedAlone(heavyTree()),
    },
  ],
  describe: describeCrossings,
};
