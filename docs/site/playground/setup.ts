import { demand } from "../../../src/formats/text.ts";
import { type FamilyName, families } from "../../../src/metric/families.ts";
import type { SolveOptions } from "../../../src/solver/options.ts";
import archipelago from "../../../tutorials/instances/archipelago.json" with { type: "json" };
import type { Answers } from "./reading.ts";

/** What to solve, and how. */
export interface RunSetup {
  /** The name of an example or of a family, or "pasted". */
  readonly source: string;
  /** The pasted instance. */
  readonly text: string;
  /** How to read it, where that is in doubt. */
  readonly answers?: Answers;
  /** The size of a generated instance. */
  readonly n: number;
  readonly seed: number;
  readonly method: string;
}

export const FIRST_SETUP: RunSetup = {
  source: "archipelago",
  text: "",
  n: 60,
  seed: 1,
  method: "net",
};

/** Beyond these, a page is the wrong tool, and `dtsp solve` the right one. */
export const MOST = { generated: 2000, points: 10_000, letters: 2_000_000 };

export const METHODS = new Map<string, { name: string; options: SolveOptions }>([
  ["net", { name: "Net portals", options: { portals: "net" } }],
  ["exact", { name: "Net portals, with no relaxation", options: { exact: true } }],
  ["talwar", { name: "Talwar's algorithm", options: { talwar: true } }],
  ["edge", { name: "Edge portals", options: { portals: "edge" } }],
  ["christofides", { name: "Christofides", options: { reference: "christofides" } }],
  ["doubled-tree", { name: "Doubled tree", options: { reference: "doubled-tree" } }],
]);

const VILLAGE = `name,x,y
Depot,10,12
Mill,18,40
Ford,26,46
Chapel,22,55
Forge,52,60
Inn,58,54
Market,62,62
School,57,68
Quarry,94,70
Pier,88,16
Boathouse,95,22
Orchard,48,22
Barn,42,14
Well,30,8`;

const TRAVEL_TIMES = `NAME: travel times
TYPE: TSP
DIMENSION: 8
EDGE_WEIGHT_TYPE: EXPLICIT
EDGE_WEIGHT_FORMAT: UPPER_ROW
EDGE_WEIGHT_SECTION
 4  7 30 33 35 52 50
    5 28 31 33 50 48
      25 28 30 47 45
          6  8 26 28
             5 24 27
               21 24
                   7
EOF`;

/** One instance in each format, so that they also show what can be pasted. */
export const EXAMPLES = new Map([
  ["archipelago", { name: "Archipelago (JSON)", text: JSON.stringify(archipelago) }],
  ["village", { name: "Village (CSV)", text: VILLAGE }],
  ["travel-times", { name: "Travel times (TSPLIB)", text: TRAVEL_TIMES }],
]);

export function isFamily(source: string): source is FamilyName {
  return Object.hasOwn(families, source);
}

/** Throws an InputError for a setup that the form, or a link, should not have produced. */
export function checked(setup: RunSetup): RunSetup {
  const { source, text, n, seed, method } = setup;
  const fits = Number.isInteger(n) && n >= 1 && n <= MOST.generated;
  demand(isFamily(source) || EXAMPLES.has(source) || source === "pasted", "No such instance.");
  demand(METHODS.has(method), "No such method.");
  demand(Number.isSafeInteger(seed), "The seed must be a whole number.");
  demand(fits || !isFamily(source), `Points must be a whole number from 1 to ${MOST.generated}.`);
  demand(text.length <= MOST.letters, "The text is too long for this page. Use dtsp solve.");
  return setup;
}
