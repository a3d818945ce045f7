import { type Edge, weight } from "../../graph/tour.ts";
import type { Point } from "../../metric/metric.ts";
import { shuffled } from "../../metric/random.ts";
import type { NetLayout } from "../common/layout.ts";
import type { Control } from "../control.ts";
import { activePoints, branchPoints } from "./active.ts";
import { randomPartition } from "./clusters.ts";
import { type CutOut, cutOut, type PassContext } from "./cut.ts";
import type { Pass } from "./plans.ts";
import type { Answer, Workers } from "./program/subproblem.ts";
import { regionsOf } from "./regions.ts";

/** What a round works on, and with what. */
export interface EdgeRound extends Omit<PassContext, "centres" | "pass"> {
  readonly layout: NetLayout;
  readonly passes: readonly Pass[];
  readonly workers: Workers;
  readonly control: Control;
}

/** How many subproblems are under way at once. It is fixed, so threads cannot affect the tour. */
const UNDER_WAY = 4;
/** What it takes to cut a point out, and to try a point on a ball, in pairs of states. */
const WORK_PER_POINT = 30;
const WORK_PER_BALL = 0.3;

/**
 * Draws a fresh random clustering, and improves the tour in place by the dynamic program on it.
 * Unless a pass is perturbed, the tour never gets longer.
 *
 * @returns The work done.
 */
export async function runEdgeRound(round: EdgeRound): Promise<number> {
  const { layout, tour, settings, random, control } = round;
  const { guesses, ablation } = settings;
  const centres: Point[][] = [];
  let work = tour.order.length;
  for (const reach of layout.reaches.slice(0, -1)) {
    await control.pause();
    if (control.stopped()) return work;
    centres.push(
      randomPartition(layout, centres.length, tour, guesses, random, ablation?.dimension),
    );
    for (const near of reach) work += WORK_PER_BALL * near.length;
  }
  for (const pass of round.passes) {
    if (!control.stopped()) work += await runPass({ ...round, centres, pass });
  }
  return work;
}

/** Solves the regions in turn. Each is cut from the tour as the answers so far have left it. */
async function runPass(context: EdgeRound & PassContext): Promise<number> {
  const { tour, graph, cost, centres, pass, settings, random, workers, control } = context;
  const active =
    pass.newCandidates > 0
      ? activePoints(tour, graph, cost, pass.share, random)
      : branchPoints(tour, graph);
  const regions =
    settings.ablation?.regions?.(graph, tour, active, pass.regionSize, random) ??
    regionsOf(centres, graph, tour, active, pass.regionSize);
  const waiting = shuffled(random, regions);
  const underWay: { cut: CutOut; answer: Promise<Answer> }[] = [];
  let work = 0;
  while (waiting.length + underWay.length > 0) {
    await control.pause();
    if (control.stopped()) break;
    const region = underWay.length < UNDER_WAY ? waiting.pop() : undefined;
    if (region) {
      const cut = cutOut(region, context);
      if (cut) underWay.push({ cut, answer: workers.solve(cut.subproblem) });
    } else {
      const [{ cut, answer }] = underWay.splice(0, 1);
      const solved = await answer;
      work += solved.work + WORK_PER_POINT * cut.points.length;
      // Two answers that are each sound can, rarely, split the tour together. The later is redone.
      if (!pasteBack(cut, solved, context)) waiting.push([...cut.points]);
    }
  }
  return work;
}

/** Makes an answer's changes to the tour. Returns false if they no longer leave one cycle. */
function pasteBack({ subproblem, points }: CutOut, answer: Answer, context: PassContext): boolean {
  const { tour, cost, pass } = context;
  const { size, pointAt } = subproblem;
  const edgeOf = (edge: number): Edge => [points[pointAt[2 * edge]], points[pointAt[2 * edge + 1]]];
  const used = new Set(answer.edges);
  const removed = [...points.keys()].filter((edge) => !used.has(edge)).map(edgeOf);
  const added = [...used].filter((edge) => edge >= size).map(edgeOf);
  // Ranks are rounded, so the true costs have the last word.
  if (!pass.perturbation && weight(cost, added) > weight(cost, removed)) return true;
  return tour.exchange(removed, added);
}
