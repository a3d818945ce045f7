import { type Division, joinTours } from "../../../lemmas/theorem/divide.ts";
import { closedTour, type Tour } from "../../graph/tour.ts";
import type { Instance } from "../../metric/instance.ts";
import { type Point, subspace } from "../../metric/metric.ts";
import { seededRandom } from "../../metric/random.ts";
import { ascend } from "../bound/ascent.ts";
import { divideInstance } from "../common/division.ts";
import { layOutInSteps } from "../common/layout.ts";
import type { Control } from "../control.ts";
import { inGrace } from "../first-steps.ts";
import type { Settings } from "../options.ts";
import type { Solution } from "../solution.ts";
import { Cycle } from "./cycle.ts";
import { insertionTour } from "./insertion.ts";
import { thisThread } from "./program.ts";
import { Run } from "./run.ts";
import { iteratedSearch } from "./search.ts";

const EDGE_RELAXATIONS = ["edge-portals", "capped-tables", "screened-radii", "kept-tour"];
const ROUNDS_FOR_A_PIECE = 3;

/**
 * The default solver, a heuristic. No point is snapped, and at the default density nothing is split.
 * After dense splits, the spliced tour of the pieces is where the rounds on the whole space start.
 */
export async function byEdgePortals(
  instance: Instance,
  settings: Settings,
  control: Control,
): Promise<Solution> {
  const division = await divideInstance(instance, settings, false, control);
  const isSplit = division.pieces.length > 1;
  const pieceTours = isSplit ? await solvePieces(instance, division, settings, control) : undefined;
  const start = pieceTours && joinTours(division, pieceTours).points;
  const run = await runEdgeRounds(instance, settings, control, start);
  return { ...run, division, pieceTours };
}

/**
 * Improves a tour, region by region, by a dynamic program over candidate edges. Its guarantee is the
 * certificate. docs/ablation.md measures what the paper's nets and clusters add to it.
 *
 * @param start - A tour to start from, in place of an insertion tour. The result is no longer.
 */
export async function runEdgeRounds(
  instance: Instance,
  settings: Settings,
  control: Control,
  start?: readonly Point[],
): Promise<Solution> {
  const { metric, cost } = instance;
  const { seed, scale, ablation, workers = thisThread() } = settings;
  const random = seededRandom(seed, "edge");
  const layout = await inGrace(layOutInSteps(metric, scale, random), control);
  const tour = start
    ? new Cycle(start)
    : (ablation?.startTour?.(cost, random) ?? insertionTour(cost, layout, random));
  const stages = ascend(instance, layout, control);
  const setup = { metric, cost, layout, settings, workers, control, random, stages };
  const run = new Run(setup, tour, (await stages.next()).value);
  await iteratedSearch(run);
  return {
    ...run.stage,
    tour: [...run.best.order],
    rounds: run.rounds,
    relaxations: EDGE_RELAXATIONS,
  };
}

/** A piece's bound and length say nothing of the whole, so pieces neither report nor stop early. */
async function solvePieces(
  instance: Instance,
  { pieces }: Division,
  settings: Settings,
  control: Control,
): Promise<Tour[]> {
  const rounds = Math.min(ROUNDS_FOR_A_PIECE, settings.rounds ?? Infinity);
  const options = { ...settings, rounds, within: undefined, timeLimit: undefined };
  const quiet: Control = { ...control, report: () => {} };
  const tours: Tour[] = [];
  for (const { points, metric } of pieces) {
    const piece = { ...instance, metric, cost: subspace(instance.cost, points) };
    tours.push(closedTour((await runEdgeRounds(piece, options, quiet)).tour));
  }
  return tours;
}
