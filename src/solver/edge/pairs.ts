import { Heap } from "../../graph/heap.ts";
import { Chains, NONE } from "./chains.ts";
import type { End, Piece } from "./piece.ts";
import { atLeast, type States, type Table } from "./states.ts";

/**
 * Lists the pairs of states, one from each of two sibling clusters, that use the same edges between
 * them. The pair of least rank comes first, so the list can be cut off anywhere. Edge sets are
 * matched by their hashes here, and compared when the pair is spliced.
 */
export class Pairs {
  /** The present pair, and the rank of the state that it makes. */
  left = NONE;
  right = NONE;
  rank = 0;
  private readonly states: States;
  private readonly piece: Piece;
  /** For each end of a joint, its edge's tag. It is 0 for a portal, so that sums need no test. */
  private readonly jointTag: Int32Array;
  /** For the left end of a joint, its edge's cost less the prices of both ends. */
  private readonly settlement: Float64Array;
  private readonly rightStates = new Chains();
  /** The left states, by the rank of their next pair. */
  private readonly queue = new Heap();
  /** For each left state, its rank once its joints are settled, and its next partner. */
  private settled = new Float64Array(0);
  private partner = new Int32Array(0);
  private base = 0;

  constructor(piece: Piece, states: States) {
    this.piece = piece;
    this.states = states;
    this.jointTag = new Int32Array(piece.pointAt.length);
    this.settlement = new Float64Array(piece.pointAt.length);
  }

  /** Starts on two tables, whose clusters are linked by `joints`. */
  open(left: Table, right: Table, joints: readonly End[]): void {
    const { jointTag, settlement, rightStates, queue } = this;
    const { tag, cost, price } = this.piece;
    const { start, ends, rank } = this.states;
    // Once both its ends are in one cluster, an edge is paid for and its prices are refunded.
    for (const end of joints) {
      jointTag[end] = jointTag[end ^ 1] = tag[end];
      settlement[end] = cost[end >> 1] - price[end] - price[end ^ 1];
    }
    // File the right states under their joints, backwards, so that each chain begins with its best.
    rightStates.reset(right.first, right.last - right.first);
    for (let state = right.last - 1; state >= right.first; state--) {
      let hash = 0;
      for (let i = start[state], stop = start[state + 1]; i < stop; i++) hash ^= jointTag[ends[i]];
      rightStates.add(state, hash);
    }
    // Queue each left state with its best partner.
    this.base = left.first;
    this.settled = atLeast(this.settled, left.last - left.first);
    this.partner = atLeast(this.partner, left.last - left.first);
    queue.clear();
    for (let state = left.first; state < left.last; state++) {
      let hash = 0;
      let settled = rank[state];
      for (let i = start[state], stop = start[state + 1]; i < stop; i++) {
        hash ^= jointTag[ends[i]];
        settled += settlement[ends[i]];
      }
      const partner = rightStates.first(hash);
      if (partner === NONE) continue;
      this.settled[state - left.first] = settled;
      this.partner[state - left.first] = partner;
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
    if (next === NONE) queue.pop();
    else queue.replaceTop(this.settled[left - base] + this.states.rank[next], left);
    return true;
  }

  /** Moves to a given pair that matches, out of its turn. */
  choose(left: number, right: number): void {
    this.left = left;
    this.right = right;
    this.rank = this.settled[left - this.base] + this.states.rank[right];
  }
}
