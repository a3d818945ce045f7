import type { Point } from "../../../src/metric/metric.ts";
import type { State } from "./state.ts";

/** The finished table of a part: `table[k]` lists its states of k paths. */
export type Table = readonly (readonly State[])[];

/** Which states of a part count as the same, and which are worth keeping. */
export interface Ranking {
  /** The portal that an end stands for. States with the same pairs of portals compete. */
  portalOf(end: Point): Point;
  /** A guess at the cost of going on from an end. Score = cost + the guesses of all ends. */
  lookAhead(end: Point): number;
  /** How many states of so many paths to keep, by lowest score. */
  width(paths: number): number;
  /** How many joins to try between two states before moving on to the next two. */
  readonly patience: number;
}

/** The paper's table: the cheapest state for every multiset of pairs of ends. */
export const KEEP_ALL: Ranking = {
  portalOf: (end) => end,
  lookAhead: () => 0,
  // There is only one key for a cycle. Saying so lets the merge skip what cannot beat it.
  width: (paths) => (paths === 0 ? 1 : Infinity),
  patience: Infinity,
};

/** The distinct ends of the states in some tables. */
export function endsIn(...tables: Table[]): Point[] {
  const ends = new Set<Point>();
  for (const table of tables) {
    for (const row of table) for (const state of row) for (const x of state.ends) ends.add(x);
  }
  return [...ends];
}

/** A table while it is being filled. It gives each possible end a slot, for use as an index. */
export class Draft {
  /** The end in each slot. */
  readonly ends: readonly Point[];
  /** The look-ahead of the end in each slot. */
  readonly ahead: Float64Array;
  /** What it keeps. */
  readonly ranking: Ranking;
  private readonly slotOf: Map<Point, number>;
  /** For each slot, its portal's number. */
  private readonly portals: Int32Array;
  private readonly pairCount: number;
  private readonly pairs: number[] = [];
  private readonly rows: Row[] = [];

  constructor(ends: readonly Point[], ranking: Ranking) {
    this.ends = ends;
    this.ranking = ranking;
    this.slotOf = new Map();
    this.ahead = new Float64Array(ends.length);
    this.portals = new Int32Array(ends.length);
    const seen: Point[] = [];
    ends.forEach((x, slot) => {
      const portal = ranking.portalOf(x);
      if (!seen.includes(portal)) seen.push(portal);
      this.slotOf.set(x, slot);
      this.ahead[slot] = ranking.lookAhead(x);
      this.portals[slot] = seen.indexOf(portal);
    });
    this.pairCount = (seen.length * (seen.length + 1)) / 2;
  }

  /** The slots of a state's ends. */
  slotsOf(state: State): number[] {
    return state.ends.map((x) => this.slotOf.get(x) ?? 0);
  }

  /** The total look-ahead of the ends in these slots. */
  aheadOf(slots: readonly number[]): number {
    return slots.reduce((sum, slot) => sum + this.ahead[slot], 0);
  }

  /** The states of so many paths. */
  row(paths: number): Row {
    while (this.rows.length <= paths) this.rows.push(new Row(this.ranking.width(this.rows.length)));
    return this.rows[paths];
  }

  /** Names the multiset of unordered portal pairs of the first `paths` pairs of slots. */
  keyOf(slots: ArrayLike<number>, paths: number): StateKey {
    const { pairs, portals } = this;
    for (let i = 0; i < paths; i++) {
      const p = portals[slots[2 * i]];
      const q = portals[slots[2 * i + 1]];
      insertInOrder(pairs, i, p > q ? (p * (p + 1)) / 2 + q : (q * (q + 1)) / 2 + p);
    }
    let key = 0;
    for (let i = 0; i < paths; i++) key = key * this.pairCount + pairs[i];
    return Number.isSafeInteger(key) ? key : pairs.slice(0, paths).join();
  }

  /** Keeps a state if it is good enough. */
  offer(state: State): void {
    const slots = this.slotsOf(state);
    const row = this.row(slots.length / 2);
    const key = this.keyOf(slots, slots.length / 2);
    const score = state.cost + this.aheadOf(slots);
    if (row.wants(key, score)) row.put(key, score, state);
  }

  /** The states that were kept. */
  finish(): Table {
    return this.rows.map((row) => row.states);
  }
}

type StateKey = number | string;

/** The best state for each key, for at most `width` keys. */
export class Row {
  readonly states: State[] = [];
  /** The score that a state must beat. It is infinite until the row is full. */
  limit = Infinity;
  private readonly scores: number[] = [];
  private readonly keys: StateKey[] = [];
  private readonly placeOf = new Map<StateKey, number>();
  private readonly width: number;
  private worst = 0;

  constructor(width: number) {
    this.width = width;
  }

  wants(key: StateKey, score: number): boolean {
    const place = this.placeOf.get(key);
    return score < (place === undefined ? this.limit : this.scores[place]);
  }

  /** Replaces the state with the same key or else, if the row is full, the worst state. */
  put(key: StateKey, score: number, state: State): void {
    const { states, scores, keys, placeOf, width } = this;
    let place = placeOf.get(key);
    if (place === undefined) {
      place = states.length < width ? states.length : this.worst;
      if (place < states.length) placeOf.delete(keys[place]);
      placeOf.set(key, place);
    }
    states[place] = state;
    scores[place] = score;
    keys[place] = key;
    if (states.length < width) return;
    for (let i = 0; i < width; i++) if (scores[i] > scores[this.worst]) this.worst = i;
    this.limit = scores[this.worst];
  }
}

/** Inserts a value among the first `count` entries of a list, which are in increasing order. */
export function insertInOrder(list: number[] | Float64Array, count: number, value: number): void {
  let at = count;
  for (; at > 0 && list[at - 1] > value; at--) list[at] = list[at - 1];
  list[at] = value;
}
