import type { Tour } from "../../src/graph/tour.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { type Clustering, clusterHierarchically } from "../clustering/cluster.ts";
import type { LabelledWalk, PortalRule } from "../clustering/portals.ts";
import type { Ball } from "../partition/partition.ts";
import { cancelRepeats, patchCrowded, reroute, walkAlong } from "./routes.ts";
import { validCarving } from "./valid-radii.ts";

/** The input of Lemma 3.1. */
export interface SparsePartitionInput extends PortalRule {
  /** T, a closed tour of the space. */
  readonly tour: Tour;
  /** The ε for which it is net-respecting. */
  readonly epsilon: number;
  /** The dimension D that shapes the radii's density. */
  readonly ddim: number;
  /** A valid radius cuts fewer short edges than this. The paper takes 9q·2^(3D)·D. */
  readonly threshold: number;
  /** The most times that a cluster may be crossed, at least 2. */
  readonly r: number;
  /** The seed of the radii. */
  readonly seed: number;
}

/** A clustering, and a light tour of it. */
export interface SparsePartition {
  /** The balls of each level, all with valid radii. */
  readonly carving: readonly (readonly Ball[])[];
  /** The clusters that they carve. */
  readonly clustering: Clustering;
  /** T′, which crosses each cluster at most r times, and only at its portals. */
  readonly walk: LabelledWalk;
}

/** Lemma 3.1: a sparse tour admits a clustering on which a light tour is not much longer. */
export function partitionSparsely(input: SparsePartitionInput): SparsePartition {
  const { metric, hierarchy, tour, r, seed } = input;
  const carving = validCarving(metric, hierarchy, input, seededRandom(seed));
  const clustering = clusterHierarchically(metric, carving);
  const throughPortals = reroute(input, clustering, tour);
  const twicePerPortal = cancelRepeats(throughPortals);
  const light = patchCrowded(metric, clustering, twicePerPortal, r);
  return { carving, clustering, walk: walkAlong(clustering, light) };
}
