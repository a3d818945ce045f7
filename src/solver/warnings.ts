import type { SolveOptions } from "./options.ts";
import { flagOf } from "./ranges.ts";
import type { Result } from "./result.ts";

/** The options that some method has no use for. */
const OPTIONAL = [
  "scale",
  "maxPortals",
  "maxCrossings",
  "maxStates",
  "portalDepth",
  "guesses",
  "density",
] as const;

/** Adds a warning for each way in which the run was less than its options asked for. */
export function withRunWarnings(result: Result, options: SolveOptions): Result {
  const found = [unusedOptions(result, options), hastyTour(result), emptyBound(result)];
  return { ...result, warnings: [...result.warnings, ...found.filter((text) => text !== "")] };
}

/** An option that did nothing must not look as if it had. */
function unusedOptions({ method, parameters }: Result, options: SolveOptions): string {
  const unused = OPTIONAL.filter((name) => Number.isFinite(options[name]) && !(name in parameters));
  if (unused.length === 0) return "";
  const isByDefault = method === "optimal" && !options.reference;
  const hint = isByDefault ? " Add --portals to run the solver." : "";
  return `The method "${method}" has no use for ${unused.map(flagOf).join(", ")}.${hint}`;
}

function hastyTour({ method, rounds }: Result): string {
  if (method !== "net" || rounds > 0) return "";
  return "The run was stopped in its first round, so the tour comes from a hasty one, with relaxations and small tables.";
}

function emptyBound({ certifiedRatio }: Result): string {
  return certifiedRatio === Infinity ? "The lower bound is 0, so no ratio is certified." : "";
}
