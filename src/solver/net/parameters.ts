import { InputError } from "../../metric/input-error.ts";
import { between, requireInRange, whole } from "../ranges.ts";

/** The ways in which the program may depart from the paper's. With none, it is the paper's. */
export const RELAXATIONS = {
  "coarsest-portals": "A cluster's portals are its m coarsest net points.",
  "true-ends": "Paths keep their real ends, and the nearest portals only name the state.",
  "capped-unions": "A union of siblings is held to r crossings and to portals, like a cluster.",
  "capped-tables": "A table keeps only its most promising states.",
  "capped-guesses": "A cluster is carved once per guess, not once per combination of guesses.",
  "screened-radii": "Each guess is the best of several radii, judged by the edges that they cut.",
  "paired-siblings": "Siblings that share the most boundary are united first.",
  "kept-tour": "Every table may be closed into a cycle by the rest of the best tour so far.",
} as const;

/** The name of one of the {@link RELAXATIONS}. */
export type Relaxation = keyof typeof RELAXATIONS;

/** What the dynamic program over net portals may be told. */
export interface NetParameters {
  /** The ratio between the scales of successive nets. */
  readonly s: number;
  /** With `coarsest-portals`: the most portals that a cluster has. */
  readonly m: number;
  /** Without `coarsest-portals`: portals are the net this many levels below a cluster. */
  readonly depth: number;
  /** The most times that a cluster is crossed. */
  readonly r: number;
  /** How many radii each centre tries. */
  readonly guesses: number;
  /** How many times the program runs, each time on fresh nets and radii. */
  readonly rounds: number;
  /** With `capped-tables`: how many states a table keeps for each number of paths. */
  readonly width: number;
  /** Whether to switch off every relaxation. */
  readonly exact: boolean;
  /** The names of relaxations to switch off. */
  readonly without: readonly string[];
  /** Fixes all random choices. */
  readonly seed: number | string;
}

/** The defaults of the relaxed program. */
export const NET_DEFAULTS: NetParameters = {
  s: 4,
  m: 12,
  depth: 1,
  r: 6,
  guesses: 1,
  rounds: 10,
  width: 8,
  exact: false,
  without: [],
  seed: 1,
};

/** The defaults of the paper's own program, with which 100 points in the plane take seconds. */
export const EXACT_DEFAULTS: NetParameters = {
  ...NET_DEFAULTS,
  s: 2,
  r: 2,
  rounds: 1,
  exact: true,
};

/** By the names of the options that set them. */
const RANGES = {
  scale: between(2, 1000),
  maxPortals: whole(1, 1000),
  portalDepth: whole(0, 1000),
  maxCrossings: whole(2, 1000),
  maxStates: whole(1, 1000),
  guesses: whole(1, 100),
  rounds: whole(1),
};

/** Fills in the defaults, and throws an InputError for a value that cannot work. */
export function netParameters(options: Partial<NetParameters> = {}): NetParameters {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const defaults = options.exact ? EXACT_DEFAULTS : NET_DEFAULTS;
  const parameters: NetParameters = { ...defaults, ...Object.fromEntries(given) };
  const { s, m, depth, r, guesses, rounds, width, without } = parameters;
  const named = { scale: s, maxPortals: m, portalDepth: depth, maxCrossings: r, maxStates: width };
  requireInRange({ ...named, guesses, rounds }, RANGES, " with net portals");
  const unknown = without.find((name) => !Object.hasOwn(RELAXATIONS, name));
  if (unknown !== undefined) {
    const names = Object.keys(RELAXATIONS).join(", ");
    throw new InputError(`There is no relaxation ${JSON.stringify(unknown)}. There are: ${names}.`);
  }
  return parameters;
}

/** The relaxations that are on. The kept tour has real ends, so it needs `true-ends`. */
export function relaxationsOf({ exact, without }: NetParameters): Relaxation[] {
  const off = without.includes("true-ends") ? [...without, "kept-tour"] : without;
  const names = Object.keys(RELAXATIONS) as Relaxation[];
  return exact ? [] : names.filter((name) => !off.includes(name));
}
