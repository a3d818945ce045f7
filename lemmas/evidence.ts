import type { Input } from "../src/statement/statement.ts";
import type { Evidence, Mutant } from "../src/testing/evidence.ts";
import { evidence as annulus } from "./annulus/cases.ts";
import { mutants as annulusMutants } from "./annulus/mutants.ts";
import { evidence as clustering } from "./clustering/cases.ts";
import { mutants as clusteringMutants } from "./clustering/mutants.ts";
import { evidence as denseSplit } from "./dense-split/cases.ts";
import { mutants as denseSplitMutants } from "./dense-split/mutants.ts";
import { evidence as dynamicProgram } from "./dynamic-program/cases.ts";
import { mutants as dynamicProgramMutants } from "./dynamic-program/mutants.ts";
import { evidence as guessedRadii } from "./guessed-radii/cases.ts";
import { mutants as guessedRadiiMutants } from "./guessed-radii/mutants.ts";
import { evidence as localMst } from "./local-mst/cases.ts";
import { mutants as localMstMutants } from "./local-mst/mutants.ts";
import { proofsOf } from "./machine-checked.ts";
import { evidence as netRespecting } from "./net-respecting/cases.ts";
import { mutants as netRespectingMutants } from "./net-respecting/mutants.ts";
import { evidence as nets } from "./nets/cases.ts";
import { mutants as netsMutants } from "./nets/mutants.ts";
import { evidence as normalisation } from "./normalisation/cases.ts";
import { mutants as normalisationMutants } from "./normalisation/mutants.ts";
import { evidence as packing } from "./packing/cases.ts";
import { mutants as packingMutants } from "./packing/mutants.ts";
import { evidence as partition } from "./partition/cases.ts";
import { mutants as partitionMutants } from "./partition/mutants.ts";
import { evidence as patching } from "./patching/cases.ts";
import { mutants as patchingMutants } from "./patching/mutants.ts";
import { evidence as radius } from "./radius/cases.ts";
import { mutants as radiusMutants } from "./radius/mutants.ts";
import { evidence as repeatedEdge } from "./repeated-edge/cases.ts";
import { mutants as repeatedEdgeMutants } from "./repeated-edge/mutants.ts";
import { evidence as sparsePartition } from "./sparse-partition/cases.ts";
import { mutants as sparsePartitionMutants } from "./sparse-partition/mutants.ts";
import { evidence as stitching } from "./stitching/cases.ts";
import { mutants as stitchingMutants } from "./stitching/mutants.ts";
import { evidence as sweep } from "./sweep/cases.ts";
import { mutants as sweepMutants } from "./sweep/mutants.ts";
import { evidence as theorem } from "./theorem/cases.ts";
import { mutants as theoremMutants } from "./theorem/mutants.ts";
import { evidence as treeTour } from "./tree-tour/cases.ts";
import { mutants as treeTourMutants } from "./tree-tour/mutants.ts";
import { evidence as treeWeight } from "./tree-weight/cases.ts";
import { mutants as treeWeightMutants } from "./tree-weight/mutants.ts";

function withMutants<I extends Input, W>(
  cases: Evidence<I, W>,
  mutants: Record<string, Mutant<I, W>>,
): Evidence<I, W> {
  return { ...cases, mutants, beyondCases: true, provedBy: proofsOf(cases.statement) };
}

/**
 * Every statement with its cases and mutants, by the name of its folder.
 *
 * @example
 * ```ts
 * import { check, evidence } from "doubling-tsp/testing";
 *
 * check(evidence.patching, { runs: 50 }).holds; // => true
 * ```
 */
export const evidence = {
  /** Lemma 1.7. */
  "tree-tour": withMutants(treeTour, treeTourMutants),
  /** Lemma 1.5. */
  packing: withMutants(packing, packingMutants),
  /** Lemma 1.8. */
  "tree-weight": withMutants(treeWeight, treeWeightMutants),
  /** Snapping to a net, so that distances exceed 1. */
  normalisation: withMutants(normalisation, normalisationMutants),
  /** The hierarchy of nets. */
  nets: withMutants(nets, netsMutants),
  /** Lemma 1.6. */
  "net-respecting": withMutants(netRespecting, netRespectingMutants),
  /** Lemma 1.4. */
  "repeated-edge": withMutants(repeatedEdge, repeatedEdgeMutants),
  /** Lemma 1.10. */
  stitching: withMutants(stitching, stitchingMutants),
  /** Lemma 1.9. */
  patching: withMutants(patching, patchingMutants),
  /** Lemma 1.11. */
  "local-mst": withMutants(localMst, localMstMutants),
  /** The density of a random radius. */
  radius: withMutants(radius, radiusMutants),
  /** Claim 2.1. */
  partition: withMutants(partition, partitionMutants),
  /** The hierarchical clustering. */
  clustering: withMutants(clustering, clusteringMutants),
  /** The dynamic program on one clustering. */
  "dynamic-program": withMutants(dynamicProgram, dynamicProgramMutants),
  /** Lemma 3.1. */
  "sparse-partition": withMutants(sparsePartition, sparsePartitionMutants),
  /** Lemma 3.2. */
  "guessed-radii": withMutants(guessedRadii, guessedRadiiMutants),
  /** Lemma 3.4. */
  annulus: withMutants(annulus, annulusMutants),
  /** Lemma 3.3. */
  "dense-split": withMutants(denseSplit, denseSplitMutants),
  /** The sweep, which cuts off all dense regions. */
  sweep: withMutants(sweep, sweepMutants),
  /** Theorem 1.3. */
  theorem: withMutants(theorem, theoremMutants),
};
