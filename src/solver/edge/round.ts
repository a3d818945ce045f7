import { type Edge, weight } from "../../graph/tour.ts";
import type { Point } from "../../metric/metric.ts";
import type { Random } from "../../metric/random.ts";
import { shuffled } from "../../metric/random.ts";
import type { Control } from "../control.ts";
import type { Layout } from "../layout.ts";
import { randomPartition } from "./clusters.ts";
import { type Cutting, cutPiece, type Setting } from "./cut.ts";
import type { Cycle } from "./cycle.ts";
import type { Answer } from "./piece.ts";
import { regionsOf } from "./regions.ts";
import { T } from "./tune.ts";
import type { Workers } from "./workers.ts";

export interface Round extends Setting {
  readonly layout: Layout;
  readonly guesses: number;
  readonly regionSize: number;
}

export async function runRound(
  tour: Cycle,
  round: Round,
  random: Random,
  workers: Workers,
  control: Control,
): Promise<number> {
  const centres: Point[][] = [];
  for (let level = 0; level < round.layout.hierarchy.nets.length - 1; level++) {
    await control.pause();
    if (control.stopped()) return 0;
    centres.push(randomPartition(round.layout, level, tour, round.guesses, random));
  }
  const waiting = shuffled(random, regionsOf(centres, round.graph, tour, round.regionSize));
  const local = new Int32Array(tour.order.length).fill(-1);
  const underWay: { region: Point[]; cutting: Cutting; answer: Promise<Answer> }[] = [];
  let work = 0;
  while (waiting.length + underWay.length > 0) {
    await control.pause();
    if (control.stopped()) break;
    const region = underWay.length < T.lag ? waiting.pop() : undefined;
    if (region) {
      const cutting = cutPiece(region, tour, centres, round, random, local);
      if (cutting) underWay.push({ region, cutting, answer: workers.solve(cutting.piece) });
    } else {
      const [oldest] = underWay.splice(0, 1);
      const answer = await oldest.answer;
      work += answer.work;
      T.pieces++;
      const [removed, added] = changes(oldest.cutting, answer);
      if (weight(round.cost, added) > weight(round.cost, removed)) continue;
      if (!tour.exchange(removed, added)) {
        waiting.push(oldest.region);
        T.conflicts++;
      }
    }
  }
  return work;
}

function changes({ piece, points }: Cutting, answer: Answer): [Edge[], Edge[]] {
  const edgeOf = (e: number): Edge => [
    points[piece.pointAt[2 * e]],
    points[piece.pointAt[2 * e + 1]],
  ];
  const kept = new Set(answer.edges);
  const removed = [...points.keys()].filter((e) => !kept.has(e));
  const added = [...kept].filter((e) => e >= piece.size);
  return [removed.map(edgeOf), added.map(edgeOf)];
}
