import type { End } from "../../common/contraction.ts";
import { atLeast } from "../growth.ts";
import { HashChains, NO_STATE } from "./hash-chains.ts";
import type { Subproblem } from "./subproblem.ts";

/**
 * The tables of all clusters, one after another in flat arrays that grow on demand. Others read the
 * arrays, and only this class writes them. `splice` is the solver's hot loop.
 *
 * A state says how a tour crosses a cluster: it is a set of paths that together visit all the
 * cluster's points, each path named by the two portals at which it ends. State s has the paths
 * (ends[i], ends[i + 1]) for even i from start[s] up to start[s + 1].
 */
export class Tables {
  /** The table of cluster c has the states from `first[c]` up to `first[c + 1]`. */
  first = [0];
  /** How many states there are. The next one is drafted in place, and counted once it is kept. */
  count = 0;
  start = new Int32Array(1024);
  ends = new Int32Array(1024);
  /** The cost of the paths plus the prices of their portals. A table is sorted by it. */
  rank = new Float64Array(1024);
  /** The states of the two children from which it was spliced. */
  left = new Int32Array(1024);
  right = new Int32Array(1024);

  private pointAt: Int32Array = new Int32Array();
  private tag: Int32Array = new Int32Array();
  /** The states of the open table, by a hash of their paths in any order, and the draft's hash. */
  private readonly known = new HashChains();
  private hash = 0;
  /** How many points the open table's cluster leaves outside. */
  private pointsOutside = 0;
  /** For each end, 1 once its edge lies inside a cluster. */
  private isJoint = new Uint8Array();
  /** For each end in use, the end at the other extremity of its path. */
  private mate = new Int32Array();
  /** An entry counts only if it bears the present stamp, so nothing is ever cleared. */
  private stamp = 0;
  /** Which ends the pair uses, and which points outside have got one edge, and two. */
  private usedAt = new Int32Array();
  private enteredAt = new Int32Array();
  private filledAt = new Int32Array();

  /** Forgets all states, but keeps the room that they took. */
  reset({ size, pointAt, tag }: Subproblem): void {
    this.first = [0];
    this.count = this.stamp = 0;
    this.pointAt = pointAt;
    this.tag = tag;
    this.isJoint = new Uint8Array(pointAt.length);
    this.mate = new Int32Array(pointAt.length);
    this.usedAt = new Int32Array(pointAt.length);
    this.enteredAt = new Int32Array(size);
    this.filledAt = new Int32Array(size);
  }

  /** How many times a state crosses its cluster. */
  crossings(state: number): number {
    return this.start[state + 1] - this.start[state];
  }

  /** Adds a state of a single point, which is one path, and returns it. */
  addPath(from: End, to: End, rank: number): number {
    this.reserve(2);
    const at = this.start[this.count];
    this.ends[at] = from;
    this.ends[at + 1] = to;
    this.start[this.count + 1] = at + 2;
    return this.keep(rank, NO_STATE, NO_STATE);
  }

  /** Starts a table of about `width` states, for two siblings that `joints` link. */
  open(joints: readonly End[], pointsOutside: number, width: number): void {
    for (const end of joints) this.isJoint[end] = this.isJoint[end ^ 1] = 1;
    this.pointsOutside = pointsOutside;
    this.known.reset(this.count, width);
  }

  /** How many times a and b, which must fit, cross the open table's cluster together. */
  crossingsOfPair(a: number, b: number): number {
    this.splice(a, b);
    return this.crossings(this.count);
  }

  /**
   * Adds the state that a and b make, unless it is illegal or known. Pairs come best first, so a
   * known state was reached at least as cheaply. Returns the state, or {@link NO_STATE}.
   */
  addPair(a: number, b: number, rank: number, mostCrossings: number): number {
    if (!this.splice(a, b)) return NO_STATE;
    const { known, hash } = this;
    for (let state = known.first(hash); state !== NO_STATE; state = known.next(state)) {
      if (this.draftEquals(state)) return state;
    }
    if (this.crossings(this.count) > mostCrossings || !this.draftCanContinue()) return NO_STATE;
    known.add(this.count, hash);
    return this.keep(rank, a, b);
  }

  /** Ends a cluster's table. Later states belong to the next cluster. */
  close(): void {
    this.first.push(this.count);
  }

  /**
   * Drafts the state that a and b make together. It fails if they disagree on an edge between
   * them, or close a cycle.
   */
  private splice(a: number, b: number): boolean {
    if (this.pointsOutside === 0) return this.closeTour(a, b);
    const { mate, usedAt, isJoint, tag } = this;
    let unvisited = this.load(a, b);
    this.reserve(2 * unvisited);
    const { start, ends, stamp } = this;
    let at = start[this.count];
    let hash = 0;
    for (let side = 0, state = a; side < 2; side++, state = b) {
      for (let i = start[state], stop = start[state + 1]; i < stop; i += 2) {
        // A new path begins at a portal, unless an earlier one has ended there.
        const flip = isJoint[ends[i]];
        const from = ends[i + flip];
        let to = ends[i + 1 - flip];
        if (isJoint[from] === 1 || mate[from] !== to) continue;
        // Follow it to and fro between the children, until it reaches another portal.
        for (unvisited--; isJoint[to] === 1; unvisited--) {
          if (usedAt[to ^ 1] !== stamp) return false;
          to = mate[to ^ 1];
        }
        mate[from] = to;
        mate[to] = from;
        ends[at++] = from;
        ends[at++] = to;
        hash = (hash + Math.imul(tag[from], tag[to])) | 0;
      }
    }
    start[this.count + 1] = at;
    this.hash = hash;
    // A child's path that was never reached lies on a cycle.
    return unvisited === 0;
  }

  /** At the top there are no portals. Drafts the one state, if a and b close a single cycle. */
  private closeTour(a: number, b: number): boolean {
    const { mate, usedAt } = this;
    let unvisited = this.load(a, b);
    this.reserve(0);
    this.start[this.count + 1] = this.start[this.count];
    this.hash = 0;
    const home = this.ends[this.start[a]];
    let end = home;
    do {
      end = mate[end] ^ 1;
      if (usedAt[end] !== this.stamp) return false;
      unvisited--;
    } while (end !== home);
    return unvisited === 0;
  }

  /** Whether the draft has exactly the paths of `state`. Equal hashes do not prove it. */
  private draftEquals(state: number): boolean {
    const { start, ends, mate, usedAt, stamp } = this;
    if (this.crossings(state) !== this.crossings(this.count)) return false;
    for (let i = start[state], stop = start[state + 1]; i < stop; i += 2) {
      if (usedAt[ends[i]] !== stamp || mate[ends[i]] !== ends[i + 1]) return false;
    }
    return true;
  }

  /** Whether the points outside can take the draft's edges. Most that cannot are caught here. */
  private draftCanContinue(): boolean {
    const { start, ends, count, pointAt } = this;
    for (let i = start[count], stop = start[count + 1]; i < stop; i += 2) {
      const x = pointAt[ends[i] ^ 1];
      const y = pointAt[ends[i + 1] ^ 1];
      // Both ends of a path at one point would close a cycle, which only the last point may do.
      if (x === y && this.pointsOutside > 1) return false;
      if (!this.enter(x) || !this.enter(y)) return false;
    }
    return true;
  }

  /** Counts one more edge into x, and tells whether x had room for it. */
  private enter(x: number): boolean {
    const { enteredAt, filledAt, stamp } = this;
    if (enteredAt[x] !== stamp) enteredAt[x] = stamp;
    else if (filledAt[x] !== stamp) filledAt[x] = stamp;
    else return false;
    return true;
  }

  /** Notes the paths of a and b under a fresh stamp, and returns their number. */
  private load(a: number, b: number): number {
    const { start, ends, mate, usedAt } = this;
    const stamp = ++this.stamp;
    for (let side = 0, state = a; side < 2; side++, state = b) {
      for (let i = start[state], stop = start[state + 1]; i < stop; i += 2) {
        const from = ends[i];
        const to = ends[i + 1];
        mate[from] = to;
        mate[to] = from;
        usedAt[from] = usedAt[to] = stamp;
      }
    }
    return (this.crossings(a) + this.crossings(b)) >> 1;
  }

  /** Makes room to draft one more state with up to `endCount` ends. */
  private reserve(endCount: number): void {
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
  private keep(rank: number, left: number, right: number): number {
    this.rank[this.count] = rank;
    this.left[this.count] = left;
    this.right[this.count] = right;
    return this.count++;
  }
}
