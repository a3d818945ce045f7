import type { Statement } from "../src/statement/statement.ts";
import { statement as annulus } from "./annulus/statement.ts";
import { statement as clustering } from "./clustering/statement.ts";
import { statement as denseSplit } from "./dense-split/statement.ts";
import { statement as dynamicProgram } from "./dynamic-program/statement.ts";
import { statement as guessedRadii } from "./guessed-radii/statement.ts";
import { statement as localMst } from "./local-mst/statement.ts";
import { statement as netRespecting } from "./net-respecting/statement.ts";
import { statement as nets } from "./nets/statement.ts";
import { statement as normalisation } from "./normalisation/statement.ts";
import { statement as packing } from "./packing/statement.ts";
import { statement as partition } from "./partition/statement.ts";
import { statement as patching } from "./patching/statement.ts";
import { statement as radius } from "./radius/statement.ts";
import { statement as repeatedEdge } from "./repeated-edge/statement.ts";
import { statement as sparsePartition } from "./sparse-partition/statement.ts";
import { statement as stitching } from "./stitching/statement.ts";
import { statement as sweep } from "./sweep/statement.ts";
import { statement as theorem } from "./theorem/statement.ts";
import { statement as treeTour } from "./tree-tour/statement.ts";
import { statement as treeWeight } from "./tree-weight/statement.ts";

/** Every statement, in the order of the proof. Importing them does not load fast-check. */
export const statements: readonly Statement[] = [
  treeTour,
  packing,
  treeWeight,
  normalisation,
  nets,
  netRespecting,
  repeatedEdge,
  stitching,
  patching,
  localMst,
  radius,
  partition,
  clustering,
  dynamicProgram,
  sparsePartition,
  guessedRadii,
  annulus,
  denseSplit,
  sweep,
  theorem,
];
