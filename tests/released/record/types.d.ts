declare class InputError extends Error { readonly name = "InputError"; }
declare const TABLE_KINDS: readonly ["points", "latlon", "matrix", "edges"];
declare const evidence: { normalisation: Evidence<LiftInput, Lifted>; nets: Evidence<NetsInput, Hierarchy>; "repeated-edge": Evidence<RepeatedEdgeInput, Unrepeated>; packing: Evidence<SubsetInput, Halvings>; "net-respecting": Evidence<NetRespectingInput, Converted>; "tree-tour": Evidence<SubsetInput, TreeAndTour>; "tree-weight": Evidence<SubsetInput, LightTree>; patching: Evidence<ClusterInput, PatchedTour>; stitching: Evidence<ClusterInput, StitchedTour>; "local-mst": Evidence<LocalMstInput, LocalWitness>; radius: Evidence<RadiusInput, Radius>; partition: Evidence<PartitionInput, RandomPartition>; clustering: Evidence<ClusteringInput, RandomClustering>; "sparse-partition": Evidence<SparsePartitionInput, SparsePartition>; "guessed-radii": Evidence<GuessingInput, GuessedWalk>; annulus: Evidence<AnnulusInput, Annulus>; "dense-split": Evidence<SplitInput, Split>; theorem: Evidence<SchemeInput, Approximation>; };
declare function allMetrics(size: number, distances: readonly number[]): Generator<Metric>;
declare function allPoints(metric: Metric): Point[];
declare function allSubsets(size: number, options?: SubsetOptions): Point[][];
declare function allTours(size: number, { longest, closed }: TourFamily): Tour[];
declare function approximate(input: DivisionInput, solveSparse: (piece: Metric) => Tour): Approximation;
declare function assertHolds<I extends Input, W>(evidence: Evidence<I, W>, options?: CheckOptions<I, W>): StatementReport;
declare function atAnyScale(source: Arbitrary<Metric>): Arbitrary<Metric>;
declare function ball(metric: Metric, centre: Point, radius: number): Point[];
declare function bound<I, W>(form: Form, says: string, sides: (input: I, witness: W) => Sides | undefined, notes?: Pick<Conclusion<I, W>, "vacuous" | "inexact">): Conclusion<I, W>;
declare function buildHierarchy(metric: Metric, s: number, order?: readonly Point[]): Hierarchy;
declare function check<I extends Input, W>(given: Evidence<I, W>, options?: CheckOptions<I, W>): StatementReport;
declare function chooseAnnulus(input: AnnulusInput): Annulus;
declare function christofidesTour(metric: Metric): Tour;
declare function closedTour(points: readonly Point[]): Tour;
declare function clusterHierarchically(metric: Metric, carving: readonly (readonly Ball[])[], reaches?: readonly Reach[]): Clustering;
declare function clusteredMetrics(options?: MetricOptions): Arbitrary<Metric>;
declare function coverByHalving({ metric, subset }: SubsetInput): Halvings;
declare function crossedClusters(metric: Metric, options?: CrossingOptions): Arbitrary<CrossedCluster>;
declare function crossingsOf(tour: Tour, cluster: readonly Point[]): Point[];
declare function defineStatement<I extends Input, W>(definition: Definition<I, W>): Evidence<I, W>;
declare function describeCounterexample(found: Counterexample): string;
declare function diameter(metric: Metric, points?: readonly Point[]): number;
declare function diameterOf(metric: Metric, points: readonly Point[]): number;
declare function doubledTreeTour(metric: Metric, points?: readonly Point[]): Tour;
declare function doublingConstant(metric: Metric): Doubling;
declare function drawTour(instance: Instance, points: readonly Point[]): string;
declare function edgesOf({ points, closed }: Tour): Edge[];
declare function euclideanMetrics(options?: PointOptions): Arbitrary<Metric>;
declare function eulerWalk(edges: readonly Edge[], start: Point): Point[];
declare function exponentialRadius(a: number, ddim: number, u: number): number;
declare function falsify<I extends Input, W>(evidence: Evidence<I, W>, options?: FalsifyOptions): Falsification;
declare function farthestFirstTree({ metric, subset }: SubsetInput): LightTree;
declare function graphMetric(size: number, edges: readonly WeightedEdge[], nameOf?: (x: Point) => string): Metric;
declare function graphMetrics(options?: MetricOptions): Arbitrary<Metric>;
declare function greedyNet(metric: Metric, b: number, points?: readonly Point[]): Net;
declare function guessRadii({ s, nets }: Hierarchy, ddim: number, count: number, random: Random): Guesses;
declare function hubMetrics(options?: MetricOptions): Arbitrary<Metric>;
declare function integerMetrics(options?: MetricOptions): Arbitrary<Metric>;
declare function laaksoMetrics(options?: MetricOptions): Arbitrary<Metric>;
declare function lengthInside(metric: Metric, tour: Tour, points: readonly Point[]): number;
declare function lengthOf(metric: Metric, edges: readonly Edge[]): number;
declare function lengths(options?: MetricOptions): Arbitrary<number>;
declare function lift({ snappedTo }: Normalisation, tour: Tour): Tour;
declare function lightestWalk(rule: PortalRule, guesses: Guesses, r: number): LightestWalk;
declare function lineMetrics(options?: MetricOptions): Arbitrary<Metric>;
declare function localBounds(input: LocalMstInput): LocalBounds;
declare function makeNetRespecting(input: NetRespectingInput): Converted;
declare function manhattanMetrics(options?: PointOptions): Arbitrary<Metric>;
declare function matrixMetric(rows: readonly ArrayLike<number>[]): Metric;
declare function maximumNormMetrics(options?: PointOptions): Arbitrary<Metric>;
declare function metrics(options?: MixtureOptions): Arbitrary<Metric>;
declare function minimumSpanningTree(metric: Metric, points?: readonly Point[]): Tree;
declare function mstWeight(metric: Metric, points: readonly Point[]): number;
declare function nearest(metric: Metric, x: Point, among: readonly Point[]): Point;
declare function normalise({ metric, epsilon }: NormalisationInput): Normalisation;
declare function normalisedMetric(metric: Metric, { unit, net }: Normalisation): Metric;
declare function oddPoints(edges: readonly Edge[]): Point[];
declare function openTour(points: readonly Point[]): Tour;
declare function optimalNetRespectingTour(space: NetSpace, points?: readonly Point[]): Tour;
declare function optimalTour(metric: Metric, points?: readonly Point[]): Tour;
declare function orders(metric: Metric): Arbitrary<Point[]>;
declare function pairsOf(points: readonly Point[]): Edge[];
declare function partition(metric: Metric, balls: readonly Ball[], reach?: Reach): Point[];
declare function partitionSparsely(input: SparsePartitionInput): SparsePartition;
declare function patch({ metric, tour, cluster }: ClusterInput): Patched;
declare function pointIn(metric: Metric): z.ZodType<Point>;
declare function pointMetric(points: Coordinates, norm?: Norm): Metric;
declare function pointsWithin(metric: Metric, centre: Point, radius: number): Point[];
declare function portalFor({ metric, hierarchy, depth }: PortalRule, x: Point, level: number): Point;
declare function portalsOf(rule: PortalRule, cluster: Pick<Cluster, "level" | "points">): Point[];
declare function radiusDistribution(a: number, ddim: number, r: number): number;
declare function randomBalls(net: Net, a: number, ddim: number, random: Random): Ball[];
declare function randomCarving({ s, nets }: Hierarchy, ddim: number, random: Random): Ball[][];
declare function range(count: number): number[];
declare function readInstance(text: string, options?: CsvOptions): Instance;
declare function readTour(text: string, instance: Instance): Point[];
declare function recheckCertificate({ cost, integral }: Instance, { lowerBound, penalties }: Certificate): Recheck;
declare function removeRepeatedEdges({ tour }: RepeatedEdgeInput): Unrepeated;
declare function seededRandom(seed: number | string, ...labels: (number | string)[]): Random;
declare function shortcut(points: readonly Point[]): Tour;
declare function snowflakeMetrics(options?: MetricOptions): Arbitrary<Metric>;
declare function solve(problem: Instance | Metric, options?: SolveOptions): Promise<Result>;
declare function sparsityOf(metric: Metric, { s, nets }: Hierarchy, tour: Tour): number;
declare function splitDense(input: SplitInput): Split;
declare function stepsOf({ points, closed }: Tour): Edge[];
declare function stitch({ metric, tour, cluster }: ClusterInput): Stitched;
declare function structure<I, W>(form: Form, says: string, faults: (input: I, witness: W) => readonly string[] | undefined): Conclusion<I, W>;
declare function subsetOf(metric: Metric): z.ZodType<Point[]>;
declare function subsets(metric: Metric, options?: SubsetOptions): Arbitrary<Point[]>;
declare function subspace(metric: Metric, points: readonly Point[]): Metric;
declare function sum(values: readonly number[]): number;
declare function tabulate(size: number, distance: (x: Point, y: Point) => number): Metric;
declare function tighten<I extends Input, W>(evidence: Evidence<I, W>, options?: TightenOptions): Climb[];
declare function tightest(all: Iterable<Sides>): Sides | undefined;
declare function tourAroundTree({ metric, subset }: SubsetInput): TreeAndTour;
declare function tourIn(metric: Metric): z.ZodType<Tour>;
declare function tourLength(metric: Metric, tour: Tour): number;
declare function tourWeight(metric: Metric, tour: Tour): number;
declare function tours(metric: Metric, options?: TourOptions): Arbitrary<Tour>;
declare function treeJoin(tree: Tree, marked: Iterable<Point>): Edge[];
declare function treeMetrics(options?: MetricOptions): Arbitrary<Metric>;
declare function ultrametrics(options?: MetricOptions): Arbitrary<Metric>;
declare function unvisited(tour: Tour, points: readonly Point[]): string[];
declare function weight(metric: Metric, edges: readonly Edge[]): number;
declare function writeTour(instance: Instance, tour: readonly Point[]): string;
declare namespace course { export { AnswerKey, Assignment, Break, Challenge, CodeTask, Construct, ConstructKey, Exercise, Flawed, HandedIn, Key, Problem, ProofKey, PropertyKey, Prove, Requirement, Shrinking, SpecifyGenerator, SpecifyProperty, Task, Tighten, WrongAnswer, pointIn, subsetOf, tourIn }; }
declare namespace lemmas { export { Annulus, AnnulusInput, Approximation, Ball, BallInput, Cluster, ClusterInput, Clustering, Converted, DenseBall, DivisionInput, GuessedBall, Guesses, Halvings, Hierarchy, LabelledWalk, LightTree, LightestWalk, LocalBounds, LocalMstInput, NetRespectingInput, NetSpace, Normalisation, NormalisationInput, Patched, PortalRule, Reach, RepeatedEdgeInput, Round, SpannedBall, SparsePartition, SparsePartitionInput, Split, SplitInput, Stitched, SubsetInput, TreeAndTour, Unrepeated, Visit, approximate, buildHierarchy, chooseAnnulus, clusterHierarchically, coverByHalving, doubledTreeTour, exponentialRadius, farthestFirstTree, guessRadii, lift, lightestWalk, localBounds, makeNetRespecting, normalise, normalisedMetric, optimalNetRespectingTour, partition, partitionSparsely, patch, portalFor, portalsOf, radiusDistribution, randomBalls, randomCarving, removeRepeatedEdges, sparsityOf, splitDense, stitch, tourAroundTree }; }
declare namespace main { export { Certificate, ControlOptions, Coordinates, CsvOptions, DecimalMark, Doubling, Edge, InputError, Instance, LedgerRow, Method, Metric, Net, Norm, Point, Progress, Random, ReadOptions, Recheck, Result, SolveOptions, Tour, Tree, WeightedEdge, allPoints, ball, christofidesTour, closedTour, diameter, doublingConstant, drawTour, edgesOf, eulerWalk, graphMetric, greedyNet, matrixMetric, minimumSpanningTree, nearest, oddPoints, openTour, optimalTour, pointMetric, readInstance, readTour, recheckCertificate, seededRandom, shortcut, solve, subspace, tourWeight, treeJoin, weight, writeTour }; }
declare namespace oracles { export { crossingsOf, diameterOf, lengthInside, lengthOf, mstWeight, pairsOf, pointsWithin, range, stepsOf, sum, tourLength, unvisited }; }
declare namespace testing { export { CheckOptions, Climb, ClusteringInput, Conclusion, ConclusionReport, Counterexample, Coverage, CrossedCluster, CrossingOptions, Definition, Departure, Enumeration, EnumerationReport, Erratum, ErratumReport, Evidence, Experiment, ExperimentReport, Failure, Falsification, FalsifyOptions, Form, GuessedWalk, GuessingInput, Hypothesis, Input, LiftInput, Lifted, LocalWitness, MetricOptions, MixtureOptions, Mutant, MutantReport, NetsInput, Observation, ObservationReport, PartitionInput, PatchedTour, PointOptions, Radius, RadiusInput, RandomClustering, RandomPartition, SchemeInput, Sides, Statement, StatementReport, StitchedTour, SubsetOptions, Testbed, TightenOptions, TourFamily, TourOptions, allMetrics, allSubsets, allTours, assertHolds, atAnyScale, bound, check, clusteredMetrics, crossedClusters, defineStatement, describeCounterexample, euclideanMetrics, evidence, falsify, graphMetrics, hubMetrics, integerMetrics, laaksoMetrics, lengths, lineMetrics, manhattanMetrics, maximumNormMetrics, metrics, oracles, orders, snowflakeMetrics, structure, subsets, tabulate, tighten, tightest, tours, treeMetrics, ultrametrics }; }
import type { Arbitrary } from "fast-check";
import type { ZodType } from "zod";
import type { z } from "zod";
interface Annulus { readonly centre: Point; readonly cover: Net; readonly radius: number; readonly boundary: readonly Point[]; }
interface AnnulusInput { readonly metric: Metric; readonly hierarchy: Hierarchy; readonly epsilon: number; readonly tour: Tour; readonly level: number; readonly delta: number; }
interface Answer { readonly edges: Int32Array; readonly work: number; }
interface AnswerKey { readonly wrong: readonly WrongAnswer[]; }
interface Approximation { readonly tour: Tour; readonly net: readonly Point[]; readonly splits: readonly Split[]; readonly pieceTours: readonly Tour[]; }
interface Assignment { readonly format: 1; readonly title: string; readonly imports?: { readonly "doubling-tsp"?: readonly string[]; readonly "doubling-tsp/lemmas"?: readonly string[]; }; readonly seconds?: number; readonly exercises: readonly Exercise[]; }
interface Ball { readonly centre: Point; readonly radius: number; }
interface BallInput { readonly metric: Metric; readonly tour: Tour; readonly centre: Point; readonly radius: number; }
interface Break<I extends Input = Input, P = unknown> extends Challenge<I, P> { readonly kind: "break"; readonly marks: number; }
interface Caps { readonly states: number; readonly slack: number; readonly work: number; readonly crossings: number; readonly portals: number; }
interface Certificate { readonly lowerBound: number; readonly penalties: readonly number[]; }
interface Challenge<I extends Input, P> extends CodeTask, HandedIn<I> { parameters(random: Random): P; hypotheses(parameters: P): Readonly<Record<string, Requirement<I>>>; readonly claim: string; sides(input: I, parameters: P): Sides; }
interface CheckOptions<I, W> { readonly seed?: number; readonly runs?: number; construct?(input: I): W; readonly exhaustive?: "quick" | "full"; readonly mutants?: boolean; readonly asPrinted?: boolean; readonly falseAlarm?: number; }
interface Climb { readonly conclusion: string; readonly start: number; readonly ratio: number; readonly holds: boolean; readonly instance: Counterexample; }
interface Cluster { readonly level: number; readonly centre: Point; readonly points: readonly Point[]; readonly parent: number; readonly children: readonly number[]; }
interface ClusterInput { readonly metric: Metric; readonly tour: Tour; readonly cluster: readonly Point[]; }
interface ClusteringInput extends PortalRule { readonly ddim: number; readonly seed: number; }
interface CodeTask extends Task { readonly calls: string; }
interface Conclusion<I, W> { readonly says: string; readonly form: Form; readonly kind: "bound" | "structure"; readonly vacuous?: string; readonly inexact?: boolean; sides(input: I, witness: W): Sides | undefined; }
interface ConclusionReport { readonly name: string; readonly says: string; readonly form: Form; readonly kind: "bound" | "structure"; readonly vacuous?: string; readonly holds: boolean; readonly cases: number; readonly tightness: number | null; }
interface Construct<I extends Input = Input, W = unknown> extends CodeTask, Problem<I, W>, Shrinking<I> { readonly kind: "construct"; readonly marks: Readonly<Record<string, number>>; readonly defining: readonly string[]; }
interface ConstructKey<I extends Input = Input> extends AnswerKey { readonly cases: Arbitrary<I>; readonly examples?: readonly I[]; readonly runs?: number; }
interface ControlOptions { readonly timeLimit?: number; readonly signal?: AbortSignal; readonly onProgress?: (progress: Progress) => void; }
interface Converted { readonly tour: Tour; }
interface Counterexample extends Failure, Departure { readonly format: 1; readonly statement: string; readonly distances: readonly (readonly number[])[]; readonly parameters: Readonly<Record<string, unknown>>; readonly derived: readonly string[]; readonly witness?: unknown; }
interface Coverage { readonly cases: number; readonly nonVacuous: number; readonly tightness: number; }
interface CrossedCluster { readonly metric: Metric; readonly tour: Tour; readonly cluster: readonly Point[]; }
interface CrossingOptions extends TourOptions { readonly crossings?: number; }
interface CsvOptions extends ReadOptions { readonly as?: (typeof TABLE_KINDS)[number]; readonly columns?: readonly string[]; readonly separator?: string; readonly decimal?: DecimalMark; }
interface Definition<I extends Input, W> extends Testbed<I, W> { readonly name: string; readonly says?: string; readonly cases: Arbitrary<I>; readonly hypotheses?: Readonly<Record<string, Hypothesis<I>>>; construct(input: I): W; readonly bounds?: Readonly<Record<string, (input: I, witness: W) => Sides | undefined>>; readonly conclusions?: Readonly<Record<string, Conclusion<I, W>>>; isExercised?(input: I, witness: W): boolean; }
interface DenseBall { readonly level: number; readonly centre: Point; }
interface Departure { readonly dropped?: string; readonly mutant?: string; readonly exact?: boolean; }
interface DivisionInput { readonly metric: Metric; readonly epsilon: number; readonly s: number; readonly q: number; readonly delta?: number; readonly snap?: boolean; }
interface Doubling { readonly constant: number; readonly dimension: number; readonly exact: boolean; }
interface Enumeration<I> { readonly covers: string; inputs(): Iterable<I>; }
interface EnumerationReport extends Coverage { readonly covers: string; readonly holds: boolean; }
interface Erratum<I> { readonly conclusion: string; readonly because: string; input(): I; }
interface ErratumReport { readonly conclusion: string; readonly because?: string; readonly counterexample: Counterexample; readonly foundUnaidedAfter: number | null; }
interface Evidence<I extends Input = Input, W = unknown> extends Testbed<I, W> { readonly statement: Statement<I, W>; }
interface Experiment<I, W> { readonly says: string; observe(construct: (input: I) => W, random: Random): Observation[]; }
interface ExperimentReport { readonly name: string; readonly says: string; readonly holds: boolean; readonly falseAlarm: number; readonly observations: readonly ObservationReport[]; readonly error?: string; }
interface Failure extends Sides { readonly kind: "bound" | "structure" | "hypothesis" | "exception"; readonly conclusion: string; readonly says: string; }
interface Falsification extends Omit<Departure, "exact"> { readonly cases: number; readonly outside: number; readonly counterexample: Counterexample | null; }
interface FalsifyOptions { readonly seed?: number; readonly runs?: number; readonly drop?: string; readonly mutant?: string; readonly asPrinted?: boolean; }
interface Flawed<I, W> { readonly mistake: string; construct(input: I): W; }
interface GuessedBall { readonly centre: Point; readonly radii: readonly number[]; }
interface GuessedWalk extends LightestWalk { readonly guesses: Guesses; }
interface GuessingInput extends PortalRule { readonly r: number; readonly g: number; readonly ddim: number; readonly seed: number; }
interface Halvings { readonly rounds: readonly Round[]; }
interface HandedIn<I extends Input> { readonly mostPoints: number; fields(metric: Metric): ZodType<Omit<I, "metric">>; }
interface Hierarchy { readonly s: number; readonly nets: readonly Net[]; }
interface Hypothesis<I> { readonly says: string; holds(input: I): boolean; }
interface Input { readonly metric: Metric; }
interface Instance { readonly name: string; readonly metric: Metric; readonly cost: Metric; readonly rounding: number; readonly integral: boolean; readonly coordinates?: Coordinates; readonly labels?: readonly string[]; readonly nodeNumbers?: readonly number[]; readonly warnings: readonly string[]; }
interface LedgerRow { readonly statement: string; readonly claim: string; readonly lhs: number; readonly rhs: number; readonly holds: boolean; readonly role: "used" | "audited"; readonly on: string; }
interface LiftInput extends NormalisationInput { readonly tour: Tour; }
interface Lifted extends Normalisation { readonly lifted: Tour; }
interface LightTree { readonly tree: Tree; }
interface LightestWalk { readonly value: number; readonly clustering: Clustering; readonly walk: LabelledWalk; readonly tour: Tour; }
interface LocalBounds extends SpannedBall { readonly rerouted: Tour; }
interface LocalMstInput extends NetSpace, BallInput { readonly optimal: boolean; }
interface Metric { readonly size: number; distance(x: Point, y: Point): number; }
interface MetricOptions { readonly minSize?: number; readonly maxSize?: number; readonly least?: number; readonly spread?: number; }
interface MixtureOptions extends MetricOptions { readonly whole?: boolean; }
interface Mutant<I, W> { readonly mistake: string; construct?(input: I): W; readonly conclusion?: Conclusion<I, W>; pinned?(): I; }
interface MutantReport { readonly name: string; readonly mistake: string; readonly killed: boolean; readonly by?: "sampled" | "statistical" | "pinned"; readonly conclusion?: string; readonly afterCases?: number; }
interface NetRespectingInput extends NetSpace { readonly tour: Tour; }
interface NetSpace { readonly metric: Metric; readonly hierarchy: Hierarchy; readonly epsilon: number; }
interface NetsInput { readonly metric: Metric; readonly s: number; }
interface Normalisation { readonly unit: number; readonly net: Net; readonly snappedTo: readonly Point[]; }
interface NormalisationInput { readonly metric: Metric; readonly epsilon: number; }
interface Observation { readonly what: string; readonly draws: number; readonly observed: number; readonly expected: number; }
interface ObservationReport extends Observation { readonly accepted: readonly [number, number]; readonly holds: boolean; }
interface PartitionInput { readonly metric: Metric; readonly net: Net; readonly a: number; readonly ddim: number; readonly seed: number; }
interface Patched { readonly tour: Tour; readonly tree: Tree; readonly insideJoin: readonly Edge[]; readonly outsideJoin: readonly Edge[]; }
interface Piece { readonly size: number; readonly pointAt: Int32Array; readonly fixed: Uint8Array; readonly level: Int32Array; readonly cost: Float64Array; readonly price: Float64Array; readonly tag: Int32Array; readonly caps: Caps; }
interface PointOptions extends MetricOptions { readonly dimension?: number; }
interface PortalRule { readonly metric: Metric; readonly hierarchy: Hierarchy; readonly depth: number; }
interface Problem<I, W> { readonly hypotheses: Readonly<Record<string, Hypothesis<I>>>; witness(input: I): ZodType<W>; readonly conclusions: Readonly<Record<string, Conclusion<I, W>>>; }
interface Progress { readonly round: number; readonly length: number; readonly lowerBound: number; }
interface ProofKey { readonly rubric: readonly { readonly says: string; readonly marks: number; }[]; }
interface PropertyKey<I extends Input = Input, W = unknown> extends Omit<ConstructKey<I>, "runs">, Problem<I, W>, Shrinking<I> { readonly correct: Readonly<Record<string, Pick<Flawed<I, W>, "construct">>>; readonly mutants: Readonly<Record<string, Flawed<I, W>>>; disguise(witness: W, random: Random): W; }
interface Prove extends Task { readonly kind: "prove"; readonly marks: number; }
interface Radius { readonly radius: number; }
interface RadiusInput { readonly metric: Metric; readonly a: number; readonly ddim: number; readonly uniform: number; }
interface RandomClustering { readonly carving: readonly (readonly Ball[])[]; readonly clustering: Clustering; readonly portals: readonly (readonly Point[])[]; }
interface RandomPartition { readonly balls: readonly Ball[]; readonly centreOf: readonly Point[]; }
interface ReadOptions { readonly name?: string; readonly strict?: boolean; }
interface Recheck { readonly valid: boolean; readonly recomputed: number; readonly reason?: string; }
interface RepeatedEdgeInput { readonly metric: Metric; readonly tour: Tour; }
interface Requirement<I> extends Hypothesis<I> { found?(input: I): string; }
interface Result { readonly format: 1; readonly name: string; readonly n: number; readonly tour: readonly Point[]; readonly labels?: readonly string[]; readonly length: number; readonly lowerBound: number; readonly certifiedRatio: number; readonly certificate: Certificate; readonly method: Method; readonly relaxations: readonly string[]; readonly rounds: number; readonly stoppedBy: "finished" | "within" | "time-limit" | "abort"; readonly denseSplits: number; readonly parameters: Readonly<Record<string, unknown>>; readonly warnings: readonly string[]; readonly ledger: readonly LedgerRow[]; }
interface Round { readonly radius: number; readonly centres: readonly Point[]; }
interface SchemeInput extends Required<Omit<DivisionInput, "snap">> { readonly ddim: number; readonly depth: number; readonly r: number; readonly guesses: number; readonly seed: number; }
interface Shrinking<I> { readonly pointFields?: readonly string[]; readonly perPointFields?: readonly string[]; neighbours?(input: I): Iterable<I>; repair?(input: I): I; }
interface Sides { readonly lhs: number; readonly rhs: number; readonly where?: string; }
interface SolveOptions extends ControlOptions { readonly seed?: number; readonly portals?: "net" | "edge"; readonly exact?: boolean; readonly portalDepth?: number; readonly talwar?: boolean; readonly without?: readonly string[]; readonly reference?: "optimal" | "doubled-tree" | "christofides"; readonly epsilon?: number; readonly scale?: number; readonly maxPortals?: number; readonly maxCrossings?: number; readonly maxStates?: number; readonly guesses?: number; readonly density?: number; readonly rounds?: number; readonly within?: number; readonly workers?: Workers; }
interface SpannedBall { readonly gates: readonly Point[]; readonly links: readonly Edge[]; }
interface SparsePartition { readonly carving: readonly (readonly Ball[])[]; readonly clustering: Clustering; readonly walk: LabelledWalk; }
interface SparsePartitionInput extends PortalRule { readonly tour: Tour; readonly epsilon: number; readonly ddim: number; readonly threshold: number; readonly r: number; readonly seed: number; }
interface SpecifyGenerator<I extends Input = Input, W = unknown> extends CodeTask, HandedIn<I>, Omit<Problem<I, W>, "witness"> { readonly kind: "specify"; readonly writes: "generator"; readonly runs: number; readonly mutants: Readonly<Record<string, Flawed<I, W>>>; readonly marks: Readonly<Record<string, number>>; }
interface SpecifyProperty extends CodeTask { readonly kind: "specify"; readonly writes: "property"; readonly marks: Readonly<Record<string, number>>; }
interface Split { readonly dense: (DenseBall & Readonly<Record<"radius", number>>) | null; readonly inner: readonly Point[]; readonly outer: readonly Point[]; readonly tours?: readonly [Tour, Tour]; }
interface SplitInput { readonly metric: Metric; readonly s: number; readonly q: number; readonly epsilon: number; readonly delta: number; readonly tour?: Tour; }
interface Statement<I extends Input = Input, W = unknown> { readonly id: string; readonly name: string; readonly says: string; readonly restsOn: readonly string[]; readonly hypotheses: Readonly<Record<string, Hypothesis<I>>>; construct(input: I): W; readonly conclusions: Readonly<Record<string, Conclusion<I, W>>>; readonly vacuousWhen: string; isExercised(input: I, witness: W): boolean; }
interface StatementReport extends Coverage { readonly id: string; readonly name: string; readonly says: string; readonly standing?: "proved" | "argued"; readonly vacuousWhen: string; readonly holds: boolean; readonly problems: readonly string[]; readonly counterexample: Counterexample | null; readonly conclusions: readonly ConclusionReport[]; readonly sampled?: Coverage; readonly exhaustive?: readonly EnumerationReport[]; readonly experiments?: readonly ExperimentReport[]; readonly mutants?: readonly MutantReport[]; readonly errata?: readonly ErratumReport[]; readonly points?: number; readonly skipped?: string; }
interface Stitched { readonly tour: Tour; readonly tree: Tree; readonly join: readonly Edge[]; }
interface SubsetInput { readonly metric: Metric; readonly subset: readonly Point[]; }
interface SubsetOptions { readonly minSize?: number; readonly maxSize?: number; }
interface Task { readonly id: string; readonly title: string; readonly stars: 1 | 2 | 3 | 4; readonly hints: readonly [string, string, string]; }
interface Testbed<I extends Input, W> { readonly standing?: "proved" | "argued"; readonly cases: Arbitrary<I>; readonly runs?: number; nearTheBound?(): I[]; enumerate?(depth: "quick" | "full"): Enumeration<I>[]; readonly experiments?: Readonly<Record<string, Experiment<I, W>>>; readonly without?: Readonly<Record<string, Arbitrary<I>>>; neighbours?(input: I): Iterable<I>; readonly pointFields?: readonly string[]; repair?(input: I): I; onInstance?(metric: Metric, random: Random): I[] | string; readonly errata?: readonly Erratum<I>[]; describe?(input: I): Record<string, unknown>; readonly mutants?: Readonly<Record<string, Mutant<I, W>>>; }
interface Tighten<I extends Input = Input, P = unknown> extends Challenge<I, P> { readonly kind: "tighten"; readonly targets: readonly { readonly ratio: number; readonly marks: number; }[]; }
interface TightenOptions { readonly seed?: number; readonly steps?: number; readonly conclusion?: string; }
interface Tour { readonly points: readonly Point[]; readonly closed: boolean; }
interface TourFamily { readonly longest: number; readonly closed?: boolean; }
interface TourOptions { readonly closed?: boolean; readonly repeats?: number; }
interface TreeAndTour { readonly tree: Tree; readonly tour: Tour; }
interface Unrepeated { readonly tour: Tour; }
interface Visit { readonly point: Point; readonly cluster: number; }
interface Workers { solve(piece: Piece): Promise<Answer>; }
interface WrongAnswer { readonly mistake: string; readonly edits: readonly (readonly [string, string])[]; readonly marks: number; }
type Clustering = readonly Cluster[];
type Coordinates = readonly (readonly number[])[];
type DecimalMark = "point" | "comma";
type Edge = readonly [Point, Point];
type Exercise = Construct | SpecifyProperty | SpecifyGenerator | Break | Tighten | Prove;
type Form = "printed" | "erratum" | "corrected" | "sharper";
type Guesses = readonly (readonly GuessedBall[])[];
type Key = Readonly<Record<string, AnswerKey | ConstructKey | PropertyKey | ProofKey>>;
type LabelledWalk = readonly Visit[];
type LocalWitness = Omit<LocalBounds, "gates">;
type Method = "edge" | "net" | "exact" | "optimal" | "doubled-tree" | "christofides";
type Net = readonly Point[];
type Norm = "euclidean" | "manhattan" | "maximum";
type PatchedTour = Pick<Patched, "tour"> & Partial<Patched>;
type Point = number;
type Random = () => number;
type Reach = readonly (readonly Point[])[];
type StitchedTour = Pick<Stitched, "tour"> & Partial<Stitched>;
type Tree = readonly Edge[];
type WeightedEdge = readonly [Point, Point, number];
export { main, lemmas, testing, course };
