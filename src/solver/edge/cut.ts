import type { Metric, Point } from "../../metric/metric.ts";
import type { Random } from "../../metric/random.ts";
import { type Centres, meetingLevel } from "./clusters.ts";
import type { Cycle } from "./cycle.ts";
import { beliefIn, type Graph } from "./graph.ts";
import type { Caps, Piece } from "./piece.ts";
import { T } from "./tune.ts";

export interface Ranking {
  readonly loyalty: number;
  readonly trust: number;
  readonly ceiling: number;
}

export interface Setting {
  readonly cost: Metric;
  readonly penalties: Float64Array;
  readonly graph: Graph;
  readonly ranking: Ranking;
  readonly caps: Caps;
}

export interface Cutting {
  readonly piece: Piece;
  readonly points: readonly Point[];
}

export function cutPiece(
  region: readonly Point[],
  tour: Cycle,
  centres: Centres,
  setting: Setting,
  random: Random,
  local: Int32Array,
): Cutting | undefined {
  const { graph, penalties, ranking } = setting;
  const { start, neighbour } = graph;
  for (const x of region) local[x] = 0;
  const hasChoice = (x: Point): boolean => {
    if (local[tour.next(x)] < 0 && local[tour.previous(x)] < 0) return false;
    for (let i = start[x]; i < start[x + 1]; i++) {
      if (local[neighbour[i]] >= 0 && !tour.joins(x, neighbour[i])) return true;
    }
    return false;
  };
  let points = region;
  for (let before = Infinity; points.length < before; ) {
    before = points.length;
    points = points.filter((x) => {
      if (!hasChoice(x)) local[x] = -1;
      return local[x] === 0;
    });
  }
  points = points.toSorted((x, y) => tour.place[x] - tour.place[y]);
  const size = points.length;
  points.forEach((x, i) => {
    local[x] = i;
  });
  const ends: number[] = [];
  const beliefs: number[] = [];
  for (let i = 0; i < size; i++) {
    ends.push(i, (i + 1) % size);
    beliefs.push(beliefIn(graph, points[i], points[(i + 1) % size]));
  }
  points.forEach((x, i) => {
    for (let k = start[x]; k < start[x + 1]; k++) {
      const j = local[neighbour[k]];
      if (j > i + 1 && j - i < size - 1) {
        ends.push(i, j);
        beliefs.push(graph.belief[k]);
      }
    }
  });
  for (const x of points) local[x] = -1;
  const m = beliefs.length;
  if (m === size) return undefined;
  const pointAt = Int32Array.from(ends);
  const fixed = new Uint8Array(m);
  const level = new Int32Array(m);
  const cost = new Float64Array(m);
  const price = new Float64Array(2 * m);
  const cheapest = new Float64Array(size).fill(Infinity);
  const lengths: number[] = [];
  for (let e = 0; e < m; e++) {
    const x = points[pointAt[2 * e]],
      y = points[pointAt[2 * e + 1]];
    level[e] = meetingLevel(centres, x, y);
    if (e < size && tour.next(x) !== y) {
      fixed[e] = 1;
      continue;
    }
    const d = setting.cost.distance(x, y);
    if (e < size) lengths.push(d);
    cost[e] = d + penalties[x] + penalties[y];
    for (const end of [2 * e, 2 * e + 1])
      cheapest[pointAt[end]] = Math.min(cheapest[pointAt[end]], cost[e]);
  }
  let unit = lengths.reduce((a, b) => a + b, 0) / lengths.length;
  if (T.unit === 1) unit = (lengths.reduce((a, b) => a + Math.sqrt(b), 0) / lengths.length) ** 2;
  if (T.unit === 2) unit = T.globalUnit;
  for (let end = 0; end < 2 * m; end++) {
    const e = end >> 1;
    if (fixed[e]) continue;
    price[end] =
      Math.min(cost[e], cheapest[pointAt[end]] + ranking.ceiling * unit) / 2 +
      unit * (ranking.loyalty * (e < size ? -1 : 1) + ranking.trust * (1 - 2 * beliefs[e]));
  }
  const tag = pointAt.map(() => (random() * 2 ** 32) | 1);
  const caps = { ...setting.caps, slack: setting.caps.slack * unit };
  return { points, piece: { size, pointAt, fixed, level, cost, price, tag, caps } };
}
