import { Heap } from "../../../metric/heap.ts";
import { atLeast } from "../growth.ts";
import { HashChains, NO_STATE } from "./hash-chains.ts";
import type { Merge } from "./merge-tree.ts";
import type { Subproblem } from "./subproblem.ts";
import type { Tables } from "./tables.ts";

/**
 * Lists the pairs of states, one from each of two sibling clusters, that use the same edges between
 * them. The pair of least rank comes first, so the list can be cut off anywhere. Edge sets are
 * matched by their hashes here, and compared when the pair is spliced.
 */
export class Pairs {
  /** The present pair, and the rank of the state that it makes. */
  left = NO_STATE;
  right = NO_STATE;
  rank = 0;
  private readonly tables: Tables;
  private readonly subproblem: Subproblem;
  /** For each end of a joint, its edge's tag. It is 0 for a portal, so that sums need no test. */
  private readonly jointTag: Int32Array;
  /** For the left end of a joint, its edge's cost less the prices of both ends. */
  private readonly settlement: Float64Array;
  private readonly rightStates = new HashChains();
  /** The left states, by the rank of their next pair. */
  private readonly queue = new Heap();
  /** For each left state, its rank once its joints are settled, and its next partner. */
  private settled = new Float64Array(0);
  private partner = new Int32Array(0);
  private base = 0;

  constructor(subproblem: Subproblem, tables: Tables) {
    this.subproblem = subproblem;
    this.tables = tables;
    this.jointTag = new Int32Array(subproblem.pointAt.length);
    this.settlement = new Float64Array(subproblem.pointAt.length);
  }

  /** Starts on the tables of two siblings. */
  open({ left, right, joints }: Merge): void {
    const { jointTag, settlement, rightStates, queue } = this;
    const { tag, cost, price } = this.subproblem;
    const { first, start, ends, rank } = this.tables;
    // Once both its ends are in one cluster, an edge is paid for and its prices are refunded.
    for (const end of joints) {
      jointTag[end] = jointTag[end ^ 1] = tag[end];
      settlement[end] = cost[end >> 1] - price[end] - price[end ^ 1];
    }
    // File the right states under their joints, backwards, so that each chain begins with its best.
    rightStates.reset(first[right], first[right + 1] - first[right]);
    for (let state = first[right + 1] - 1; state >= first[right]; state--) {
      let hash = 0;
      for (let i = start[state], stop = start[state + 1]; i < stop; i++) hash ^= jointTag[ends[i]];
      rightStates.add(state, hash);
    }
    // Queue each left state with its best partner.
    const base = first[left];
    this.base = base;
    this.settled = atLeast(this.settled, first[left + 1] - base);
    this.partner = atLeast(this.partner, first[left + 1] - base);
    queue.clear();
    for (let state = base; state < first[left + 1]; state++) {
      let hash = 0;
      let settled = rank[state];
      for (let i = start[state], stop = start[state + 1]; i < stop; i++) {
        hash ^= jointTag[ends[i]];
        settled += settlement[ends[i]];
      }
      const partner = rightStates.first(hash);
      if (partner === NO_STATE) continue;
      this.settled[state - base] = settled;
      this.partner[state - base] = partner;
      queue.push(settled + rank[partner], state);
    }
  }

  /** Moves to the next pair, if there is one whose rank is at most `limit`. */
  advance(limit: number): boolean {
    const { queue, partner, base } = this;
    if (queue.size === 0 || queue.topKey > limit) return false;
    const left = queue.top;
    this.rank = queue.topKey;
    this.left = left;
    this.right = partner[left - base];
    const next = this.rightStates.next(this.right);
    partner[left - base] = next;
    if (next === NO_STATE) queue.pop();
    else queue.replaceTop(this.settled[left - base] + this.tables.rank[next], left);
    return true;
  }

  /** The rank of the state that a given pair makes, if it matches. */
  rankOf(left: number, right: number): number {
    return this.settled[left - this.base] + this.tables.rank[right];
  }
}
