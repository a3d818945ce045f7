/**
 * The tables of all clusters, one after another in flat arrays that grow on demand.
 *
 * A state says how a tour crosses a cluster: it is a set of paths that together visit all the
 * cluster's points, each path named by the two portals at which it ends. State s has the paths
 * (ends[i], ends[i + 1]) for even i from start[s] up to start[s + 1].
 */
export class States {
  /** How many states there are. The next one is drafted in place, and counted once it is kept. */
  count = 0;
  start = new Int32Array(1024);
  ends = new Int32Array(1024);
  /** The cost of the paths plus the prices of their portals. A table is sorted by it. */
  rank = new Float64Array(1024);
  /** The states of the two children from which it was spliced. */
  left = new Int32Array(1024);
  right = new Int32Array(1024);

  /** Makes room to draft one more state with up to `endCount` ends. */
  reserve(endCount: number): void {
    if (this.count + 2 > this.start.length) {
      this.start = atLeast(this.start, this.count + 2);
      this.left = atLeast(this.left, this.count + 2);
      this.right = atLeast(this.right, this.count + 2);
      this.rank = atLeast(this.rank, this.count + 2);
    }
    const needed = this.start[this.count] + endCount;
    if (needed > this.ends.length) this.ends = atLeast(this.ends, needed);
  }

  /** Keeps the draft. */
  keep(rank: number, left: number, right: number): number {
    this.rank[this.count] = rank;
    this.left[this.count] = left;
    this.right[this.count] = right;
    return this.count++;
  }

  /** How many times a state crosses its cluster. */
  crossings(state: number): number {
    return this.start[state + 1] - this.start[state];
  }
}

/** The table of one cluster: the states from `first` up to `last`, which is excluded. */
export interface Table {
  readonly first: number;
  readonly last: number;
}

/** `array` if it has `length` entries, or else a longer copy. */
export function atLeast<T extends Int32Array | Float64Array>(array: T, length: number): T {
  if (array.length >= length) return array;
  const longer = new (array.constructor as new (length: number) => T)(2 * length);
  longer.set(array);
  return longer;
}
