import type { Merge } from "./merge-tree.ts";
import type { End, Piece } from "./piece.ts";
import type { States, Table } from "./states.ts";

const UNUSED = -1;

/**
 * The best tour of a piece so far, seen as one state in each table. That state is never dropped,
 * which is why a round cannot make a tour longer.
 */
export class Incumbent {
  /** For each cluster that has its table, the tour's state in it. */
  readonly stateOf: Int32Array;
  /** For each end, how many ends the tour passes before it: even where it leaves a point. */
  private readonly turnOf: Int32Array;
  /** For each of the tour's portals, the one by which it comes back. */
  private readonly outsideMate: Int32Array;
  private readonly insideMate: Int32Array;
  private readonly piece: Piece;
  private readonly merges: readonly Merge[];
  private readonly states: States;

  constructor(piece: Piece, merges: readonly Merge[], states: States) {
    this.piece = piece;
    this.merges = merges;
    this.states = states;
    this.stateOf = new Int32Array(2 * piece.size - 1);
    this.turnOf = piece.pointAt.map((_, end) => (end < 2 * piece.size ? end : UNUSED));
    this.outsideMate = new Int32Array(piece.pointAt.length);
    this.insideMate = new Int32Array(piece.pointAt.length);
  }

  /**
   * Takes the best state of a new table that fits the rest of the tour: it has the tour's portals,
   * and its paths close one cycle with the tour's paths outside. An improvement is thus banked as
   * soon as one cluster holds it, and need not survive the caps of all the tables above.
   *
   * @param own - The table's state with the tour's paths. It may reach them more cheaply.
   */
  harvest(cluster: number, table: Table, own: number): void {
    let best = table.first;
    let outsideIsKnown = false;
    for (; best < own; best++) {
      if (!this.hasPortalsOf(best, own)) continue;
      if (!outsideIsKnown) this.pairOutside(own);
      outsideIsKnown = true;
      if (this.closesTour(best)) break;
    }
    if (this.adopt(cluster, best)) this.retrace();
  }

  /** The tour's edges, in order. */
  edges(): Int32Array {
    const edges = new Int32Array(this.piece.size);
    this.turnOf.forEach((turn, end) => {
      if (turn !== UNUSED) edges[turn >> 1] = end >> 1;
    });
    return edges;
  }

  private hasPortalsOf(state: number, own: number): boolean {
    const { states, turnOf } = this;
    if (states.crossings(state) !== states.crossings(own)) return false;
    for (let i = states.start[state]; i < states.start[state + 1]; i++) {
      if (turnOf[states.ends[i]] === UNUSED) return false;
    }
    return true;
  }

  /** Along the tour, each exit from the cluster is followed by an entry. */
  private pairOutside(own: number): void {
    const { states, turnOf, outsideMate } = this;
    const portals = states.ends.slice(states.start[own], states.start[own + 1]);
    portals.sort((a, b) => turnOf[a] - turnOf[b]);
    for (let i = turnOf[portals[0]] & 1; i < portals.length; i += 2) {
      const entry = portals[(i + 1) % portals.length];
      outsideMate[portals[i]] = entry;
      outsideMate[entry] = portals[i];
    }
  }

  private closesTour(state: number): boolean {
    const { insideMate, outsideMate } = this;
    const { start, ends } = this.states;
    for (let i = start[state]; i < start[state + 1]; i++) insideMate[ends[i]] = ends[i ^ 1];
    const home = ends[start[state]];
    let passed = 2;
    for (let end = outsideMate[insideMate[home]]; end !== home; passed += 2) {
      end = outsideMate[insideMate[end]];
    }
    return passed === this.states.crossings(state);
  }

  /** Follows a state's origins down, as far as they differ from the tour's. Tells if any do. */
  private adopt(top: number, state: number): boolean {
    const { stateOf, states } = this;
    const changed = [top];
    stateOf[top] = state;
    for (const cluster of changed) {
      if (cluster < this.piece.size) continue;
      const { left, right } = this.merges[cluster - this.piece.size];
      if (stateOf[left] !== states.left[stateOf[cluster]]) changed.push(left);
      if (stateOf[right] !== states.right[stateOf[cluster]]) changed.push(right);
      stateOf[left] = states.left[stateOf[cluster]];
      stateOf[right] = states.right[stateOf[cluster]];
    }
    return changed.length > 1;
  }

  /** Walks the tour afresh. The state of a single point names its two edges. */
  private retrace(): void {
    const { turnOf, stateOf } = this;
    const { size, pointAt } = this.piece;
    const { start, ends } = this.states;
    turnOf.fill(UNUSED);
    let exit: End = ends[start[stateOf[0]]];
    for (let turn = 0; turn < 2 * size; turn += 2) {
      const entry = exit ^ 1;
      turnOf[exit] = turn;
      turnOf[entry] = turn + 1;
      const i = start[stateOf[pointAt[entry]]];
      exit = ends[i] === entry ? ends[i + 1] : ends[i];
    }
  }
}
