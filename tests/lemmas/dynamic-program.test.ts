import { describe, expect, test } from "vitest";
import { Joiner } from "../../lemmas/dynamic-program/fast/join.ts";
import { merge } from "../../lemmas/dynamic-program/fast/merge.ts";
import { fillTable, type Rules } from "../../lemmas/dynamic-program/fast/program.ts";
import { type Part, pathsOf, type State } from "../../lemmas/dynamic-program/fast/state.ts";
import {
  Draft,
  endsIn,
  KEEP_ALL,
  type Ranking,
  type Table,
} from "../../lemmas/dynamic-program/fast/table.ts";
import { formParts } from "../../lemmas/guessed-radii/fast/parts.ts";
import { ball } from "../../src/metric/metric.ts";
import { randomIndex, seededRandom } from "../../src/metric/random.ts";
import { pointMetric } from "../../src/metric/spaces.ts";
import { complete } from "../../src/metric/steps.ts";
import { range, sum, tourLength } from "../../src/statement/oracles.ts";
import { line } from "../../src/testing/spaces.ts";

const pairsIn = (ends: readonly number[]) =>
  range(ends.length / 2).map((i) => ends.slice(2 * i, 2 * i + 2));

/** A state whose paths run straight from end to end. */
const given = (ends: number[], cost: number): State => ({
  ends,
  cost,
  origin: { kind: "given", paths: () => pairsIn(ends) },
});

/** Two tables on four points each, with so many states of no path, one path, two paths, … */
function sides(seed: number, ...counts: number[][]) {
  const random = seededRandom(seed);
  const place = () => [randomIndex(random, 100), randomIndex(random, 100)];
  const metric = pointMetric(range(8).map(place), "manhattan");
  const tables: Table[] = counts.map((rows, side) =>
    rows.map((count, paths) =>
      range(count).map(() => {
        const ends = range(2 * paths).map(() => 4 * side + randomIndex(random, 4));
        return given(ends, sum(pairsIn(ends).map(([x, y]) => metric.distance(x, y))));
      }),
    ),
  );
  return { metric, tables };
}

function merged({ metric, tables }, ranking: Ranking, mostPaths: number): Table {
  const draft = new Draft(endsIn(...tables), ranking);
  complete(merge(metric, tables, draft, mostPaths));
  return draft.finish();
}

/** The ends and the cost that each matching between the ends of two states leaves. */
function* allJoins(metric, a: State, b: State) {
  const ends = [...a.ends, ...b.ends];
  function* from(i: number, paths: number[][], cost: number) {
    if (i === a.ends.length) return yield { ends: paths.flat().map((end) => ends[end]), cost };
    yield* from(i + 1, paths, cost);
    for (const j of paths.flat().filter((end) => end >= a.ends.length)) {
      const [p, q] = [i, j].map((end) => paths.find((path) => path.includes(end)));
      if (p === q && paths.length > 1) continue;
      const joined = p === q ? [] : [[...p, ...q].filter((end) => end !== i && end !== j)];
      const others = paths.filter((path) => path !== p && path !== q);
      yield* from(i + 1, [...others, ...joined], cost + metric.distance(ends[i], ends[j]));
    }
  }
  yield* from(0, pairsIn(range(ends.length)), a.cost + b.cost);
}

const scoreOf = ({ lookAhead }: Ranking, { ends, cost }) => cost + sum(ends.map(lookAhead));
const ascending = (x: number, y: number) => x - y;

/** The scores that the row of so many paths must end up with. */
function bestScores(results, ranking: Ranking, paths: number): number[] {
  const best = new Map<string, number>();
  for (const result of results.filter(({ ends }) => ends.length === 2 * paths)) {
    const key = pairsIn(result.ends.map(ranking.portalOf))
      .map((pair) => pair.sort().join("-"))
      .sort()
      .join();
    best.set(key, Math.min(best.get(key) ?? Infinity, scoreOf(ranking, result)));
  }
  return [...best.values()].sort(ascending).slice(0, ranking.width(paths));
}

const narrow: Ranking = {
  ...KEEP_ALL,
  lookAhead: (end) => (13 * end) % 40,
  width: (paths) => paths + 1,
};
const rankings: Record<string, Ranking> = {
  "every key": KEEP_ALL,
  "the best few": narrow,
  "the best few, with two ends to a portal": { ...narrow, portalOf: (end) => end >> 1 },
};

describe.each(Object.keys(rankings))("keeping %s", (name) => {
  test.each([0, 1, 5])("finds the best states of up to %i paths", (mostPaths) => {
    const ranking = rankings[name];
    for (const seed of range(3)) {
      const input = sides(seed + 3 * mostPaths, [0, 2, 2], seed ? [0, 2, 2] : [0, 2, 0, 1]);
      const {
        metric,
        tables: [A, B],
      } = input;
      const results = A.flat().flatMap((a) => B.flat().flatMap((b) => [...allJoins(metric, a, b)]));
      const table = merged(input, ranking, mostPaths);
      expect(
        range(6).map((paths) =>
          (table[paths] ?? []).map((state) => scoreOf(ranking, state)).sort(ascending),
        ),
      ).toEqual(
        range(6).map((paths) =>
          paths > mostPaths || (paths === 0 && mostPaths > 0)
            ? []
            : bestScores(results, ranking, paths),
        ),
      );

      const traced = (state: State) => {
        const paths = pathsOf(state);
        const closed = state.ends.length === 0;
        const cost = sum(paths.map((points) => tourLength(metric, { points, closed })));
        return `${closed ? [] : paths.flatMap((path) => [path[0], path.at(-1)])}: ${cost}`;
      };
      expect(table.flat().map(traced)).toEqual(
        table.flat().map(({ ends, cost }) => `${ends}: ${cost}`),
      );
    }
  });
});

describe("the work", () => {
  /** How many joins are tried between two states, the pair itself included. */
  function tried(a: number[], b: number[], paths: number, ranking = KEEP_ALL) {
    const draft = new Draft(range(8), ranking);
    const joiner = new Joiner(draft, new Float64Array(64), paths);
    const [first, second] = [a, b].map((slots) => ({ state: given(slots, 0), slots, score: 0 }));
    joiner.join(first, second);
    return joiner.work;
  }

  test("leaves out mirror images", () => {
    expect(tried([0, 1], [2, 3], 1)).toBe(1 + 4);
    expect(tried([0, 0], [2, 3], 1)).toBe(1 + 2);
    expect(tried([0, 0], [2, 2], 1)).toBe(1 + 1);
  });

  test("never closes two cycles, though that would be free", () => {
    const draft = new Draft(range(8), KEEP_ALL);
    const prices = Float64Array.from(range(64), (at) => (at % 8 === (at >> 3) + 4 ? 0 : 10));
    const [a, b] = [range(4), [4, 5, 6, 7]].map((slots) => ({
      state: given(slots, 0),
      slots,
      score: 0,
    }));
    new Joiner(draft, prices, 0).join(a, b);
    expect(draft.finish()[0].map(({ cost }) => cost)).toEqual([20]);
  });

  test("loses no best join to its floors, though look-aheads make prices negative", () => {
    const [a, b] = [range(4), [4, 5, 6, 7]].map((slots) => ({
      state: given(slots, 0),
      slots,
      score: 0,
    }));
    const random = seededRandom(1);
    for (const paths of range(60).map((i) => 1 + (i % 3))) {
      const prices = Float64Array.from(range(64), () => randomIndex(random, 30) - 25);
      const [pruned, all] = [1, Infinity].map((width) => {
        const draft = new Draft(range(8), { ...KEEP_ALL, width: () => width });
        new Joiner(draft, prices, paths).join(a, b);
        return Math.min(...draft.finish()[paths].map(({ cost }) => cost));
      });
      expect(pruned).toBe(all);
    }
  });

  test("ends with the ranking's patience", () => {
    expect(tried([0, 1], [2, 3], 1, { ...KEEP_ALL, patience: 2 })).toBe(1 + 2 + 1);
  });

  test("leaves out joins that could only tie with a full row", () => {
    expect(tried([0, 1], [2, 3], 1, { ...KEEP_ALL, width: () => 1 })).toBe(1 + 1);
    expect(tried([0, 1, 2, 3], [4, 5, 6, 7], 0)).toBe(1 + 4);
  });

  test("is a small share of all pairs and joins once the rows are full", () => {
    const { join } = Joiner.prototype;
    let [pairs, joins] = [0, 0];
    Joiner.prototype.join = function (a, b) {
      const before = this.work;
      join.call(this, a, b);
      [pairs, joins] = [pairs + 1, joins + this.work - before];
    };
    try {
      for (const seed of range(8)) {
        merged(sides(seed, [0, 8, seed % 4, 8], [0, 8, 8, 8]), narrow, seed % 2 ? 3 : 0);
      }
    } finally {
      Joiner.prototype.join = join;
    }
    // There are thousands of pairs in all. Raise these only for a reason.
    expect(pairs).toBeLessThanOrEqual(152);
    expect(joins).toBeLessThanOrEqual(207);
  });

  test("pauses about every 20,000 joins", () => {
    const { metric } = sides(1);
    const tables = [0, 2].map((x) => [[], range(100).map(() => given([x, x + 1], 0))]);
    // Each of the 100² pairs counts once, and so does each of its four joins.
    expect([...merge(metric, tables, new Draft(range(4), KEEP_ALL), 1)]).toHaveLength(2);
  });
});

test("keys stay distinct beyond the range of whole numbers", () => {
  const draft = new Draft(range(60), KEEP_ALL);
  const slots = range(12).map((i) => 48 + i);
  const key = draft.keyOf(slots, 6);
  draft.keyOf([...slots, 59, 59], 7);
  expect(draft.keyOf(slots.toReversed(), 6)).toBe(key);
  expect(draft.keyOf([...slots.slice(0, 11), 58], 6)).not.toBe(key);
});

test("each multiset of unordered pairs has one key, which is a number while that is exact", () => {
  const draft = new Draft(range(3), KEEP_ALL);
  const keys = range(3 ** 6).map((code) =>
    draft.keyOf([...code.toString(3).padStart(6, "0")].map(Number), 3),
  );
  // Three portals make 6 pairs, and those make 56 multisets of three.
  expect(new Set(keys).size).toBe(56);
  expect(keys.every(Number.isInteger)).toBe(true);
});

test("a full row drops its worst state, whose key may come back", () => {
  const draft = new Draft(range(4), { ...KEEP_ALL, lookAhead: (end) => end, width: () => 2 });
  const kept = (end: number, cost: number) => {
    draft.offer(given([0, end], cost));
    return draft
      .finish()[1]
      .map((state) => `${state.ends[1]}: ${state.cost}`)
      .sort();
  };
  expect(kept(0, 9)).toEqual(["0: 9"]);
  expect(kept(1, 5)).toEqual(["0: 9", "1: 5"]);
  // With its look-ahead, this one only ties with the worst.
  expect(kept(3, 6)).toEqual(["0: 9", "1: 5"]);
  expect(kept(2, 1)).toEqual(["1: 5", "2: 1"]);
  expect(kept(0, 2)).toEqual(["0: 2", "2: 1"]);
});

describe("the table of a cluster", () => {
  const metric = line(0, 2, 7, 10);
  const [a, b, union, cluster] = formParts(line(0, 2), [[ball(0, 2)]]);
  const fill = (part: Part, ways: Table[][], rules: Rules) =>
    complete(fillTable(metric, part, ways, rules, KEEP_ALL));
  const costs = (row: Table[number]) =>
    row.map(({ ends, cost }) => `${ends.toSorted().join("")}: ${cost}`).sort();
  const pair = () =>
    fill(union, [[a, b].map((point) => fill(point, [], { mostPaths: 1 }))], { mostPaths: 2 });

  test("walks an end to each portal, unless it is at one already", () => {
    const table = fill(cluster, [[pair()]], { mostPaths: 1, portals: [1, 2] });
    expect(table.map(costs)).toEqual([[], ["11: 4", "12: 9"]]);
  });

  test("walks all the ends of several paths to the one portal", () => {
    const table = fill(cluster, [[pair()]], { mostPaths: 2, portals: [3] });
    expect(table.map(costs)).toEqual([[], ["33: 20"], ["3333: 36"]]);
  });
});
