import { complete, type Steps } from "../../../lemmas/dynamic-program/fast/merge.ts";
import { pathsOf, type State } from "../../../lemmas/dynamic-program/fast/state.ts";
import { closedTour, tourWeight } from "../../graph/tour.ts";
import { InputError } from "../../metric/input-error.ts";
import type { Instance } from "../../metric/instance.ts";
import type { Metric, Point } from "../../metric/metric.ts";
import { seededRandom } from "../../metric/random.ts";
import type { Control } from "../control.ts";
import { type Layout, layOut } from "../layout.ts";
import { carveParts } from "./carving.ts";
import { blankSurvey, survey } from "./guides.ts";
import { KeptTour } from "./kept-tour.ts";
import { type NetParameters, netParameters, type Relaxation, relaxationsOf } from "./parameters.ts";
import { type Observer, runRound } from "./round.ts";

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

/** Who hears of the nets of each round, of each table, and of the best tour after each round. */
interface Listeners {
  onLayout?(layout: Layout): void;
  readonly onTable?: Observer;
  onRound?(tour: readonly Point[]): void;
}

type Best = Pick<NetRun, "tour" | "value">;

/** For a run that is stopped before its first tour. */
const IN_HASTE = netParameters({ r: 4, width: 2, without: ["screened-radii", "paired-siblings"] });

/** How often a small space is clustered afresh when an unlucky draw would overflow the tables. */
const REDRAWS = 4;
const SMALL = 500;

/** Runs the program on fresh nets and radii, round after round, on two points or more. */
export async function runRounds(
  space: Pick<Instance, "metric" | "cost">,
  parameters: NetParameters,
  control: Control,
  { onLayout, onTable = () => {}, onRound }: Listeners,
): Promise<NetRun> {
  const relaxations = relaxationsOf(parameters);
  const { metric } = space;
  // Dropping a detour to a portal needs the triangle inequality, which costs may break.
  const cost = relaxations.includes("true-ends") ? space.cost : metric;
  const layoutOf = (draw: number): Layout =>
    layOut(metric, parameters.s, seededRandom(parameters.seed, "nets", draw));
  const first = layoutOf(0);
  const shortEdges = (!parameters.exact && (await survey(first, control))) || blankSurvey(first);

  function* round(way: NetParameters, draw: number, best?: Best, kept?: KeptTour): Steps<State> {
    const layout = draw === 0 ? first : layoutOf(draw);
    onLayout?.(layout);
    yield;
    const random = seededRandom(parameters.seed, "radii", draw);
    const parts = carveParts(layout, way, random, shortEdges, best?.tour ?? []);
    yield;
    const { neighbours } = shortEdges;
    return yield* runRound({ cost, layout, parameters: way, parts, neighbours, kept }, onTable);
  }

  function tourOf(closed: State): Best {
    const [tour] = pathsOf(closed);
    // One cost may dwarf a whole tour, and so leave a large rounding error in a state's sums.
    return cost === metric ? { tour, value: closed.cost } : weighed(cost, tour);
  }

  let best: Best | undefined;
  let rounds = 0;
  let redraws = metric.size * parameters.guesses <= SMALL ? REDRAWS : 0;
  for (let draw = 0; rounds < parameters.rounds && !control.stopped(); draw++) {
    const keeps = relaxations.includes("kept-tour");
    const kept = best && keeps ? new KeptTour(cost, best.tour) : undefined;
    let closed: State | undefined;
    try {
      closed = await untilStopped(round(parameters, draw, best, kept), control);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (redraws-- > 0) continue;
      if (!best) throw error;
    }
    if (kept) best = weighed(cost, kept.order);
    if (!closed) break;
    const found = tourOf(closed);
    if (!best || found.value < best.value) best = found;
    rounds++;
    onRound?.(best.tour);
  }
  if (best) return { ...best, relaxations, rounds };
  return { ...tourOf(complete(round(IN_HASTE, 0))), relaxations: relaxationsOf(IN_HASTE), rounds };
}

function weighed(cost: Metric, tour: readonly Point[]): Best {
  return { tour, value: tourWeight(cost, closedTour(tour)) };
}

async function untilStopped<T>(steps: Steps<T>, control: Control): Promise<T | undefined> {
  for (await control.pause(); !control.stopped(); await control.pause()) {
    const step = steps.next();
    if (step.done) return step.value;
  }
  return undefined;
}
