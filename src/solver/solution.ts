import { closedTour, type Tour, tourWeight } from "../graph/tour.ts";
import type { Instance } from "../metric/instance.ts";
import type { Point } from "../metric/metric.ts";
import { seededRandom } from "../metric/random.ts";
import { certify } from "./bound/ascent.ts";
import type { BoundStage } from "./bound/stage.ts";
import type { SolverDivision } from "./common/division.ts";
import { layOutInSteps } from "./common/layout.ts";
import { type Control, startControl } from "./control.ts";
import { inGrace } from "./first-steps.ts";
import type { Settings } from "./options.ts";

/** What every method hands back, for the result and the ledger. */
export interface Solution extends Pick<BoundStage, "certificate" | "treeWeight"> {
  readonly tour: readonly Point[];
  readonly rounds: number;
  readonly relaxations: readonly string[];
  /** How Theorem 1.3 divided the space, and the tour of each piece. */
  readonly division?: SolverDivision;
  readonly pieceTours?: readonly Tour[];
  /** The values of Lemma 3.2's program, added up over the pieces. */
  readonly programValue?: number;
  /** Whether the method was given up, so that the tour is not its own. */
  readonly isMakeshift?: boolean;
}

/** A bound for a method that finds none on its way. It leaves most of a time limit to the tour. */
export async function boundFirst(
  instance: Instance,
  { seed, signal, timeLimit = Infinity }: Settings,
  control: Control,
): Promise<BoundStage> {
  const { stopped } = startControl({ signal, timeLimit: timeLimit / 3 });
  const steps = layOutInSteps(instance.metric, 2, seededRandom(seed, "bound"));
  return certify(instance, await inGrace(steps, control), { ...control, stopped });
}

/** The length of a closed tour in the instance's own cost. */
export function costOf({ cost }: Instance, tour: readonly Point[]): number {
  return tourWeight(cost, closedTour(tour));
}
