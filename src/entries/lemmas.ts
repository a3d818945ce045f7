/**
 * The paper's proofs as programs. Each returns a witness, which the
 * statements of `doubling-tsp/testing` judge.
 *
 * @module doubling-tsp/lemmas
 */

export { type Annulus, type AnnulusInput, chooseAnnulus } from "../../lemmas/annulus/annulus.ts";
export { type Cluster, type Clustering, randomCarving } from "../../lemmas/clustering/cluster.ts";
export { clusterHierarchically } from "../../lemmas/clustering/fast/cluster.ts";
export {
  type LabelledWalk,
  type PortalRule,
  portalFor,
  portalsOf,
  type Visit,
} from "../../lemmas/clustering/portals.ts";
export { splitDense } from "../../lemmas/dense-split/fast/split.ts";
export type { DenseBall, Split, SplitInput } from "../../lemmas/dense-split/split.ts";
export type { LightestWalk } from "../../lemmas/dynamic-program/program.ts";
export { lightestWalk } from "../../lemmas/guessed-radii/fast/lightest-walk.ts";
export { type GuessedBall, type Guesses, guessRadii } from "../../lemmas/guessed-radii/search.ts";
export {
  type BallInput,
  type LocalBounds,
  type LocalMstInput,
  localBounds,
  type SpannedBall,
} from "../../lemmas/local-mst/local-bounds.ts";
export {
  type Converted,
  makeNetRespecting,
  type NetRespectingInput,
} from "../../lemmas/net-respecting/convert.ts";
export { optimalNetRespectingTour } from "../../lemmas/net-respecting/shortest.ts";
export { buildHierarchy, type Reach } from "../../lemmas/nets/fast/hierarchy.ts";
export {
  lift,
  type Normalisation,
  type NormalisationInput,
  normalise,
  normalisedMetric,
} from "../../lemmas/normalisation/normalise.ts";
export { coverByHalving, type Halvings, type Round } from "../../lemmas/packing/cover.ts";
export { partition } from "../../lemmas/partition/fast/partition.ts";
export { type Ball, randomBalls } from "../../lemmas/partition/partition.ts";
export { type Patched, patch } from "../../lemmas/patching/patch.ts";
export { exponentialRadius, radiusDistribution } from "../../lemmas/radius/radius.ts";
export {
  type RepeatedEdgeInput,
  removeRepeatedEdges,
  type Unrepeated,
} from "../../lemmas/repeated-edge/remove-repeats.ts";
export { partitionSparsely } from "../../lemmas/sparse-partition/fast/sparse-partition.ts";
export type {
  SparsePartition,
  SparsePartitionInput,
} from "../../lemmas/sparse-partition/sparse-partition.ts";
export { sparsityOf } from "../../lemmas/sparse-partition/valid-radii.ts";
export { type ClusterInput, type Stitched, stitch } from "../../lemmas/stitching/stitch.ts";
export { sweep } from "../../lemmas/sweep/fast/sweep.ts";
export type { Sweep, SweepCut, SweepInput } from "../../lemmas/sweep/sweep.ts";
export type { Approximation } from "../../lemmas/theorem/divide.ts";
export { approximate, type DivisionInput } from "../../lemmas/theorem/fast/as-printed.ts";
export { approximationScheme, type SchemeParameters } from "../../lemmas/theorem/scheme.ts";
export {
  doubledTreeTour,
  type TreeAndTour,
  tourAroundTree,
} from "../../lemmas/tree-tour/double-tree.ts";
export { farthestFirstTree, type LightTree } from "../../lemmas/tree-weight/farthest-first-tree.ts";
export type { Hierarchy, NetSpace } from "../metric/levels.ts";
export type { SubsetInput } from "../metric/metric.ts";
