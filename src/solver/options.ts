import type { ControlOptions } from "./control.ts";

/** What {@link solve} may be told. Everything has a default. */
export interface SolveOptions extends ControlOptions {
  /** The same seed and options give the same tour, unless the run is cut short. */
  readonly seed?: number;
  /** The paper's net points, or the ends of candidate edges. */
  readonly portals?: "net" | "edge";
  /** With net portals: the paper's dynamic program with no relaxation. */
  readonly exact?: boolean;
  /** With `exact`: portals are the net this many levels below a cluster, so that M = s^depth. */
  readonly portalDepth?: number;
  /** Talwar's algorithm: net portals, one guess per radius, and no dense split. */
  readonly talwar?: boolean;
  /** With net portals: the names of relaxations to switch off. */
  readonly without?: readonly string[];
  /** Use a textbook algorithm instead of the paper's, for comparison. */
  readonly reference?: "optimal" | "doubled-tree" | "christofides";
  /** ε. */
  readonly epsilon?: number;
  /** s, the ratio between the scales of successive nets. */
  readonly scale?: number;
  /** m, the most portals that a cluster has. */
  readonly maxPortals?: number;
  /** r, the most times that the tour may cross a cluster. */
  readonly maxCrossings?: number;
  /** How many radii each centre tries. */
  readonly guesses?: number;
  /** q: a ball of radius 3s^i whose spanning tree outweighs 2q·s^i is split off. */
  readonly density?: number;
  /** How many rounds to run, each on a fresh random clustering. */
  readonly rounds?: number;
  /** Stop once `length <= (1 + within) * lowerBound`. */
  readonly within?: number;
}
