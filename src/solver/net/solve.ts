import { type Division, joinTours, type Piece } from "../../../lemmas/theorem/divide.ts";
import { closedTour, type Tour } from "../../graph/tour.ts";
import type { Instance } from "../../metric/instance.ts";
import { inUnitsOf, type Metric, type Point, subspace } from "../../metric/metric.ts";
import type { BoundStage } from "../bound/stage.ts";
import { divideInstance, type SolverDivision } from "../common/division.ts";
import type { Control } from "../control.ts";
import { GivenUp } from "../first-steps.ts";
import { makeshift } from "../makeshift.ts";
import type { Settings } from "../options.ts";
import { boundFirst, costOf, type Solution } from "../solution.ts";
import { solvePiece } from "./piece.ts";
import { usualRounds } from "./rounds.ts";

/** Snapping takes quadratic time, and only the proof needs it. */
const MOST_POINTS_TO_SNAP = 5000;

/** `within` may be out of reach, so it buys only this many times the usual rounds. */
const EFFORT_FOR_A_GOAL = 8;

/** Theorem 1.3, with Lemma 3.2's program on each sparse piece. */
export async function byNetPortals(
  instance: Instance,
  settings: Settings,
  control: Control,
): Promise<Solution> {
  const snap = instance.metric.size <= MOST_POINTS_TO_SNAP;
  const division = await divideInstance(instance, settings, snap, control);
  const bound = await boundFirst(instance, settings, control);
  try {
    return await solvePieces(instance, division, bound, settings, control);
  } catch (error) {
    if (error instanceof GivenUp) return { ...makeshift(instance), ...bound };
    throw error;
  }
}

async function solvePieces(
  instance: Instance,
  division: SolverDivision,
  bound: BoundStage,
  settings: Settings,
  control: Control,
): Promise<Solution> {
  const { lowerBound } = bound.certificate;

  // Only without splits is a piece's tour a tour of the instance, to be reported and judged.
  const isWhole = division.pieces.length === 1;
  let [round, isGoodEnough] = [0, false];
  const onRound = (tour: readonly Point[]): void => {
    if (!isWhole) return;
    const length = costOf(instance, joinTours(division, [closedTour(tour)]).points);
    isGoodEnough = length <= (1 + (settings.within ?? 0)) * lowerBound;
    control.report({ round: ++round, length, lowerBound });
  };
  const watched: Control = { ...control, stopped: () => isGoodEnough || control.stopped() };
  const rounds = isWhole ? roundsFor(settings) : settings.rounds;

  const pieceTours: Tour[] = [];
  // A piece that is stopped before its first tour is finished in haste, with every relaxation.
  const relaxations = new Set<string>();
  let [programValue, mostRounds] = [0, 0];
  for (const piece of division.pieces) {
    const space = { metric: piece.metric, cost: costOn(piece, instance, division) };
    const solved = await solvePiece(space, { ...settings, rounds }, watched, onRound);
    pieceTours.push(closedTour(solved.tour));
    for (const name of solved.relaxations) relaxations.add(name);
    programValue += solved.value;
    mostRounds = Math.max(mostRounds, solved.rounds);
  }
  return {
    ...bound,
    tour: joinTours(division, pieceTours).points,
    rounds: mostRounds,
    relaxations: [...relaxations],
    division,
    pieceTours,
    programValue,
  };
}

/** A piece's costs in its own unit, unless they are its distances but for rounding. */
function costOn(piece: Piece, instance: Instance, { normalisation }: Division): Metric {
  if (instance.cost === instance.metric || instance.rounding > 0) return piece.metric;
  return inUnitsOf(subspace(instance.cost, piece.points), normalisation?.unit ?? 1);
}

/** How many rounds the whole space gets. A time limit or a goal buys more than the usual. */
function roundsFor(settings: Settings): number {
  const { rounds, timeLimit, within } = settings;
  if (rounds !== undefined) return rounds;
  if (timeLimit !== undefined) return Infinity;
  return (within === undefined ? 1 : EFFORT_FOR_A_GOAL) * usualRounds(settings);
}
