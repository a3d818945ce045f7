import { atLeast } from "../growth.ts";

/** Marks the end of a chain. */
export const NO_STATE = -1;

/** An uncapped table could hold any number of states. Beyond this, chains just grow longer. */
const MOST_EXPECTED = 1 << 15;

/** A hash table of states: those whose hashes fall in one bucket are chained, the latest first. */
export class HashChains {
  private heads = new Int32Array(0);
  private links = new Int32Array(0);
  private hashes = new Int32Array(0);
  private shift = 0;
  private base = 0;

  /** Empties it, for about `count` states numbered from `base` up. */
  reset(base: number, count: number): void {
    this.base = base;
    this.shift = Math.clz32(2 * Math.min(count + 1, MOST_EXPECTED));
    const buckets = 1 << (32 - this.shift);
    this.heads = atLeast(this.heads, buckets).fill(NO_STATE, 0, buckets);
  }

  add(state: number, hash: number): void {
    const index = state - this.base;
    if (index >= this.links.length) {
      this.links = atLeast(this.links, index + 1);
      this.hashes = atLeast(this.hashes, index + 1);
    }
    this.hashes[index] = hash;
    this.links[index] = this.heads[hash >>> this.shift];
    this.heads[hash >>> this.shift] = state;
  }

  /** The latest state with this hash, or {@link NO_STATE}. */
  first(hash: number): number {
    return this.seek(this.heads[hash >>> this.shift], hash);
  }

  /** The next state with the same hash as this one, or {@link NO_STATE}. */
  next(state: number): number {
    return this.seek(this.links[state - this.base], this.hashes[state - this.base]);
  }

  private seek(from: number, hash: number): number {
    const { hashes, links, base } = this;
    let state = from;
    while (state !== NO_STATE && hashes[state - base] !== hash) state = links[state - base];
    return state;
  }
}
