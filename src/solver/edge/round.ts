import { type Edge, weight } from "../../graph/tour.ts";
import type { Point } from "../../metric/metric.ts";
import { shuffled } from "../../metric/random.ts";
import type { Control } from "../control.ts";
import type { Layout } from "../layout.ts";
import { randomPartition } from "./clusters.ts";
import { type Cutting, cutPiece, type Scene } from "./cut.ts";
import { awakePoints, forks } from "./focus.ts";
import type { Answer } from "./piece.ts";
import type { Pass } from "./plans.ts";
import { regionsOf } from "./regions.ts";
import type { Workers } from "./workers.ts";

/** What a round works on, and with what. */
export interface Round extends Omit<Scene, "centres" | "pass"> {
  readonly layout: Layout;
  readonly guesses: number;
  readonly passes: readonly Pass[];
  readonly workers: Workers;
  readonly control: Control;
}

/** How many pieces are under way at once. It is fixed, so that threads cannot affect the tour. */
const UNDER_WAY = 4;
/** What it takes to prepare a point of a piece, and to try a point on a ball, in pairs of states. */
const WORK_PER_POINT = 30;
const WORK_PER_BALL = 0.3;

/**
 * Draws a fresh random clustering, and improves the tour in place by the dynamic program on it.
 * Unless a pass is steered, the tour never gets longer.
 *
 * @returns The work done.
 */
export async function runRound(round: Round): Promise<number> {
  const { layout, tour, guesses, random, control } = round;
  const centres: Point[][] = [];
  let work = tour.order.length;
  for (const reach of layout.reaches.slice(0, -1)) {
    await control.pause();
    if (control.stopped()) return work;
    centres.push(randomPartition(layout, centres.length, tour, guesses, random));
    for (const near of reach) work += WORK_PER_BALL * near.length;
  }
  for (const pass of round.passes) {
    if (!control.stopped()) work += await runPass({ ...round, centres, pass });
  }
  return work;
}

/** Solves the regions in turn. Each is cut from the tour as the answers so far have left it. */
async function runPass(scene: Round & Scene): Promise<number> {
  const { tour, graph, cost, centres, pass, random, workers, control } = scene;
  const awake =
    pass.newCandidates > 0
      ? awakePoints(tour, graph, cost, pass.share, random)
      : forks(tour, graph);
  const waiting = shuffled(random, regionsOf(centres, graph, tour, awake, pass.regionSize));
  const underWay: { cutting: Cutting; answer: Promise<Answer> }[] = [];
  let work = 0;
  while (waiting.length + underWay.length > 0) {
    await control.pause();
    if (control.stopped()) break;
    const region = underWay.length < UNDER_WAY ? waiting.pop() : undefined;
    if (region) {
      const cutting = cutPiece(region, scene);
      if (cutting) underWay.push({ cutting, answer: workers.solve(cutting.piece) });
    } else {
      const [{ cutting, answer }] = underWay.splice(0, 1);
      const solved = await answer;
      work += solved.work + WORK_PER_POINT * cutting.points.length;
      // Two answers that are each sound can, rarely, split the tour together. The later is redone.
      if (!pasteBack(cutting, solved, scene)) waiting.push([...cutting.points]);
    }
  }
  return work;
}

/** Makes an answer's changes to the tour. Returns false if they no longer leave one cycle. */
function pasteBack({ piece, points }: Cutting, answer: Answer, scene: Scene): boolean {
  const { tour, cost, pass } = scene;
  const { size, pointAt } = piece;
  const edgeOf = (edge: number): Edge => [points[pointAt[2 * edge]], points[pointAt[2 * edge + 1]]];
  const used = new Set(answer.edges);
  const removed = [...points.keys()].filter((edge) => !used.has(edge)).map(edgeOf);
  const added = [...used].filter((edge) => edge >= size).map(edgeOf);
  // Ranks are rounded, so the true costs have the last word.
  if (!pass.steering && weight(cost, added) > weight(cost, removed)) return true;
  return tour.exchange(removed, added);
}
