// The innermost loop of the program. Two states are united by matching some ends of the one to
// ends of the other, and each such join leaves one path fewer. A depth-first search lists the
// matchings. It skips those that close a cycle too early, and those whose floor is too high to get
// into the table. The floors only save time: they skip nothing that could be kept.
import { OPEN, type State } from "./state.ts";
import type { Draft, Row } from "./table.ts";

/** A state on its way into a merge. */
export interface Operand {
  readonly state: State;
  /** The slots of its ends in the draft. */
  readonly slots: readonly number[];
  /** Its cost plus the look-ahead of its ends. */
  readonly score: number;
}

/** The most ends that two states may have between them. */
export const MOST_ENDS = 64;

// The search never pauses, so all searches share one workspace. The ends of a come first, then b's.
/** The end that each end is joined to, or OPEN. */
const mate = new Int32Array(MOST_ENDS);
/** For an open end, the other end of the path that it is on by now. */
const farEnd = new Int32Array(MOST_ENDS);
/** Each end's slot in the draft, which stands for its point. */
const slot = new Int32Array(MOST_ENDS);
const openSlots = new Int32Array(MOST_ENDS);
/** At `i * MOST_ENDS + k`: no k joins of a's ends from i on add less than this to the score. */
const floor = new Float64Array(MOST_ENDS * MOST_ENDS);

/** Tries every way to join the ends of two states so that a given number of paths remains. */
export class Joiner {
  /** A count of the joins tried. */
  work = 0;
  private giveUpAt = 0;
  private readonly draft: Draft;
  private readonly prices: Float64Array;
  private readonly paths: number;
  private readonly row: Row;
  private a: State | undefined;
  private b: State | undefined;
  private endsOfA = 0;
  private endCount = 0;

  /**
   * @param prices - At `x * draft.ends.length + y`: what joining slots x and y adds to a score.
   * @param paths - How many paths must remain. With 0, the last join closes a cycle.
   */
  constructor(draft: Draft, prices: Float64Array, paths: number) {
    this.draft = draft;
    this.prices = prices;
    this.paths = paths;
    this.row = draft.row(paths);
  }

  /** Offers the draft all results that could beat what it has. */
  join(a: Operand, b: Operand): void {
    this.a = a.state;
    this.b = b.state;
    this.endsOfA = a.slots.length;
    this.endCount = a.slots.length + b.slots.length;
    for (let i = 0; i < this.endCount; i++) {
      slot[i] = i < this.endsOfA ? a.slots[i] : b.slots[i - this.endsOfA];
      mate[i] = OPEN;
      farEnd[i] = i ^ 1; // Ends 2k and 2k + 1 are those of path k.
    }
    const joins = this.endCount / 2 - this.paths;
    this.giveUpAt = ++this.work + this.draft.ranking.patience;
    this.setFloors(joins);
    this.search(0, joins, a.score + b.score);
  }

  /** Each end of a could at best take its cheapest join. */
  private setFloors(joins: number): void {
    const { prices, endsOfA, endCount } = this;
    for (let k = 0; k <= joins; k++) floor[endsOfA * MOST_ENDS + k] = k === 0 ? 0 : Infinity;
    for (let i = endsOfA - 1; i >= 0; i--) {
      const from = slot[i] * this.draft.ends.length;
      let cheapest = Infinity;
      for (let j = endsOfA; j < endCount; j++) {
        if (prices[from + slot[j]] < cheapest) cheapest = prices[from + slot[j]];
      }
      floor[i * MOST_ENDS] = 0;
      for (let k = 1; k <= joins; k++) {
        const skipping = floor[(i + 1) * MOST_ENDS + k];
        const joining = floor[(i + 1) * MOST_ENDS + k - 1] + cheapest;
        floor[i * MOST_ENDS + k] = Math.min(joining, skipping);
      }
    }
  }

  /** Makes `joins` more joins, among a's ends from `first` on. */
  private search(first: number, joins: number, score: number): void {
    if (joins === 0) {
      this.offer(score);
      return;
    }
    const { prices, row, endsOfA, endCount } = this;
    const mayClose = this.paths === 0 && joins === 1;
    for (let i = first; score + floor[i * MOST_ENDS + joins] < row.limit; i++) {
      if (mirrorsOpenEnd(i)) continue;
      const from = slot[i] * this.draft.ends.length;
      const rest = floor[(i + 1) * MOST_ENDS + joins - 1];
      for (let j = endsOfA; j < endCount; j++) {
        const next = score + prices[from + slot[j]];
        if (next + rest >= row.limit || mate[j] !== OPEN || mirrorsOpenEnd(j)) continue;
        if (farEnd[i] === j && !mayClose) continue;
        if (++this.work > this.giveUpAt) return;
        // Join i to j, which makes one path from p to q. Search on, and then undo it.
        const p = farEnd[i];
        const q = farEnd[j];
        mate[i] = j;
        mate[j] = i;
        farEnd[p] = q;
        farEnd[q] = p;
        this.search(i + 1, joins - 1, next);
        mate[i] = mate[j] = OPEN;
        farEnd[p] = i;
        farEnd[q] = j;
      }
    }
  }

  /** The ends that are still open, in pairs, are those of the new state. */
  private offer(score: number): void {
    const { draft, row, paths, a, b } = this;
    let count = 0;
    for (let i = 0; i < this.endCount; i++) {
      if (mate[i] !== OPEN || farEnd[i] < i) continue;
      openSlots[count++] = slot[i];
      openSlots[count++] = slot[farEnd[i]];
    }
    const key = draft.keyOf(openSlots, paths);
    if (!a || !b || !row.wants(key, score)) return;
    const ends: number[] = [];
    const mates: number[] = [];
    let cost = score;
    for (let i = 0; i < count; i++) {
      ends.push(draft.ends[openSlots[i]]);
      cost -= draft.ahead[openSlots[i]];
    }
    for (let i = 0; i < this.endCount; i++) mates.push(mate[i]);
    row.put(key, score, { ends, cost, origin: { kind: "joined", a, b, mates } });
  }
}

/** A path with both ends at one point is its own mirror image, so its first end is joined first. */
function mirrorsOpenEnd(end: number): boolean {
  return end % 2 === 1 && slot[end] === slot[end - 1] && mate[end - 1] === OPEN;
}
