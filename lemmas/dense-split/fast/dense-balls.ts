import { minimumSpanningTree, spanningWeight } from "../../../src/graph/spanning-tree.ts";
import { InputError } from "../../../src/metric/input-error.ts";
import { type Metric, nearest, type Point } from "../../../src/metric/metric.ts";
import { power } from "../../../src/metric/power.ts";
import { TOLERANCE } from "../../../src/metric/tolerance.ts";
import type { DenseBall } from "../split.ts";
import { suspectsIn } from "./suspects.ts";

/** What is known of one ball's spanning tree: at first nothing, then a bound, then its weight. */
interface Candidate extends DenseBall {
  readonly nearby: readonly Point[];
  known: "nothing" | "bound" | "weight";
  atMost: number;
}

/** Finds dense balls in a space from which points are being removed, and redoes little work. */
export class DenseBalls {
  /** The candidates of each level, lowest first. */
  private readonly levels = new Map<number, Candidate[]>();
  private readonly removed: Uint8Array;
  private readonly metric: Metric;
  private readonly s: number;
  private readonly q: number;
  private guide?: Guide;

  constructor(metric: Metric, s: number, q: number) {
    if (!(s > 1 && q > 0)) {
      throw new InputError(`Dense balls need s > 1 and q > 0, not s = ${s} and q = ${q}.`);
    }
    [this.metric, this.s, this.q] = [metric, s, q];
    this.removed = new Uint8Array(metric.size);
    for (const { level, centres, nearby } of suspectsIn(metric, s, q)) {
      const candidates = this.levels.get(level) ?? [];
      for (const centre of centres) {
        candidates.push({ level, centre, nearby, known: "nothing", atMost: Infinity });
      }
      this.levels.set(level, candidates);
    }
  }

  /** The heaviest ball of the lowest level that has a dense one, among the points that remain. */
  lowest(): DenseBall | undefined {
    for (const [level, candidates] of this.levels) {
      const threshold = 2 * this.q * power(this.s, level);
      const open = candidates.filter((ball) => ball.atMost > threshold);
      for (const ball of open) if (ball.known === "nothing") this.learn(ball);
      open.sort((one, other) => other.atMost - one.atMost);
      let dense: DenseBall | undefined;
      let heaviest = threshold;
      for (const ball of open) {
        if (ball.atMost <= heaviest) break;
        if (ball.known === "bound") this.learn(ball);
        if (ball.atMost > heaviest)
          [dense, heaviest] = [{ level, centre: ball.centre }, ball.atMost];
      }
      if (dense) return dense;
    }
    return undefined;
  }

  /** Removes points. A ball that loses some may get heavier, so it has to be weighed again. */
  remove(points: readonly Point[]): void {
    const { metric, removed } = this;
    const from = (x: Point): number => metric.distance(points[0], x);
    const spread = points.reduce((most, x) => Math.max(most, from(x)), 0);
    for (const x of points) removed[x] = 1;
    for (const [level, candidates] of this.levels) {
      const reach = (spread + 3 * power(this.s, level)) * (1 + TOLERANCE);
      const left = candidates.filter((ball) => !removed[ball.centre]);
      for (const ball of left) {
        if (ball.known === "nothing" || from(ball.centre) > reach) continue;
        [ball.known, ball.atMost] = ["nothing", Infinity];
      }
      this.levels.set(level, left);
    }
  }

  private learn(ball: Candidate): void {
    const { metric, removed } = this;
    const radius = 3 * power(this.s, ball.level);
    const points = ball.nearby.filter(
      (x) => !removed[x] && metric.distance(ball.centre, x) <= radius,
    );
    if (ball.known === "nothing" && points.length > SMALL_BALL) {
      this.guide ??= guideOf(metric);
      [ball.known, ball.atMost] = ["bound", guidedTreeWeight(metric, this.guide, points)];
    } else {
      [ball.known, ball.atMost] = ["weight", spanningWeight(metric, points)];
    }
  }
}

/** Up to this size, a ball's tree costs no more than a bound on it. */
const SMALL_BALL = 24;

/** The minimum spanning tree of the whole space, with each point's turn in Prim's order. */
interface Guide {
  readonly parent: Int32Array;
  readonly turn: Int32Array;
}

function guideOf(metric: Metric): Guide {
  const guide = { parent: new Int32Array(metric.size), turn: new Int32Array(metric.size) };
  minimumSpanningTree(metric).forEach(([parent, child], i) => {
    guide.parent[child] = parent;
    guide.turn[child] = i + 1;
  });
  return guide;
}

/** A nearly minimum spanning tree: the guide's edges, mended where they leave `points`. */
function guidedTreeWeight(metric: Metric, { parent, turn }: Guide, points: Point[]): number {
  const inside = new Uint8Array(metric.size);
  const joined: Point[] = [];
  let total = 0;
  for (const x of points.sort((y, z) => turn[y] - turn[z])) {
    if (joined.length > 0) {
      total += metric.distance(x, inside[parent[x]] ? parent[x] : nearest(metric, x, joined));
    }
    inside[x] = 1;
    joined.push(x);
  }
  return total;
}
