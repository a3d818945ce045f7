import { evidence as annulus } from "./annulus/cases.ts";
import { evidence as clustering } from "./clustering/cases.ts";
import { evidence as denseSplit } from "./dense-split/cases.ts";
import { evidence as guessedRadii } from "./guessed-radii/cases.ts";
import { evidence as localMst } from "./local-mst/cases.ts";
import { evidence as netRespecting } from "./net-respecting/cases.ts";
import { evidence as nets } from "./nets/cases.ts";
import { evidence as normalisation } from "./normalisation/cases.ts";
import { evidence as packing } from "./packing/cases.ts";
import { evidence as partition } from "./partition/cases.ts";
import { evidence as patching } from "./patching/cases.ts";
import { evidence as radius } from "./radius/cases.ts";
import { evidence as repeatedEdge } from "./repeated-edge/cases.ts";
import { evidence as sparsePartition } from "./sparse-partition/cases.ts";
import { evidence as stitching } from "./stitching/cases.ts";
import { evidence as theorem } from "./theorem/cases.ts";
import { evidence as treeTour } from "./tree-tour/cases.ts";
import { evidence as treeWeight } from "./tree-weight/cases.ts";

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
  /** Snapping to a net, so that distances exceed 1. */
  normalisation,
  /** The hierarchy of nets. */
  nets,
  /** Lemma 1.4. */
  "repeated-edge": repeatedEdge,
  /** Lemma 1.5. */
  packing,
  /** Lemma 1.6. */
  "net-respecting": netRespecting,
  /** Lemma 1.7. */
  "tree-tour": treeTour,
  /** Lemma 1.8. */
  "tree-weight": treeWeight,
  /** Lemma 1.9. */
  patching,
  /** Lemma 1.10. */
  stitching,
  /** Lemma 1.11. */
  "local-mst": localMst,
  /** The density of a random radius. */
  radius,
  /** Claim 2.1. */
  partition,
  /** The hierarchical clustering. */
  clustering,
  /** Lemma 3.1. */
  "sparse-partition": sparsePartition,
  /** Lemma 3.2. */
  "guessed-radii": guessedRadii,
  /** Lemma 3.4. */
  annulus,
  /** Lemma 3.3. */
  "dense-split": denseSplit,
  /** Theorem 1.3. */
  theorem,
};
