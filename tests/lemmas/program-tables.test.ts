// The pieces of Lemma 3.2's program, each on inputs small enough to follow.
import { describe, expect, test } from "vitest";
import { lightnessFaults, walkLength } from "../../lemmas/clustering/light.ts";
import { forecast, requireAffordable } from "../../lemmas/guessed-radii/budget.ts";
import { guessingCase } from "../../lemmas/guessed-radii/cases.ts";
import type { Guesses } from "../../lemmas/guessed-radii/guesses.ts";
import { lightestWalk } from "../../lemmas/guessed-radii/lightest-walk.ts";
import { complete } from "../../lemmas/guessed-radii/merge.ts";
import { formParts, type Part } from "../../lemmas/guessed-radii/parts.ts";
import { fillTable, pathLimits, type Rules } from "../../lemmas/guessed-radii/program.ts";
import { searchGuessedRadii } from "../../lemmas/guessed-radii/search.ts";
import { statement } from "../../lemmas/guessed-radii/statement.ts";
import { KEEP_ALL, type Table } from "../../lemmas/guessed-radii/table.ts";
import { line } from "../../lemmas/packing/cases-spaces.ts";
import { families, metricOf } from "../../src/metric/families.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { range } from "../../src/statement/oracles.ts";
import { onlyGuess } from "./carvings.ts";
import { broken } from "./verdicts.ts";

const ball = (centre: number, ...radii: number[]) => ({ centre, radii });
const uniform = (n: number, seed: number) => metricOf(families.uniform(n, seededRandom(seed), {}));

/** A cluster is written c(children), a union [a b], and its other ways follow after a bar. */
function shown({ level, centre, points, ways }: Part): string {
  if (level < 0) return `${points}`;
  const inside = ways.map((way) => way.map(shown).join(" ")).join(" | ");
  return centre === undefined ? `[${inside}]` : `${centre}(${inside})`;
}

describe("the parts", () => {
  const metric = line(0, 2, 4, 20);
  const under = (...balls: Guesses[number]) => [balls, [ball(0, 40)]];
  const whole = (guesses: Guesses, shortcuts = {}) =>
    shown(formParts(metric, guesses, shortcuts).at(-1) as Part);

  test("of one clustering unite siblings from the smallest up, and skip empty balls", () => {
    const guesses = under(ball(1, 2), ball(2, 2), ball(3, 2));
    expect(whole(guesses)).toBe("0([3(3) 1([[0 1] 2])])");
    expect(whole(guesses, { pairUp: (all, unite) => all.reduce(unite) })).toBe(
      "0([1([[0 1] 2]) 3(3)])",
    );
    const parts = formParts(metric, guesses);
    expect(parts.map(({ id }) => id)).toEqual(range(10));
    expect(parts.at(-2)).toMatchObject({ level: 1, points: [0, 1, 2, 3] });
  });

  test("branch once for each different cut, and list a set that recurs once", () => {
    const guesses = under(ball(3, 1, 2), ball(0, 2, 3, 1, 4), ball(1, 1), ball(2, 1));
    expect(whole(guesses)).toBe("0([3(3) [0([0 1]) 2(2) | 0(0) [1(1) 2(2)] | 0([[0 1] 2])]])");
    const names = formParts(metric, guesses).map(shown);
    expect(new Set(names).size).toBe(names.length);
  });

  test("branch on a ball that may take nothing, unless one point is left", () => {
    expect(whole(under(ball(2, 1), ball(2, 1, 5), ball(0, 2), ball(3, 1)))).toBe(
      "0([2(2) [[3(3) 0([0 1])] | 0([0 1]) 3(3)]])",
    );
    expect(whole(under(ball(1, 2), ball(2, 1, 16), ball(3, 1)))).toBe("0([2(3) 1([[0 1] 2])])");
  });

  test("branch again on what each cut leaves", () => {
    const guesses = under(ball(0, 1, 2), ball(2, 2, 16), ball(3, 1));
    expect(whole(guesses)).toBe(
      "0([0(0) [2([1 2]) 3(3) | 2([[1 2] 3])] | 0([0 1]) [2(2) 3(3) | 2([2 3])]])",
    );
  });

  test("take each attempt's radii, and give only the first attempt's children as many", () => {
    const guesses = [
      [ball(0, 1), ball(1, 1), ball(2, 1), ball(3, 1)],
      ...under(ball(0, 4, 2), ball(2, 16)),
    ];
    const asked: string[] = [];
    const screen = ({ centre, radii }, left, attempt) => {
      if (centre === 0 && left.includes(0)) asked.push(`${attempt}: ${left}`);
      return [radii[attempt % radii.length]];
    };
    expect(formParts(metric, guesses, { attempts: 2, screen }).at(-1)?.ways).toHaveLength(2);
    expect(asked).toEqual(["0: 0,1,2,3", "0: 0,1,2", "1: 0,1,2", "1: 0,1,2,3", "0: 0,1"]);
  });

  test("try only the centres that reach a point, in the order π", () => {
    const guesses = under(ball(3, 30), ball(2, 2), ball(0, 2), ball(1, 30));
    expect(whole(guesses, { reaches: [[[0], [0, 2], [2], [1]]] })).toBe(
      "0([[0(0) 1(3)] 2([1 2])])",
    );
  });

  test("cannot be formed by balls that miss a point", () => {
    expect(() => whole(under(ball(0, 4)))).toThrow("No ball of level 0 holds 3.");
  });

  test("may number 50,000 more than one clustering can have", () => {
    // Two points at one level allow 6 parts, and make 3 besides their unions.
    const withUnions = (count: number) => () =>
      formParts(line(0, 1), [[ball(0, 1)]], {
        pairUp: ([a, b], unite) => range(count).map((id) => unite({ ...a, id }, b))[0],
      });
    expect(withUnions(50_003)).not.toThrow();
    expect(withUnions(50_004)).toThrow(/Lower the guesses/);
  });
});

describe("the limits on paths", () => {
  const limitsOn = (n: number, perCluster: number, perUnion: number) => {
    const parts = formParts(line(...range(n)), [[ball(0, n)]]);
    const limits = pathLimits(parts, perCluster, perUnion);
    return parts.map(({ id, points }) => `${points.length}:${limits[id]}`).slice(n - 1);
  };

  test("let a union have a path for each point in it and each outside it", () => {
    expect(limitsOn(6, 1, Infinity)).toEqual(["1:1", "2:2", "3:3", "4:2", "5:1", "6:0", "6:0"]);
    expect(limitsOn(6, 1, 2)).toEqual(["1:1", "2:2", "3:2", "4:2", "5:1", "6:0", "6:0"]);
    expect(limitsOn(1, 1, 1)).toEqual(["1:1", "1:1"]);
  });

  test("give a cluster no more than its sibling can join", () => {
    const guesses = [[ball(0, 2), ball(3, 2)], [ball(0, 40)]];
    const parts = formParts(line(0, 1, 2, 20, 21, 22), guesses);
    const limitsOf = (r: number) =>
      pathLimits(parts, r / 2, Infinity).filter((_, id) => parts[id].points.length > 1);
    expect(limitsOf(2)).toEqual([2, 1, 1, 2, 1, 1, 0, 0]);
    expect(limitsOf(6)).toEqual([2, 3, 3, 2, 3, 3, 0, 0]);
  });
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

describe("the lightest walk", () => {
  test.each([
    [1, { r: 2 }],
    [2, { r: 2, depth: 0 }],
    [5, { r: 2, depth: 0 }],
    [6, { r: 3, depth: 1 }],
    [6, { r: 4, depth: 2 }],
  ])("on %i points meets every conclusion, with %o", (n, choices) => {
    const input = guessingCase(uniform(n, n + choices.r), choices);
    const found = searchGuessedRadii(input);
    expect(broken(statement, input, found)).toEqual([]);
    expect(
      found.walk.filter(
        (visit, i) => `${Object.values(visit)}` === `${Object.values(found.walk[i - 1] ?? {})}`,
      ),
    ).toEqual([]);
  });

  test("keeps to a given carving, whose centres name the clusters", () => {
    const metric = line(0, 10, 20, 30);
    const nets = [range(4), [0]];
    const carving = [
      [
        { centre: 1, radius: 0 },
        { centre: 2, radius: 0 },
        { centre: 0, radius: 30 },
      ],
      [{ centre: 0, radius: 30 }],
    ];
    const rule = { metric, hierarchy: { s: 30, nets }, depth: 1 };
    const { value, clustering, walk } = lightestWalk(rule, onlyGuess(carving), 2);
    expect([value, walkLength(rule, walk)]).toEqual([60, 60]);
    expect(lightnessFaults(rule, clustering, walk, 2)).toEqual([]);
    expect(
      clustering
        .filter(({ level }) => level === 0)
        .map(({ centre }) => centre)
        .sort(),
    ).toEqual([0, 1, 2]);
  });

  test("is refused with fewer than two crossings, a centre with no guess, or vast tables", () => {
    const input = guessingCase(line(0, 2));
    expect(() => searchGuessedRadii({ ...input, r: 1 })).toThrow(/r cannot be 1/);
    expect(() => lightestWalk(input, [[ball(0, 2), ball(1)]], 2)).toThrow(/at least one guess/);
    const crowd = guessingCase(line(...range(40).map((x) => 2 * x)));
    expect(() => lightestWalk(crowd, [[ball(0, 80)]], 2)).toThrow(/Lower the crossings/);
  });
});

describe("the forecast", () => {
  const point = (id: number): Part => ({ id, level: -1, centre: id, points: [id], ways: [] });
  const [a, b] = [point(0), point(1)];
  const union: Part = { id: 2, level: 0, centre: undefined, points: [0, 1], ways: [[a, b]] };
  const atPortals = (m: number, mostPaths: number) => () => ({ mostPaths, portals: range(m) });
  /** Two clusters with m portals and one path each, and then the parts above them. */
  const over = (m: number, mostPaths: number, portals?: number[]) => (part: Part) =>
    part.level < 0 ? atPortals(m, 1)() : { mostPaths, portals: part.centre && portals };

  test("counts m²/2 paths between m portals, and multisets of them", () => {
    expect(forecast([a], atPortals(4, 1))).toEqual({ states: 1 + 8, joins: 0 });
    // Two paths are whole in 8·9/2 ways, or lead to one another's loose ends in 4·5/2.
    expect(forecast([a], atPortals(4, 2)).states).toBe(1 + 8 + 36 + 10);
  });

  test("counts the joins and the states of a union", () => {
    // With 2 paths a side: 4 pairs, joined at no ends in 1 way, at one in 4, and at both in 2.
    expect(forecast([a, b, union], over(2, 0))).toEqual({ states: 6 + 1, joins: 4 * 2 });
    // One path remains as either side's 2 whole ones, or between 2·2 loose ends.
    expect(forecast([a, b, union], over(2, 1))).toEqual({ states: 6 + 1 + 8, joins: 4 * 6 });
    expect(forecast([a, b, union], over(2, 2))).toEqual({ states: 6 + 1 + 8 + 4, joins: 4 * 7 });
  });

  test("pairs up loose ends, and matches ends in every way", () => {
    // Four loose ends pair up in 3 ways. The rest are the multisets of half a path.
    expect(forecast([a], atPortals(1, 4)).states).toBeCloseTo(315 / 128 + 15 / 8 + 3, 9);
    // Each side has 5 states of one path and 3 of two.
    const rulesOf = (part: Part) => (part.level < 0 ? atPortals(2, 2)() : { mostPaths: 1 });
    expect(forecast([a, b, union], rulesOf).joins).toBe(25 * 6 + 2 * 15 * 12 + 9 * (96 + 24));
  });

  test("takes the largest of several ways", () => {
    const either = { ...union, ways: [[a, b], [a]] };
    expect(forecast([a, b, either], over(2, 1))).toEqual(forecast([a, b, union], over(2, 1)));
  });

  test("adds the walks to portals, which make no new states if every point is one", () => {
    const cluster = { id: 3, level: 0, centre: 1, points: [0, 1], ways: [[union]] };
    const beyondUnion = (portals: number[]) => {
      const { states, joins } = forecast([a, b, union, cluster], over(2, 1, portals));
      return [states - 15, joins - 24];
    };
    expect(beyondUnion([0, 1])).toEqual([1 + 2, 2 * 9]);
    expect(beyondUnion(range(6))).toEqual([9, 6 * 9]);
    expect(beyondUnion([0, 2, 3, 4, 5, 6])).toEqual([1 + 18, 6 * 9]);
  });

  test("gives up beyond 16 paths, and stops counting beyond its limits", () => {
    expect(forecast([a], atPortals(1, 16)).states).toBeLessThan(Infinity);
    expect(forecast([a], atPortals(1, 17))).toEqual({ states: Infinity, joins: Infinity });
    expect(forecast([a, b], atPortals(2000, 1)).states).toBe(1 + 2e6);
    const later = { ...union, id: 3 };
    expect(forecast([a, b, union, later], over(200, 0)).joins).toBe(2 * 20_000 ** 2);
  });

  test("is refused for memory or for time, with the caller's advice", () => {
    const afford = (parts, rulesOf) => () => requireAffordable(parts, rulesOf, "Try less.");
    expect(afford([a], atPortals(1999, 1))).not.toThrow();
    expect(afford([a], atPortals(2000, 1))).toThrow("would not fit in memory. Try less.");
    expect(afford([a, b, union], over(200, 0))).toThrow("would take minutes to fill. Try less.");
  });
});
