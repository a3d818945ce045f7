import type { Metric } from "../../../src/metric/metric.ts";
import type { Steps } from "../../../src/metric/steps.ts";
import { Joiner, MOST_ENDS, type Operand } from "./join.ts";
import { type Draft, insertInOrder, type Table } from "./table.ts";

/** An entry, with a lower bound on its share of the score of whatever it is joined into. */
interface Bounded {
  readonly entry: Operand;
  readonly share: number;
}

const WORK_PER_STEP = 20_000;

/**
 * Joins each state of A to each state of B in every way that leaves at most `mostPaths` paths, or
 * one cycle if that is 0, and offers the results to the draft. Once a row of the draft is full,
 * lower bounds skip the pairs that cannot get in. They never change what the row ends up with.
 */
export function* merge(
  metric: Metric,
  [A, B]: readonly Table[],
  draft: Draft,
  mostPaths: number,
): Steps<void> {
  const [rowsA, rowsB] = [entriesOf(A, draft), entriesOf(B, draft)];
  const { prices, halves } = priceJoins(metric, draft, slotsIn(rowsA), slotsIn(rowsB));
  const most = Math.min(mostPaths, A.length + B.length - 2);
  for (let paths = Math.min(1, mostPaths); paths <= most; paths++) {
    const row = draft.row(paths);
    const joiner = new Joiner(draft, prices, paths);
    for (const [listA, listB] of rowPairs(rowsA, rowsB, paths, halves)) {
      for (const a of listA) {
        for (let i = 0; i < listB.length && a.share + listB[i].share < row.limit; i++) {
          joiner.join(a.entry, listB[i].entry);
          if (joiner.work < WORK_PER_STEP) continue;
          joiner.work = 0;
          yield;
        }
      }
    }
  }
}

function entriesOf(table: Table, draft: Draft): Operand[][] {
  return table.map((row) =>
    row.map((state) => {
      const slots = draft.slotsOf(state);
      return { state, slots, score: state.cost + draft.aheadOf(slots) };
    }),
  );
}

function slotsIn(rows: Operand[][]): Set<number> {
  const slots = new Set<number>();
  for (const row of rows) for (const entry of row) for (const slot of entry.slots) slots.add(slot);
  return slots;
}

/** A join costs its length, and saves two look-aheads. `halves` is half of each end's cheapest. */
function priceJoins(
  metric: Metric,
  { ends, ahead }: Draft,
  slotsA: Set<number>,
  slotsB: Set<number>,
): { prices: Float64Array; halves: Float64Array } {
  const prices = new Float64Array(ends.length ** 2);
  const halves = new Float64Array(ends.length).fill(Infinity);
  for (const x of slotsA) {
    for (const y of slotsB) {
      const price = metric.distance(ends[x], ends[y]) - ahead[x] - ahead[y];
      prices[x * ends.length + y] = price;
      halves[x] = Math.min(halves[x], price / 2);
      halves[y] = Math.min(halves[y], price / 2);
    }
  }
  return { prices, halves };
}

/** The pairs of rows that can be joined into so many paths, with the most promising first. */
function rowPairs(
  A: Operand[][],
  B: Operand[][],
  paths: number,
  halves: Float64Array,
): Bounded[][][] {
  const pairs: Bounded[][][] = [];
  for (let inA = 1; inA < A.length; inA++) {
    for (let inB = 1; inB < B.length; inB++) {
      // Each join leaves one path fewer, and uses an end from each side.
      const joins = inA + inB - paths;
      if (joins < 0 || joins > 2 * Math.min(inA, inB)) continue;
      if (A[inA].length === 0 || B[inB].length === 0) continue;
      pairs.push([byShare(A[inA], joins, halves), byShare(B[inB], joins, halves)]);
    }
  }
  const promise = ([listA, listB]: Bounded[][]): number => listA[0].share + listB[0].share;
  return pairs.sort((p, q) => promise(p) - promise(q));
}

const sortedHalves = new Float64Array(MOST_ENDS);

/** A state's share is its score, plus its halves of the cheapest joins that it could make. */
function byShare(row: Operand[], joins: number, halves: Float64Array): Bounded[] {
  const bounded = row.map((entry) => {
    const { slots } = entry;
    for (let i = 0; i < slots.length; i++) insertInOrder(sortedHalves, i, halves[slots[i]]);
    let share = entry.score;
    for (let i = 0; i < joins; i++) share += sortedHalves[i];
    return { entry, share };
  });
  return bounded.sort((p, q) => p.share - q.share);
}
