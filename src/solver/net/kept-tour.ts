import { merge } from "../../../lemmas/dynamic-program/fast/merge.ts";
import { type Part, pathsOf, type State } from "../../../lemmas/dynamic-program/fast/state.ts";
import {
  Draft,
  endsIn,
  KEEP_ALL,
  type Ranking,
  type Table,
} from "../../../lemmas/dynamic-program/fast/table.ts";
import type { Metric, Point } from "../../metric/metric.ts";
import { complete } from "../../metric/steps.ts";
import { TOLERANCE } from "../../metric/tolerance.ts";

/** A segment of the tour, by the positions of its first and last points, which may wrap round. */
type Segment = [first: number, last: number];

const BEST_CYCLE: Ranking = { ...KEEP_ALL, patience: 1000 };

/**
 * The best tour so far. A part cuts it into paths inside, which are a state of the part, and paths
 * outside, which are a state of everything else. So it can take part in the program's merges.
 */
export class KeptTour {
  order: readonly Point[] = [];
  private readonly metric: Metric;
  private readonly positionOf: Int32Array;
  /** The length of the tour up to each position, and then of all of it. */
  private readonly lengthTo: Float64Array;

  constructor(metric: Metric, order: readonly Point[]) {
    this.metric = metric;
    this.positionOf = new Int32Array(metric.size);
    this.lengthTo = new Float64Array(metric.size + 1);
    this.adopt(order);
  }

  /**
   * Merges a part's table with the tour's state outside the part, as the root merges its halves,
   * and keeps the cycle if it is shorter.
   *
   * @returns The table, with the tour's own state added if it is light enough.
   */
  exchange(part: Part, table: Table): Table {
    const n = this.metric.size;
    if (part.points.length === 1 || part.points.length === n) return table;
    const inside = this.segmentsIn(part);
    const paths = inside.length;
    if (paths >= table.length) return table;

    const gaps = inside.map(([, last], i): Segment => {
      const [next] = inside[(i + 1) % paths];
      return [(last + 1) % n, (next + n - 1) % n];
    });
    const outside: Table = [...Array(paths).fill([]), [this.stateOf(gaps)]];
    const draft = new Draft(endsIn(table, outside), BEST_CYCLE);
    // The tour itself is the cycle to beat.
    draft.row(0).limit = this.lengthTo[n] * (1 - TOLERANCE);
    complete(merge(this.metric, [table, outside], draft, 0));
    const [shorter] = draft.row(0).states;
    if (shorter) {
      this.adopt(pathsOf(shorter)[0]);
      return table;
    }
    return table.with(paths, [...table[paths], this.stateOf(inside)]);
  }

  private adopt(order: readonly Point[]): void {
    this.order = order;
    order.forEach((x, i) => {
      this.positionOf[x] = i;
      const step = this.metric.distance(x, order[(i + 1) % order.length]);
      this.lengthTo[i + 1] = this.lengthTo[i] + step;
    });
  }

  /** The segments of the tour that lie in a part, in the order of the tour. */
  private segmentsIn({ points }: Part): Segment[] {
    const segments: Segment[] = [];
    for (const position of Int32Array.from(points, (x) => this.positionOf[x]).sort()) {
      const current = segments.at(-1);
      if (current?.[1] === position - 1) current[1] = position;
      else segments.push([position, position]);
    }
    const [first, last] = [segments[0], segments[segments.length - 1]];
    if (first[0] > 0 || last[1] < this.metric.size - 1) return segments;
    return [[last[0], first[1]], ...segments.slice(1, -1)];
  }

  private stateOf(segments: readonly Segment[]): State {
    const { order, lengthTo } = this;
    let cost = 0;
    for (const [first, last] of segments) {
      cost += lengthTo[last] - lengthTo[first] + (last < first ? lengthTo[order.length] : 0);
    }
    const ends = segments.flat().map((position) => order[position]);
    // The paths are seldom asked for, and may be nearly the whole tour.
    const paths = (): Point[][] =>
      segments.map(([first, last]) =>
        first <= last
          ? order.slice(first, last + 1)
          : order.slice(first).concat(order.slice(0, last + 1)),
      );
    return { ends, cost, origin: { kind: "given", paths } };
  }
}
