import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { clusterHierarchically, randomCarving } from "../../lemmas/clustering/cluster.ts";
import { clusteringFaults, lightnessFaults, walkLength } from "../../lemmas/clustering/oracle.ts";
import { forecast, requireAffordable } from "../../lemmas/dynamic-program/fast/budget.ts";
import {
  fillTable,
  fillTables,
  pathLimits,
  type Rules,
} from "../../lemmas/dynamic-program/fast/program.ts";
import type { Part } from "../../lemmas/dynamic-program/fast/state.ts";
import { KEEP_ALL, type Table } from "../../lemmas/dynamic-program/fast/table.ts";
import { lightestOrder } from "../../lemmas/dynamic-program/oracle.ts";
import { guessingCase } from "../../lemmas/guessed-radii/cases.ts";
import { lightestWalk, lightRules } from "../../lemmas/guessed-radii/fast/lightest-walk.ts";
import { formParts } from "../../lemmas/guessed-radii/fast/parts.ts";
import { allClusterings } from "../../lemmas/guessed-radii/oracle.ts";
import {
  type Guesses,
  type GuessingInput,
  guessRadii,
  searchGuessedRadii,
} from "../../lemmas/guessed-radii/search.ts";
import { statement } from "../../lemmas/guessed-radii/statement.ts";
import { reachOf } from "../../lemmas/nets/cases.ts";
import { sparseCase } from "../../lemmas/sparse-partition/cases.ts";
import { partitionSparsely } from "../../lemmas/sparse-partition/sparse-partition.ts";
import { closedTour } from "../../src/graph/tour.ts";
import { families, metricOf } from "../../src/metric/families.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { complete } from "../../src/metric/steps.ts";
import { aboutEqual, atMost } from "../../src/metric/tolerance.ts";
import { range } from "../../src/statement/oracles.ts";
import { optimumOf } from "../../src/statement/oracles-optimum.ts";
import { metrics } from "../../src/testing/generators/metrics.ts";
import { tabulate } from "../../src/testing/generators/table.ts";
import { orders } from "../../src/testing/generators/tours.ts";
import { line } from "../../src/testing/spaces.ts";
import { lightestLabelledWalk } from "./labelled-walks.ts";
import { broken, onlyGuess } from "./support.ts";

const inputs = (minSize: number, maxSize: number, spread = 24) =>
  fc
    .record({
      metric: metrics({ minSize, maxSize, least: 2, spread }),
      s: fc.constantFrom(2, 3),
      depth: fc.nat(2),
      r: fc.constantFrom(2, 3, 4),
      g: fc.constantFrom(1, 2, 3),
      seed: fc.nat(),
    })
    .map(({ metric, ...choices }) => guessingCase(metric, choices));

const search = statement.construct;

const carvingOf = ({ hierarchy, ddim, seed }: GuessingInput) =>
  randomCarving(hierarchy, ddim, seededRandom(seed));

const uniform = (n: number, seed = 2) => metricOf(families.uniform(n, seededRandom(seed), {}));

/** All tables of the paper's program, with some rules changed. */
function tablesOf(input: GuessingInput, change = (rules: Rules, _: Part) => rules) {
  const parts = formParts(input.metric, onlyGuess(carvingOf(input)));
  const rulesOf = lightRules(input, pathLimits(parts, input.r >> 1, Infinity));
  const tables: Table[] = [];
  const fill = fillTables(parts, function* (part, ways) {
    tables.push(yield* fillTable(input.metric, part, ways, change(rulesOf(part), part), KEEP_ALL));
    return tables[part.id];
  });
  complete(fill);
  return { tables, value: tables[parts.length - 1][0][0].cost, ...forecast(parts, rulesOf) };
}

describe("the value", () => {
  test("equals the brute force over radius choices and light tours", () => {
    const property = fc.property(inputs(1, 7), (input) => {
      const { guesses, value } = search(input);
      const all = allClusterings(input.metric, guesses);
      fc.pre(all.length <= 40);
      return aboutEqual(value, Math.min(...all.map((one) => lightestOrder(input, one, input.r))));
    });
    fc.assert(property, { numRuns: 80 });
  });

  test("on one clustering, is that of labelled walks and of cyclic orders alike", () => {
    const property = fc.property(inputs(3, 5, 12), (drawn) => {
      const carving = carvingOf(drawn);
      const clustering = clusterHierarchically(drawn.metric, carving);
      // The search over labelled walks is exponential in r and in the number of clusters.
      fc.pre(clustering.length <= 16);
      const r = clustering.length <= 10 ? drawn.r : 2;
      const found = lightestWalk(drawn, onlyGuess(carving), r);
      expect(clusteringFaults(drawn.metric, carving, found.clustering)).toEqual([]);
      expect(lightestLabelledWalk(drawn, clustering, r)).toBeCloseTo(found.value, 6);
      expect(lightestOrder(drawn, clustering, r)).toBeCloseTo(found.value, 6);
    });
    fc.assert(property, { numRuns: 25 });
  });

  test("lies between OPT and the weight of Lemma 3.1's walk, on its clustering", () => {
    const sparse = metrics({ minSize: 4, maxSize: 8, least: 2, spread: 200 }).chain((metric) =>
      fc
        .tuple(orders(metric), fc.nat(2), fc.constantFrom(2, 4), fc.constantFrom(2, 6), fc.nat())
        .map(([order, depth, r, s, seed]) =>
          sparseCase(metric, closedTour(order), { depth, r, s, seed }),
        ),
    );
    const property = fc.property(sparse, (input) => {
      const { carving, walk } = partitionSparsely(input);
      const { value } = lightestWalk(input, onlyGuess(carving), input.r);
      return (
        atMost(optimumOf(input.metric) ?? NaN, value) && atMost(value, walkLength(input, walk))
      );
    });
    fc.assert(property, { numRuns: 60 });
  });

  test("never rises with r, with added portals or with more guesses, and each can lower it", () => {
    const lowered = [0, 0, 0];
    const property = fc.property(inputs(4, 7), fc.nat(), (input, extra) => {
      const { guesses, value } = search(input);
      const last = guesses.map((balls) => balls.map((b) => ({ ...b, radii: b.radii.slice(-1) })));
      const withPortal = ({ mostPaths, portals }: Rules, { id }: Part) => ({
        mostPaths,
        portals: portals && [...new Set([...portals, (extra + id) % input.metric.size])],
      });
      const pairs = [
        [lightestWalk(input, guesses, input.r + 2).value, value],
        [tablesOf(input, withPortal).value, tablesOf(input).value],
        [value, lightestWalk(input, last, input.r).value],
      ];
      pairs.forEach(([more, fewer], i) => {
        expect(atMost(more, fewer)).toBe(true);
        if (!aboutEqual(more, fewer)) lowered[i]++;
      });
    });
    fc.assert(property, { numRuns: 60 });
    expect(Math.min(...lowered)).toBeGreaterThan(0);
  });
});

test("the walk is light and weighs the value on 30 points, with two guesses", () => {
  const input = guessingCase(uniform(30), { ddim: 2 });
  const found = search(input);
  expect(lightnessFaults(input, found.clustering, found.walk, 2)).toEqual([]);
  expect(walkLength(input, found.walk) / found.value).toBeCloseTo(1, 9);
  expect(found.tour.points.toSorted((x, y) => x - y)).toEqual(range(30));
});

test("the reach of the nets changes no part", () => {
  const { metric, hierarchy } = guessingCase(uniform(30));
  const guesses = guessRadii(hierarchy, 1, 2, seededRandom(1));
  const names = (parts: Part[]) => parts.map(({ level, points }) => `${level}: ${points}`);
  expect(names(formParts(metric, guesses, { reaches: reachOf(metric, hierarchy) }))).toEqual(
    names(formParts(metric, guesses)),
  );
});

test("the checker names a witness whose clusters or radii are not the guessed ones", () => {
  const input = guessingCase(uniform(5));
  const found = search(input);
  const [top, second, ...others] = found.clustering;
  const faults = (change: object) => broken(statement, input, { ...found, ...change });
  expect(faults({})).toEqual([]);
  expect(broken(statement, { ...input, g: 3 }, found)).toEqual(["guessesAreRadii"]);
  for (const clustering of [
    [{ ...top, level: top.level + 1 }, second, ...others],
    [top, { ...second, parent: 2 }, ...others],
  ]) {
    expect(faults({ clustering })).toContain("carvedByGuesses");
  }
  expect(faults({ value: found.value + 1 })).toContain("weighsTheValue");
});

describe("the forecast, on random points", () => {
  test.each([
    [60, 2],
    [14, 4],
  ])("is within a factor of 3 of the states stored for %i points and r = %i", (n, r) => {
    const { tables, states } = tablesOf(guessingCase(uniform(n), { r, ddim: 2 }));
    expect(Math.abs(Math.log(states / tables.flat(2).length))).toBeLessThan(Math.log(3));
  });

  test.each([
    ["crossings", guessingCase(uniform(100), { r: 6, g: 1 }), /would take minutes.*crossings r/],
    ["siblings", guessingCase(tabulate(60, () => 2)), /would not fit in memory/],
    ["guesses", guessingCase(uniform(100), { s: 4, g: 30 }), /Lower the guesses/],
  ])("refuses too many %s", (_, input, message) => {
    expect(() => search(input)).toThrow(message);
  });
});

const ball = (centre: number, ...radii: number[]) => ({ centre, radii });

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

describe("the lightest walk", () => {
  test.each([
    [1, { r: 2 }],
    [2, { r: 2, depth: 0 }],
    [5, { r: 2, depth: 0 }],
    [6, { r: 3, depth: 1 }],
    [6, { r: 4, depth: 2 }],
  ])("on %i points meets every conclusion, with %o", (n, choices) => {
    const input = guessingCase(uniform(n, n + choices.r), choices);
    const found = search(input);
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
    expect(() => search({ ...input, r: 1 })).toThrow(/r cannot be 1/);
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

test.each([
  [guessingCase(tabulate(60, () => 2)), "too large for the plain dynamic program"],
  [guessingCase(uniform(100), { s: 4, g: 30 }), "Lower the guesses"],
])("the plain search refuses what it cannot hold", (input, message) => {
  expect(() => searchGuessedRadii(input)).toThrow(message);
});
