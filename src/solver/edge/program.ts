import { Chains, NONE } from "./chains.ts";
import { Incumbent } from "./incumbent.ts";
import { type Merge, mergeTree } from "./merge-tree.ts";
import { Pairs } from "./pairs.ts";
import { type Answer, type End, endsByPoint, type Piece } from "./piece.ts";
import { admittedEdges } from "./portal-cap.ts";
import { Splicer } from "./splice.ts";
import { States, type Table } from "./states.ts";

/** A table is given up after this many pairs for each state that it may hold. */
const PAIRS_PER_STATE = 3;
/** Smaller clusters are many and have few good states, so they get only a part of the cap. */
const LARGE_CLUSTER = 128;
/** The power of its size by which a smaller cluster's part grows. */
const WIDTH_GROWTH = 0.55;

/** One store serves every piece that this thread solves, so that it grows only once. */
const states = new States();

/**
 * The dynamic program: a table for each point, then one for each larger cluster from the tables of
 * its two children. With no cap, it finds a shortest tour that uses only the piece's edges.
 */
export function solvePiece(piece: Piece): Answer {
  const merges = mergeTree(piece);
  const admitted = admittedEdges(piece, merges);
  const program = new Program(piece, merges);
  for (const ends of endsByPoint(piece)) program.addPoint(ends.filter((end) => admitted[end >> 1]));
  for (const merge of merges) program.addCluster(merge);
  return { edges: program.incumbent.edges(), work: program.work };
}

class Program {
  work = 0;
  readonly incumbent: Incumbent;
  private readonly piece: Piece;
  private readonly tables: Table[] = [];
  private readonly pairs: Pairs;
  private readonly splicer: Splicer;
  /** The states of the table being filled, by the hash of their paths. */
  private readonly known = new Chains();

  constructor(piece: Piece, merges: readonly Merge[]) {
    states.count = 0;
    this.piece = piece;
    this.incumbent = new Incumbent(piece, merges, states);
    this.pairs = new Pairs(piece, states);
    this.splicer = new Splicer(piece, states);
  }

  /** A point's states are the pairs of its edges that leave out no fixed edge. */
  addPoint(ends: readonly End[]): void {
    const { size, fixed, price } = this.piece;
    // The tour's two edges come first, and only they can be fixed.
    const fixedCount = fixed[ends[0] >> 1] + fixed[ends[1] >> 1];
    const choices: { from: End; to: End; rank: number }[] = [];
    for (const from of ends) {
      for (const to of ends) {
        if (from >= to || fixed[from >> 1] + fixed[to >> 1] < fixedCount) continue;
        const choice = { from, to, rank: price[from] + price[to] };
        let at = choices.length;
        for (; at > 0 && choices[at - 1].rank > choice.rank; at--) choices[at] = choices[at - 1];
        choices[at] = choice;
      }
    }
    const first = states.count;
    for (const { from, to, rank } of choices) {
      if (to < 2 * size) this.incumbent.stateOf[this.tables.length] = states.count;
      states.reserve(2);
      const at = states.start[states.count];
      states.ends[at] = from;
      states.ends[at + 1] = to;
      states.start[states.count + 1] = at + 2;
      states.keep(rank, NONE, NONE);
    }
    this.tables.push({ first, last: states.count });
  }

  /** A larger cluster's states are spliced from its children's, best first, until a cap is met. */
  addCluster({ left, right, size, joints }: Merge): void {
    const { piece, tables, pairs, splicer, incumbent } = this;
    const first = states.count;
    splicer.open(joints, piece.size - size);
    pairs.open(tables[left], tables[right], joints);

    // The caps are measured against the current tour, which is always let through.
    pairs.choose(incumbent.stateOf[left], incumbent.stateOf[right]);
    splicer.splice(pairs.left, pairs.right);
    const crossings = Math.max(piece.caps.crossings, states.crossings(first));
    const worstRank = pairs.rank + piece.caps.slack;
    const width = Math.ceil(piece.caps.states * Math.min(1, size / LARGE_CLUSTER) ** WIDTH_GROWTH);
    const tablesToCome = 2 * piece.size - 1 - tables.length;
    const workLimit =
      this.work + Math.min(PAIRS_PER_STATE * width, (piece.caps.work - this.work) / tablesToCome);

    this.known.reset(first, Math.min(workLimit - this.work, width));
    while (states.count - first < width && this.work < workLimit && pairs.advance(worstRank)) {
      this.offer(crossings);
      this.work++;
    }
    pairs.choose(incumbent.stateOf[left], incumbent.stateOf[right]);
    const own = this.offer(crossings);
    const table = { first, last: states.count };
    incumbent.harvest(tables.push(table) - 1, table, own);
  }

  /**
   * Adds the state that the present pair makes, unless it is illegal or known. Pairs come best first,
   * so a known state was reached at least as cheaply. Returns the state, or {@link NONE}.
   */
  private offer(mostCrossings: number): number {
    const { pairs, splicer, known } = this;
    if (!splicer.splice(pairs.left, pairs.right)) return NONE;
    for (let state = known.first(splicer.hash); state !== NONE; state = known.next(state)) {
      if (splicer.draftEquals(state)) return state;
    }
    if (states.crossings(states.count) > mostCrossings || !splicer.draftCanContinue()) return NONE;
    known.add(states.count, splicer.hash);
    return states.keep(pairs.rank, pairs.left, pairs.right);
  }
}
