import { joinTours } from "../../lemmas/theorem/join.ts";
import { closedTour } from "../graph/tour.ts";
import type { Instance } from "../metric/instance.ts";
import { subspace } from "../metric/metric.ts";
import type { Control } from "./control.ts";
import { type EdgeRun, solveWithEdgePortals } from "./edge/solve.ts";
import type { Settings } from "./options.ts";
import { boundFirst, divideInstance, type Outcome } from "./outcome.ts";

const RELAXATIONS = ["edge-portals", "capped-tables", "kept-tour"];

/** Theorem 1.3, with the program over candidate edges on each sparse piece. No point is snapped. */
export async function byEdgePortals(
  instance: Instance,
  settings: Settings,
  control: Control,
): Promise<Outcome> {
  const division = divideInstance(instance, settings, false);
  if (division.pieces.length === 1) {
    return outcomeOf(await solveWithEdgePortals(instance, settings, control));
  }

  // A piece's bound and length say nothing of the whole, so pieces neither report nor stop early.
  const bound = await boundFirst(instance, settings);
  const forPieces = { ...settings, within: undefined, timeLimit: undefined };
  const quiet: Control = { ...control, report: () => {} };
  const runs: EdgeRun[] = [];
  for (const { points, metric } of division.pieces) {
    const piece = { ...instance, metric, cost: subspace(instance.cost, points) };
    runs.push(await solveWithEdgePortals(piece, forPieces, quiet));
  }
  const pieceTours = runs.map(({ tour }) => closedTour(tour));
  const longest = runs.reduce((best, run) => (run.rounds > best.rounds ? run : best));
  const tour = joinTours(division, pieceTours).points;
  return { ...outcomeOf(longest), ...bound, tour, division, pieceTours };
}

function outcomeOf(run: EdgeRun): Outcome {
  return { ...run, relaxations: RELAXATIONS, parameters: { portals: "edge", ...run.parameters } };
}
