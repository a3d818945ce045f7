import { InputError } from "../metric/input-error.ts";
import type { ControlOptions } from "./control.ts";
import { EDGE_DEFAULTS } from "./edge/options.ts";
import type { Workers } from "./edge/workers.ts";
import { EXACT_DEFAULTS, NET_DEFAULTS } from "./net/parameters.ts";
import { between, requireInRange, whole } from "./ranges.ts";
import type { Method } from "./result.ts";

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
  /** ε: snapping may cost this share of the optimum. It is no guarantee on the tour. */
  readonly epsilon?: number;
  /** s, the ratio between the scales of successive nets. */
  readonly scale?: number;
  /** m, the most portals that a cluster has. */
  readonly maxPortals?: number;
  /** r, the most times that the tour may cross a cluster. */
  readonly maxCrossings?: number;
  /** The cap on a table of the dynamic program. */
  readonly maxStates?: number;
  /** How many radii each centre tries. */
  readonly guesses?: number;
  /** q: a ball of radius 3s^i whose spanning tree outweighs 2q·s^i is split off. */
  readonly density?: number;
  /** How many rounds to run, each on a fresh random clustering. */
  readonly rounds?: number;
  /** Stop once `length <= (1 + within) * lowerBound`. */
  readonly within?: number;
  /** @internal Threads for edge portals. The tour does not depend on them. */
  readonly workers?: Workers;
}

/** The density is the paper's q for the plane, at which no instance of practical size is dense. */
export const DEFAULTS = { seed: 1, epsilon: 0.05, density: 230_400 } as const;

/** Options with those defaults filled in that all methods need. */
export type Settings = SolveOptions & Record<keyof typeof DEFAULTS | "scale", number>;

/** The textbook algorithms that may stand in for the solver. */
export const REFERENCES = ["optimal", "doubled-tree", "christofides"] as const;

/** Whether a method is one of the {@link REFERENCES}. */
export function isReference(method: Method): method is (typeof REFERENCES)[number] {
  return REFERENCES.some((name) => name === method);
}

const MOST_POINTS_SOLVED_EXACTLY = 12;

const RANGES = {
  seed: { must: "a whole number", holds: Number.isSafeInteger },
  epsilon: between(1e-9, 1),
  scale: between(2, 1000),
  density: { must: "above 0", holds: (value: number) => value > 0 },
  within: between(0),
  timeLimit: between(0),
  portalDepth: whole(0),
  maxPortals: whole(1),
  maxCrossings: whole(2),
  maxStates: whole(1, 100_000),
  guesses: whole(1, 100),
  rounds: whole(0),
};

/** Checks the options and fills in the shared defaults. */
export function settingsOf(options: SolveOptions, method: Method): Settings {
  requireInRange(options, RANGES);
  if (options.talwar && ((options.guesses ?? 1) !== 1 || options.density !== undefined)) {
    throw new InputError("--talwar means one guess and no split: drop --guesses and --density.");
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const talwar = options.talwar && { guesses: 1, density: Infinity };
  const ofNets = method === "exact" ? EXACT_DEFAULTS : NET_DEFAULTS;
  const scale = method === "exact" || method === "net" ? ofNets.s : EDGE_DEFAULTS.scale;
  return { ...DEFAULTS, scale, ...talwar, ...Object.fromEntries(given) };
}

/** The method that the options ask for on n points. */
export function methodOf(options: SolveOptions, n: number): Method {
  const { portals, exact, talwar, without = [], reference } = options;
  oneOf("--portals", portals, ["net", "edge"]);
  oneOf("--reference", reference, REFERENCES);
  const netFlag = (exact && "--exact") || (talwar && "--talwar") || (without[0] && "--without");
  if (reference && (portals || netFlag)) {
    throw new InputError(`--reference replaces the solver, so drop ${netFlag || "--portals"}.`);
  }
  if (netFlag && portals === "edge") throw new InputError(`${netFlag} needs --portals net.`);
  if (netFlag) return exact ? "exact" : "net";
  return reference ?? portals ?? (n <= MOST_POINTS_SOLVED_EXACTLY ? "optimal" : "edge");
}

function oneOf(flag: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new InputError(`${flag} must be one of ${choices.join(", ")}, not ${String(value)}.`);
}
