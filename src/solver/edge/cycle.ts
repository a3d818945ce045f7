import type { Edge } from "../../graph/tour.ts";
import type { Metric, Point } from "../../metric/metric.ts";

/** A tour that visits each point once, in a form that is quick to read and to rewire. */
export class Cycle {
  /** The points, in the order of their visits. */
  readonly order: Int32Array;
  /** For each point, its position in `order`. */
  readonly place: Int32Array;

  constructor(order: ArrayLike<Point>) {
    this.order = Int32Array.from(order);
    this.place = new Int32Array(order.length);
    for (let i = 0; i < order.length; i++) this.place[order[i]] = i;
  }

  next(x: Point): Point {
    const i = this.place[x] + 1;
    return this.order[i < this.order.length ? i : 0];
  }

  previous(x: Point): Point {
    return this.order[(this.place[x] || this.order.length) - 1];
  }

  /** Whether x and y are neighbours on the tour. */
  joins(x: Point, y: Point): boolean {
    return this.next(x) === y || this.next(y) === x;
  }

  length(cost: Metric): number {
    return this.order.reduce((sum, x) => sum + cost.distance(x, this.next(x)), 0);
  }

  /**
   * Swaps some of the tour's edges for as many others on the same points. If the outcome would be
   * several cycles, it changes nothing and returns false.
   */
  exchange(removed: readonly Edge[], added: readonly Edge[]): boolean {
    if (removed.length === 0) return true;
    const { order, place } = this;
    const n = order.length;
    // Segment j runs from just after cut j up to cut j + 1. Its tips are numbered 2j and 2j + 1.
    const cuts = removed.map(([x, y]) => place[this.next(x) === y ? x : y]).sort((a, b) => a - b);
    cuts.push(cuts[0] + n);
    const tips = removed.flatMap((_, j) => [order[(cuts[j] + 1) % n], order[cuts[j + 1] % n]]);
    const linked = linkTips(tips, added);

    // The longest stretch stays where it is, so the time spent depends on the rest alone.
    const sizeOf = (j: number): number => cuts[j + 1] - cuts[j];
    const longest = removed.reduce((best, _, j) => (sizeOf(j) > sizeOf(best) ? j : best), 0);
    const rest = new Int32Array(n - sizeOf(longest));
    let count = 0;
    for (let tip = linked[2 * longest + 1]; tip !== 2 * longest; tip = linked[tip ^ 1]) {
      const j = tip >> 1;
      const [first, step] = tip === 2 * j ? [cuts[j] + 1, 1] : [cuts[j + 1], -1];
      for (let i = 0; i < sizeOf(j); i++) rest[count++] = order[(first + step * i) % n];
    }
    if (count < rest.length) return false;

    for (let i = 0; i < count; i++) {
      const at = (cuts[longest + 1] + 1 + i) % n;
      order[at] = rest[i];
      place[rest[i]] = at;
    }
    return true;
  }
}

/** For each tip, the tip to which a new edge ties it. A stretch of one point has two tips there. */
function linkTips(tips: readonly Point[], added: readonly Edge[]): Int32Array {
  const loose = new Map(tips.map((x, tip) => [x, tip]));
  const take = (x: Point): number => {
    const tip = loose.get(x) as number;
    loose.set(x, tip ^ 1);
    return tip;
  };
  const linked = new Int32Array(tips.length);
  for (const [x, y] of added) {
    const [a, b] = [take(x), take(y)];
    linked[a] = b;
    linked[b] = a;
  }
  return linked;
}
