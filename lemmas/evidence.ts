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
  normalisation,
  nets,
  "repeated-edge": repeatedEdge,
  packing,
  "net-respecting": netRespecting,
  "tree-tour": treeTour,
  "tree-weight": treeWeight,
  patching,
  stitching,
  "local-mst": localMst,
  radius,
  partition,
  clustering,
  "sparse-partition": sparsePartition,
  "guessed-radii": guessedRadii,
  annulus,
  "dense-split": denseSplit,
  theorem,
};
