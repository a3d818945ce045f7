// parts.ts lists the sets that get a table. The tuned dynamic program fills each table from those
// below it, and follows the best state back.

import { closedTour } from "../../../src/graph/tour.ts";
import { complete } from "../../../src/metric/steps.ts";
import { type PortalRule, portalsOf } from "../../clustering/portals.ts";
import { requireAffordable } from "../../dynamic-program/fast/budget.ts";
import {
  fillTable,
  fillTables,
  pathLimits,
  type Rules,
} from "../../dynamic-program/fast/program.ts";
import { type Part, pathsOf } from "../../dynamic-program/fast/state.ts";
import { KEEP_ALL, type Table } from "../../dynamic-program/fast/table.ts";
import { traceWalk } from "../../dynamic-program/fast/trace.ts";
import type { LightestWalk } from "../../dynamic-program/program.ts";
import {
  drawGuesses,
  type GuessedWalk,
  type Guesses,
  type GuessingInput,
  requireSearchable,
} from "../search.ts";
import { formParts } from "./parts.ts";

/**
 * Lemma 3.2: the lightest walk that crosses each cluster at most r times, and only at its portals,
 * when each cluster may choose among the guessed radii to form its children. Nothing is capped.
 * With one guess per centre this is Talwar's program of section 2.
 *
 * @throws InputError at once, if the tables would take more than about 1 GB or half a minute.
 * @example
 * ```ts
 * import { pointMetric, seededRandom } from "doubling-tsp";
 * import { buildHierarchy, guessRadii, lightestWalk } from "doubling-tsp/lemmas";
 *
 * const metric = pointMetric([[0], [3], [30]]);
 * const hierarchy = buildHierarchy(metric, 6);
 * const guesses = guessRadii(hierarchy, 2, 3, seededRandom(1));
 * lightestWalk({ metric, hierarchy, depth: 1 }, guesses, 2).value; // => 60
 * ```
 */
export function lightestWalk(rule: PortalRule, guesses: Guesses, r: number): LightestWalk {
  requireSearchable(guesses, r);
  const parts = formParts(rule.metric, guesses);
  const rulesOf = lightRules(rule, pathLimits(parts, Math.floor(r / 2), Infinity));
  requireAffordable(parts, rulesOf, "Lower the crossings r, the portal depth or the guesses.");

  const fill = fillTables(parts, (part, ways) =>
    fillTable(rule.metric, part, ways, rulesOf(part), KEEP_ALL),
  );
  return answerIn(complete(fill));
}

/** Lemma 3.2 from a seed. */
export function searchGuessedRadii(input: GuessingInput): GuessedWalk {
  const guesses = drawGuesses(input);
  return { guesses, ...lightestWalk(input, guesses, input.r) };
}

/** The paper's rules: a cluster's paths end at its portals, and a union's may end anywhere. */
export function lightRules(rule: PortalRule, limits: readonly number[]): (part: Part) => Rules {
  return (part) => ({
    mostPaths: limits[part.id],
    portals: part.centre === undefined ? undefined : portalsOf(rule, part),
  });
}

/** The answer in the table of the whole space, which holds one state. */
export function answerIn(table: Table): LightestWalk {
  const [best] = table.flat();
  return { value: best.cost, ...traceWalk(best), tour: closedTour(pathsOf(best)[0]) };
}
