/**
 * The paper's statements as properties, the generators behind them, and the runners. Use them to
 * check your own construction against a statement, or to check a statement of your own.
 *
 * @module doubling-tsp/testing
 */

export type {
  ClusteringInput,
  RandomClustering,
} from "../../lemmas/clustering/cluster.ts";
export type { CarvedWalk, LightRule, ProgramInput } from "../../lemmas/dynamic-program/program.ts";
export { evidence } from "../../lemmas/evidence.ts";
export type { GuessedWalk, GuessingInput } from "../../lemmas/guessed-radii/search.ts";
export type { LocalWitness } from "../../lemmas/local-mst/statement.ts";
export type { NetsInput } from "../../lemmas/nets/statement.ts";
export type { Lifted, LiftInput } from "../../lemmas/normalisation/statement.ts";
export type { PartitionInput, RandomPartition } from "../../lemmas/partition/partition.ts";
export type { PatchedTour } from "../../lemmas/patching/statement.ts";
export type { Radius, RadiusInput } from "../../lemmas/radius/statement.ts";
export type { StitchedTour } from "../../lemmas/stitching/statement.ts";
export type { SchemeInput } from "../../lemmas/theorem/fast/as-printed.ts";
export { drawCounterexample } from "../draw/case.ts";
export { surveyPage } from "../draw/case-survey.ts";
export { readCounterexamples } from "../formats/counterexample.ts";
export { bound, structure, tightest } from "../statement/conclusions.ts";
export * as hypotheses from "../statement/hypotheses.ts";
export * as oracles from "../statement/oracles.ts";
export type {
  Conclusion,
  Form,
  Hypothesis,
  Input,
  Sides,
  Statement,
} from "../statement/statement.ts";
export { assertHolds } from "../testing/assert.ts";
export { type CheckOptions, check } from "../testing/check.ts";
export type { Counterexample, Departure } from "../testing/counterexample.ts";
export { type Definition, defineStatement } from "../testing/define.ts";
export { describeCounterexample } from "../testing/describe.ts";
export type {
  Enumeration,
  Erratum,
  Evidence,
  Experiment,
  Mutant,
  Observation,
  Testbed,
} from "../testing/evidence.ts";
export { type Falsification, type FalsifyOptions, falsify } from "../testing/falsify.ts";
export {
  allMetrics,
  allSubsets,
  allTours,
  type TourFamily,
} from "../testing/generators/enumerate.ts";
export * from "../testing/generators/graphs.ts";
export * from "../testing/generators/metrics.ts";
export { lengths, type MetricOptions } from "../testing/generators/options.ts";
export * from "../testing/generators/points.ts";
export { coordinatesOf, pointsAt, tabulate } from "../testing/generators/table.ts";
export {
  type CrossedCluster,
  type CrossingOptions,
  crossedClusters,
  orders,
  type SubsetOptions,
  subsets,
  type TourOptions,
  tours,
} from "../testing/generators/tours.ts";
export { type Replay, replay } from "../testing/replay.ts";
export type * from "../testing/report.ts";
export { observationLines, type Survey, type SurveyedCase, survey } from "../testing/survey.ts";
export { type Climb, type TightenOptions, tighten } from "../testing/tighten.ts";
export type { Failure } from "../testing/trial.ts";
