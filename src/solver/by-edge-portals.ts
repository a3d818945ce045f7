import { type Division, joinTours } from "../../lemmas/theorem/divide.ts";
import { closedTour, type Tour } from "../graph/tour.ts";
import type { Instance } from "../metric/instance.ts";
import { subspace } from "../metric/metric.ts";
import type { Control } from "./control.ts";
import { solveWithEdgePortals } from "./edge/solve.ts";
import type { Settings } from "./options.ts";
import { divideInstance, type Outcome } from "./outcome.ts";

const RELAXATIONS = ["edge-portals", "capped-tables", "screened-radii", "kept-tour"];
const ROUNDS_FOR_A_PIECE = 3;

/**
 * Theorem 1.3 with the program over candidate edges. No point is snapped. After dense splits, the
 * spliced tour of the pieces is where the rounds on the whole space start.
 */
export async function byEdgePortals(
  instance: Instance,
  settings: Settings,
  control: Control,
): Promise<Outcome> {
  const division = divideInstance(instance, settings, false);
  const isSplit = division.pieces.length > 1;
  const pieceTours = isSplit ? await solvePieces(instance, division, settings, control) : undefined;
  const start = pieceTours && joinTours(division, pieceTours).points;
  const run = await solveWithEdgePortals(instance, { ...settings, start }, control);
  const parameters = { portals: "edge", ...run.parameters };
  return { ...run, relaxations: RELAXATIONS, parameters, division, pieceTours };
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
    tours.push(closedTour((await solveWithEdgePortals(piece, options, quiet)).tour));
  }
  return tours;
}
