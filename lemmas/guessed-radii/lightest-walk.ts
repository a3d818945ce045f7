// Start here. parts.ts lists the sets that get a table, program.ts fills each table from those
// below it, by way of merge.ts and join.ts, and trace.ts follows the best state back.
import { closedTour, type Tour } from "../../src/graph/tour.ts";
import { InputError } from "../../src/metric/input-error.ts";
import type { Clustering } from "../clustering/cluster.ts";
import { type LabelledWalk, type PortalRule, portalsOf } from "../clustering/portals.ts";
import { requireAffordable } from "./budget.ts";
import type { Guesses } from "./guesses.ts";
import { complete } from "./merge.ts";
import { formParts, type Part } from "./parts.ts";
import { fillTable, pathLimits, type Rules } from "./program.ts";
import { pathsOf } from "./state.ts";
import { KEEP_ALL, type Table } from "./table.ts";
import { traceWalk } from "./trace.ts";

/** The answer of the dynamic program. */
export interface LightestWalk {
  /** The least weight of an r-light walk, over all clusterings that the guesses allow. */
  readonly value: number;
  /** A clustering that attains it. */
  readonly clustering: Clustering;
  /** An r-light walk of that weight, labelled by the positions of clusters in `clustering`. */
  readonly walk: LabelledWalk;
  /** The walk without its detours to portals. It visits each point once. */
  readonly tour: Tour;
}

/**
 * Lemma 3.2: the lightest walk that crosses each cluster at most r times, and only at its portals,
 * when each cluster may choose among the guessed radii to form its children. Nothing is capped.
 * With one guess per centre this is Talwar's program of section 2.
 *
 * @throws InputError at once, if the tables would take more than about 1 GB or half a minute.
 */
export function lightestWalk(rule: PortalRule, guesses: Guesses, r: number): LightestWalk {
  if (!(r >= 2))
    throw new InputError(`A tour crosses a cluster at least twice, so r cannot be ${r}.`);
  if (guesses.flat().some(({ radii }) => radii.length === 0)) {
    throw new InputError("Every centre needs at least one guess at its radius.");
  }
  const parts = formParts(rule.metric, guesses);
  const rulesOf = lightRules(rule, pathLimits(parts, Math.floor(r / 2), Infinity));
  requireAffordable(parts, rulesOf, "Lower the crossings r, the portal depth or the guesses.");

  const tables: Table[] = [];
  for (const part of parts) {
    const ways = part.ways.map((way) => way.map(({ id }) => tables[id]));
    tables.push(complete(fillTable(rule.metric, part, ways, rulesOf(part), KEEP_ALL)));
  }
  return readOff(tables[parts.length - 1]);
}

/** The paper's rules: a cluster's paths end at its portals, and a union's may end anywhere. */
export function lightRules(rule: PortalRule, limits: readonly number[]): (part: Part) => Rules {
  return (part) => ({
    mostPaths: limits[part.id],
    portals: part.centre === undefined ? undefined : portalsOf(rule, part),
  });
}

/** The answer in the table of the whole space, which holds one state. */
export function readOff(table: Table): LightestWalk {
  const [best] = table.flat();
  return { value: best.cost, ...traceWalk(best), tour: closedTour(pathsOf(best)[0]) };
}
