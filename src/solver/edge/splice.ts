import type { End, Piece } from "./piece.ts";
import type { States } from "./states.ts";

/** Splices a state of one cluster to a state of its sibling. This is the solver's hot loop. */
export class Splicer {
  /** A hash of the last draft, the same in whatever order its paths are listed. */
  hash = 0;
  /** For each end, 1 once its edge lies inside a cluster. */
  private readonly isJoint: Uint8Array;
  private pointsOutside = 0;
  private readonly states: States;
  private readonly piece: Piece;
  /** For each end in use, the end at the other extremity of its path. */
  private readonly mate: Int32Array;
  /** An entry counts only if it bears the present stamp, so nothing is ever cleared. */
  private stamp = 0;
  /** Which ends the pair uses, and which points outside have got one edge, and two. */
  private readonly usedAt: Int32Array;
  private readonly enteredAt: Int32Array;
  private readonly filledAt: Int32Array;

  constructor(piece: Piece, states: States) {
    this.piece = piece;
    this.states = states;
    this.isJoint = new Uint8Array(piece.pointAt.length);
    this.mate = new Int32Array(piece.pointAt.length);
    this.usedAt = new Int32Array(piece.pointAt.length);
    this.enteredAt = new Int32Array(piece.size);
    this.filledAt = new Int32Array(piece.size);
  }

  /** Starts on two siblings, which `joints` link and which leave some points outside. */
  open(joints: readonly End[], pointsOutside: number): void {
    for (const end of joints) this.isJoint[end] = this.isJoint[end ^ 1] = 1;
    this.pointsOutside = pointsOutside;
  }

  /**
   * Drafts the state that a and b make together. It fails if they disagree on an edge between
   * them, or close a cycle.
   */
  splice(a: number, b: number): boolean {
    if (this.pointsOutside === 0) return this.closeTour(a, b);
    const { states, mate, usedAt, isJoint } = this;
    const { tag } = this.piece;
    let unvisited = this.load(a, b);
    states.reserve(2 * unvisited);
    const { start, ends } = states;
    const { stamp } = this;
    let at = start[states.count];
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
    start[states.count + 1] = at;
    this.hash = hash;
    // A child's path that was never reached lies on a cycle.
    return unvisited === 0;
  }

  /** At the top there are no portals. Drafts the one state, if a and b close a single cycle. */
  private closeTour(a: number, b: number): boolean {
    const { states, mate, usedAt } = this;
    let unvisited = this.load(a, b);
    states.reserve(0);
    states.start[states.count + 1] = states.start[states.count];
    this.hash = 0;
    const home = states.ends[states.start[a]];
    let end = home;
    do {
      end = mate[end] ^ 1;
      if (usedAt[end] !== this.stamp) return false;
      unvisited--;
    } while (end !== home);
    return unvisited === 0;
  }

  /** Whether the draft has exactly the paths of `state`. Equal hashes do not prove it. */
  draftEquals(state: number): boolean {
    const { states, mate, usedAt, stamp } = this;
    const { start, ends } = states;
    if (states.crossings(state) !== states.crossings(states.count)) return false;
    for (let i = start[state], stop = start[state + 1]; i < stop; i += 2) {
      if (usedAt[ends[i]] !== stamp || mate[ends[i]] !== ends[i + 1]) return false;
    }
    return true;
  }

  /** Whether the points outside can take the draft's edges. Most that cannot are caught here. */
  draftCanContinue(): boolean {
    const { start, ends, count } = this.states;
    const { pointAt } = this.piece;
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
    const { states, mate, usedAt } = this;
    const { start, ends } = states;
    const stamp = ++this.stamp;
    for (let side = 0, state = a; side < 2; side++, state = b) {
      for (let i = start[state], stop = start[state + 1]; i < stop; i += 2) {
        const from: End = ends[i];
        const to: End = ends[i + 1];
        mate[from] = to;
        mate[to] = from;
        usedAt[from] = usedAt[to] = stamp;
      }
    }
    return (states.crossings(a) + states.crossings(b)) >> 1;
  }
}
