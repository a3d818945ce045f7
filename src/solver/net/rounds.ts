import { complete, type Steps } from "../../../lemmas/guessed-radii/merge.ts";
import { pathsOf, type State } from "../../../lemmas/guessed-radii/state.ts";
import { closedTour, tourWeight } from "../../graph/tour.ts";
import { InputError } from "../../metric/input-error.ts";
import type { Metric, Point } from "../../metric/metric.ts";
import { seededRandom } from "../../metric/random.ts";
import type { Control } from "../control.ts";
import { type Layout, layOut } from "../layout.ts";
import { carveParts } from "./carving.ts";
import { blankSurvey, survey } from "./guides.ts";
import { KeptTour } from "./kept-tour.ts";
import { type NetParameters, netParameters, type Relaxation, relaxationsOf } from "./parameters.ts";
import { type Observer, type Round, runRound } from "./round.ts";

/** The best that some rounds of the program found. */
export interface NetRun {
  /** Each point once. */
  readonly tour: readonly Point[];
  /** The program's value, detours to portals included. The tour is no longer. */
  readonly value: number;
  /** The relaxations that were on. */
  readonly relaxations: readonly Relaxation[];
  /** How many rounds were finished. With 0, the run was stopped and the tour is a hasty one. */
  readonly rounds: number;
}

type Best = Pick<NetRun, "tour" | "value">;

/** For a run that is stopped before its first tour. */
const IN_HASTE = netParameters({ r: 2, width: 1, without: ["screened-radii"] });

/** Runs the program on fresh nets and radii, round after round, on two points or more. */
export async function runRounds(
  metric: Metric,
  parameters: NetParameters,
  control: Control,
  observe: Observer,
): Promise<NetRun> {
  const relaxations = relaxationsOf(parameters);
  const layoutOf = (round: number): Layout =>
    layOut(metric, parameters.s, seededRandom(parameters.seed, "nets", round));
  const first = layoutOf(0);
  const shortEdges = (!parameters.exact && (await survey(first, control))) || blankSurvey(first);

  function prepare(layout: Layout, way: NetParameters, number: number, best?: Best): Round {
    const random = seededRandom(parameters.seed, "radii", number);
    const parts = carveParts(layout, way, random, shortEdges, best?.tour ?? []);
    return { metric, layout, parameters: way, parts, neighbours: shortEdges.neighbours };
  }

  let best: Best | undefined;
  let rounds = 0;
  for (; rounds < parameters.rounds && !control.stopped(); rounds++) {
    const layout = rounds === 0 ? first : layoutOf(rounds);
    const keeps = relaxations.includes("kept-tour");
    const kept = best && keeps ? new KeptTour(metric, best.tour) : undefined;
    let closed: State | undefined;
    try {
      const round = prepare(layout, parameters, rounds, best);
      closed = await untilStopped(runRound({ ...round, kept }, observe), control);
    } catch (error) {
      // A later clustering may be too much for the tables. That is no reason to lose the tour.
      if (!best || !(error instanceof InputError)) throw error;
    }
    if (kept) best = { tour: kept.order, value: tourWeight(metric, closedTour(kept.order)) };
    if (!closed) break;
    if (!best || closed.cost < best.value) best = bestOf(closed);
  }
  if (best) return { ...best, relaxations, rounds };

  const hasty = complete(runRound(prepare(first, IN_HASTE, 0), observe));
  return { ...bestOf(hasty), relaxations: relaxationsOf(IN_HASTE), rounds };
}

function bestOf(closed: State): Best {
  return { tour: pathsOf(closed)[0], value: closed.cost };
}

async function untilStopped<T>(steps: Steps<T>, control: Control): Promise<T | undefined> {
  for (await control.pause(); !control.stopped(); await control.pause()) {
    const step = steps.next();
    if (step.done) return step.value;
  }
  return undefined;
}
