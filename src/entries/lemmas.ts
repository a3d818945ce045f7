/**
 * The paper's proofs as programs. Each returns a witness, which the
 * statements of `doubling-tsp/testing` judge.
 *
 * @module doubling-tsp/lemmas
 */

export { type Annulus, type AnnulusInput, chooseAnnulus } from "../../lemmas/annulus/annulus.ts";
export {
  type Cluster,
  type Clustering,
  clusterHierarchically,
  randomCarving,
} from "../../lemmas/clustering/cluster.ts";
export {
  type LabelledWalk,
  type PortalRule,
  portalFor,
  portalsOf,
  type Visit,
} from "../../lemmas/clustering/portals.ts";
export type { DenseBall } from "../../lemmas/dense-split/dense-balls.ts";
export { type Split, type SplitInput, splitDense } from "../../lemmas/dense-split/split.ts";
export { type GuessedBall, type Guesses, guessRadii } from "../../lemmas/guessed-radii/guesses.ts";
export { type LightestWalk, lightestWalk } from "../../lemmas/guessed-radii/lightest-walk.ts";
export {
  type LocalBounds,
  type LocalMstInput,
  localBounds,
} from "../../lemmas/local-mst/local-bounds.ts";
export type { BallInput, SpannedBall } from "../../lemmas/local-mst/span-ball.ts";
export {
  type Converted,
  makeNetRespecting,
  type NetRespectingInput,
  type NetSpace,
} from "../../lemmas/net-respecting/convert.ts";
export { optimalNetRespectingTour } from "../../lemmas/net-respecting/shortest.ts";
export { buildHierarchy, type Hierarchy, type Reach } from "../../lemmas/nets/hierarchy.ts";
export {
  lift,
  type Normalisation,
  type NormalisationInput,
  normalise,
  normalisedMetric,
} from "../../lemmas/normalisation/normalise.ts";
export {
  coverByHalving,
  type Halvings,
  type Round,
  type SubsetInput,
} from "../../lemmas/packing/cover.ts";
export { type Ball, partition, randomBalls } from "../../lemmas/partition/partition.ts";
export { type Patched, patch } from "../../lemmas/patching/patch.ts";
export { exponentialRadius, radiusDistribution } from "../../lemmas/radius/radius.ts";
export {
  type RepeatedEdgeInput,
  removeRepeatedEdges,
  type Unrepeated,
} from "../../lemmas/repeated-edge/remove-repeats.ts";
export {
  partitionSparsely,
  type SparsePartition,
  type SparsePartitionInput,
} from "../../lemmas/sparse-partition/sparse-partition.ts";
export { sparsityOf } from "../../lemmas/sparse-partition/valid-radii.ts";
export { type ClusterInput, type Stitched, stitch } from "../../lemmas/stitching/stitch.ts";
export { type Approximation, approximate } from "../../lemmas/theorem/approximate.ts";
export type { DivisionInput } from "../../lemmas/theorem/divide.ts";
export {
  doubledTreeTour,
  type TreeAndTour,
  tourAroundTree,
} from "../../lemmas/tree-tour/double-tree.ts";
export { farthestFirstTree, type LightTree } from "../../lemmas/tree-weight/farthest-first-tree.ts";
