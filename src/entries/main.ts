/**
 * Metric spaces, tours, the solver and the file formats. All of it runs in a browser too.
 *
 * @module doubling-tsp
 */
export { drawTour } from "../draw/tour.ts";
export type { DecimalMark } from "../formats/csv/cells.ts";
export type { CsvOptions } from "../formats/csv/sheet.ts";
export type { ReadOptions } from "../formats/details.ts";
export { readInstance } from "../formats/read.ts";
export { readTour, writeTour } from "../formats/tours.ts";
export { christofidesTour } from "../graph/christofides.ts";
export { eulerWalk, oddPoints } from "../graph/euler.ts";
export { optimalTour } from "../graph/optimum.ts";
export { minimumSpanningTree, type Tree, treeJoin } from "../graph/spanning-tree.ts";
export {
  closedTour,
  type Edge,
  edgesOf,
  openTour,
  shortcut,
  type Tour,
  tourWeight,
  weight,
} from "../graph/tour.ts";
export { type Doubling, doublingConstant } from "../metric/doubling.ts";
export { InputError } from "../metric/input-error.ts";
export type { Instance } from "../metric/instance.ts";
export {
  allPoints,
  ball,
  diameter,
  type Metric,
  nearest,
  type Point,
  subspace,
} from "../metric/metric.ts";
export { greedyNet, type Net } from "../metric/nets.ts";
export { type Random, seededRandom } from "../metric/random.ts";
export { graphMetric, type WeightedEdge } from "../metric/shortest-paths.ts";
export { type Coordinates, matrixMetric, type Norm, pointMetric } from "../metric/spaces.ts";
export type { Certificate } from "../solver/bound/certificate.ts";
export { type Recheck, recheckCertificate } from "../solver/bound/recheck.ts";
export type { ControlOptions, Progress } from "../solver/control.ts";
export type { SolveOptions } from "../solver/options.ts";
export type { LedgerRow, Method, Result } from "../solver/result.ts";
export { solve } from "../solver/solve.ts";
