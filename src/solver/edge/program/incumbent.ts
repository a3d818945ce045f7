import type { Merge } from "./merge-tree.ts";
import type { Subproblem } from "./subproblem.ts";
import type { Tables } from "./tables.ts";

const UNUSED = -1;

/**
 * The best tour of a subproblem so far, seen as one state in each table. That state is never dropped,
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
  private readonly subproblem: Subproblem;
  private readonly merges: readonly Merge[];
  private readonly tables: Tables;

  constructor(subproblem: Subproblem, merges: readonly Merge[], tables: Tables) {
    this.subproblem = subproblem;
    this.merges = merges;
    this.tables = tables;
    this.stateOf = new Int32Array(2 * subproblem.size - 1);
    this.turnOf = subproblem.pointAt.map((_, end) => (end < 2 * subproblem.size ? end : UNUSED));
    this.outsideMate = new Int32Array(subproblem.pointAt.length);
    this.insideMate = new Int32Array(subproblem.pointAt.length);
  }

  /**
   * Takes the best state of a new table that fits the rest of the tour: it has the tour's portals,
   * and its paths close one cycle with the tour's paths outside. An improvement is thus taken as
   * soon as one cluster holds it, and need not survive the caps of all the tables above.
   *
   * @param own - The table's state with the tour's paths. It may reach them more cheaply.
   */
  improve(cluster: number, own: number): void {
    let best = this.tables.first[cluster];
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
    const edges = new Int32Array(this.subproblem.size);
    this.turnOf.forEach((turn, end) => {
      if (turn !== UNUSED) edges[turn >> 1] = end >> 1;
    });
    return edges;
  }

  private hasPortalsOf(state: number, own: number): boolean {
    const { tables, turnOf } = this;
    if (tables.crossings(state) !== tables.crossings(own)) return false;
    for (let i = tables.start[state]; i < tables.start[state + 1]; i++) {
      if (turnOf[tables.ends[i]] === UNUSED) return false;
    }
    return true;
  }

  /** Along the tour, each exit from the cluster is followed by an entry. */
  private pairOutside(own: number): void {
    const { tables, turnOf, outsideMate } = this;
    const portals = tables.ends.slice(tables.start[own], tables.start[own + 1]);
    portals.sort((a, b) => turnOf[a] - turnOf[b]);
    for (let i = turnOf[portals[0]] & 1; i < portals.length; i += 2) {
      const entry = portals[(i + 1) % portals.length];
      outsideMate[portals[i]] = entry;
      outsideMate[entry] = portals[i];
    }
  }

  private closesTour(state: number): boolean {
    const { insideMate, outsideMate } = this;
    const { start, ends } = this.tables;
    for (let i = start[state]; i < start[state + 1]; i++) insideMate[ends[i]] = ends[i ^ 1];
    const home = ends[start[state]];
    let passed = 2;
    for (let end = outsideMate[insideMate[home]]; end !== home; passed += 2) {
      end = outsideMate[insideMate[end]];
    }
    return passed === this.tables.crossings(state);
  }

  /** Follows a state's origins down, as far as they differ from the tour's. Tells if any do. */
  private adopt(top: number, state: number): boolean {
    const { stateOf, tables } = this;
    const changed = [top];
    stateOf[top] = state;
    for (const cluster of changed) {
      if (cluster < this.subproblem.size) continue;
      const { left, right } = this.merges[cluster - this.subproblem.size];
      if (stateOf[left] !== tables.left[stateOf[cluster]]) changed.push(left);
      if (stateOf[right] !== tables.right[stateOf[cluster]]) changed.push(right);
      stateOf[left] = tables.left[stateOf[cluster]];
      stateOf[right] = tables.right[stateOf[cluster]];
    }
    return changed.length > 1;
  }

  /** Walks the tour afresh. The state of a single point names its two edges. */
  private retrace(): void {
    const { turnOf, stateOf } = this;
    const { size, pointAt } = this.subproblem;
    const { start, ends } = this.tables;
    turnOf.fill(UNUSED);
    let exit = ends[start[stateOf[0]]];
    for (let turn = 0; turn < 2 * size; turn += 2) {
      const entry = exit ^ 1;
      turnOf[exit] = turn;
      turnOf[entry] = turn + 1;
      const i = start[stateOf[pointAt[entry]]];
      exit = ends[i] === entry ? ends[i + 1] : ends[i];
    }
  }
}
