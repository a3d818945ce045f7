import type { Point } from "../../metric/metric.ts";
import type { Workers } from "./workers.ts";

/** The settings that shape a run. Each has a default. */
export interface EdgeParameters {
  readonly seed: number;
  /** s, the ratio between the scales of successive nets. */
  readonly scale: number;
  /** How many radii each centre draws. It keeps the one that the tour crosses least. */
  readonly guesses: number;
  /** r, the most crossings of a cluster, unless the current tour makes more. */
  readonly maxCrossings: number;
  /** m, the most portals of a cluster, unless the current tour uses more. */
  readonly maxPortals: number;
  /** The most states in the table of a large cluster. Rounds that combine tours get a multiple. */
  readonly maxStates: number;
}

/** What a run uses unless it is told otherwise. */
export const EDGE_DEFAULTS: EdgeParameters = {
  seed: 1,
  scale: 2,
  guesses: 8,
  maxCrossings: 64,
  maxPortals: 512,
  maxStates: 600,
};

/** What the solver with edge portals may be told. */
export interface EdgeOptions extends Partial<EdgeParameters> {
  /** Run this many rounds, whatever work they take. With 0 the start tour is returned. */
  readonly rounds?: number;
  /** Stop once `length <= (1 + within) * lowerBound`, and work longer than usual to get there. */
  readonly within?: number;
  /** If there is one, go on until the control says stop. The control keeps the clock. */
  readonly timeLimit?: number;
  /** A tour to start from, in place of the first insertion tour. The result is no longer. */
  readonly start?: readonly Point[];
  /** Where to run the dynamic program: on the calling thread by default. */
  readonly workers?: Workers;
}

/** The parameters in force. */
export function parametersOf({
  seed = EDGE_DEFAULTS.seed,
  scale = EDGE_DEFAULTS.scale,
  guesses = EDGE_DEFAULTS.guesses,
  maxCrossings = EDGE_DEFAULTS.maxCrossings,
  maxPortals = EDGE_DEFAULTS.maxPortals,
  maxStates = EDGE_DEFAULTS.maxStates,
}: EdgeOptions): EdgeParameters {
  return { seed, scale, guesses, maxCrossings, maxPortals, maxStates };
}
