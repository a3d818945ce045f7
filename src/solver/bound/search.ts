import type { Point } from "../../metric/metric.ts";
import type { NetNode, NetTree } from "./net-tree.ts";
import type { Bottleneck } from "./sparse-tree.ts";

/** What a search ranks edges by: `costWeight`·cost(x, y) + π(x) + π(y) − β(x, y). */
export interface Ranking {
  readonly costWeight: number;
  readonly penalties: Float64Array;
  readonly bottleneck: Bottleneck;
}

/** Branch and bound over the net tree, for the best few edges at one point after another. */
export class Search {
  /** The other ends of the best edges, best first. A place that stayed empty holds −1. */
  readonly found: Int32Array;
  /** How many distances all queries so far have taken. */
  work = 0;
  private readonly scores: Float64Array;
  private readonly tree: NetTree;
  private readonly ranking: Ranking;
  /** Per node, over its points y: the least π(y). */
  private readonly leastPenalties: Float64Array;
  /** The most `costWeight`·d(centre, y) − π(y), and the most β(centre, y). */
  private readonly reaches: Float64Array;
  private readonly bottlenecks: Float64Array;
  /** The nodes still to visit, each with the least score that one of its points could have. */
  private readonly pending: NetNode[] = [];
  private readonly floors: Float64Array;

  /** Prepares to find `width` edges per point. */
  constructor(tree: NetTree, ranking: Ranking, width: number) {
    this.tree = tree;
    this.ranking = ranking;
    this.found = new Int32Array(width);
    this.scores = new Float64Array(width);
    const perNode = (initial: number): Float64Array =>
      new Float64Array(tree.nodes.length).fill(initial);
    this.leastPenalties = perNode(Infinity);
    this.reaches = perNode(-Infinity);
    this.bottlenecks = perNode(-Infinity);
    this.floors = perNode(0);
    for (const node of tree.nodes) this.summarise(node);
  }

  /**
   * Fills `found` with the best edges at x that score below `limit`.
   *
   * @param patience - After this many distances, settle for the best so far.
   */
  query(x: Point, limit: number, patience = Infinity): void {
    const { found, scores, pending, floors } = this;
    const last = found.length - 1;
    const deadline = this.work + patience;
    found.fill(-1);
    scores.fill(limit);
    pending.length = 0;
    for (let node: NetNode | undefined = this.tree.nodes[0]; node; node = pending.pop()) {
      if (node.id > 0 && floors[node.id] >= scores[last]) continue;
      if (this.work > deadline && found[last] >= 0) return;
      if (node.children.length === 0) this.tryPoints(x, node);
      else this.schedule(x, node.children);
    }
  }

  /** Like `query`, by trying every point. This needs no triangle inequality. */
  scan(x: Point, limit: number): void {
    this.found.fill(-1);
    this.scores.fill(limit);
    this.tryPoints(x, this.tree.nodes[0]);
  }

  private tryPoints(x: Point, { start, end }: NetNode): void {
    const { found, scores } = this;
    const { order, instance } = this.tree;
    const { costWeight, penalties, bottleneck } = this.ranking;
    const last = found.length - 1;
    for (let i = start; i < end; i++) {
      const y = order[i];
      if (y === x) continue;
      const price = costWeight * instance.cost.distance(x, y) + penalties[x] + penalties[y];
      const score = price - bottleneck(x, y);
      if (score >= scores[last]) continue;
      let place = last;
      for (; place > 0 && scores[place - 1] > score; place--) {
        scores[place] = scores[place - 1];
        found[place] = found[place - 1];
      }
      scores[place] = score;
      found[place] = y;
    }
    this.work += end - start;
  }

  /** Stacks the nodes that may hold a better edge, with the most promising on top. */
  private schedule(x: Point, nodes: readonly NetNode[]): void {
    const { pending, floors } = this;
    const bottom = pending.length;
    for (const node of nodes) {
      const floor = this.floorOf(x, node);
      if (floor >= this.scores[this.scores.length - 1]) continue;
      floors[node.id] = floor;
      let place = pending.push(node) - 1;
      for (; place > bottom && floors[pending[place - 1].id] < floor; place--) {
        pending[place] = pending[place - 1];
      }
      pending[place] = node;
    }
    this.work += nodes.length;
  }

  /**
   * No edge from x into the node scores less than this, because
   * cost(x, y) ≥ d(x, centre) − d(centre, y) − rounding and β(x, y) ≤ max(β(x, centre), β(centre, y)).
   */
  private floorOf(x: Point, { id, centre }: NetNode): number {
    const { metric, rounding } = this.tree.instance;
    const { costWeight, penalties, bottleneck } = this.ranking;
    const toCentre = metric.distance(x, centre) - rounding;
    // No cost is negative: that is what prunes a heap of duplicates.
    const least = Math.max(costWeight * toCentre - this.reaches[id], this.leastPenalties[id]);
    return least + penalties[x] - Math.max(bottleneck(x, centre), this.bottlenecks[id]);
  }

  private summarise({ id, centre, start, end }: NetNode): void {
    const { order, instance } = this.tree;
    const { costWeight, penalties, bottleneck } = this.ranking;
    for (let i = start; i < end; i++) {
      const y = order[i];
      const reach = costWeight * instance.metric.distance(centre, y) - penalties[y];
      this.reaches[id] = Math.max(this.reaches[id], reach);
      this.leastPenalties[id] = Math.min(this.leastPenalties[id], penalties[y]);
      this.bottlenecks[id] = Math.max(this.bottlenecks[id], bottleneck(centre, y));
    }
  }
}
