import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { clusterHierarchically, randomCarving } from "../../lemmas/clustering/cluster.ts";
import { lightnessFaults, walkLength } from "../../lemmas/clustering/light.ts";
import { clusteringFaults } from "../../lemmas/clustering/shape.ts";
import { forecast } from "../../lemmas/guessed-radii/budget.ts";
import { guessingCase } from "../../lemmas/guessed-radii/cases.ts";
import { guessRadii } from "../../lemmas/guessed-radii/guesses.ts";
import { lightestWalk, lightRules } from "../../lemmas/guessed-radii/lightest-walk.ts";
import { complete } from "../../lemmas/guessed-radii/merge.ts";
import { formParts, type Part } from "../../lemmas/guessed-radii/parts.ts";
import { fillTable, pathLimits, type Rules } from "../../lemmas/guessed-radii/program.ts";
import { type GuessingInput, searchGuessedRadii } from "../../lemmas/guessed-radii/search.ts";
import { statement } from "../../lemmas/guessed-radii/statement.ts";
import { allClusterings, lightestOrder } from "../../lemmas/guessed-radii/statement-brute-force.ts";
import { KEEP_ALL, type Table } from "../../lemmas/guessed-radii/table.ts";
import { sparseCase } from "../../lemmas/sparse-partition/cases-inputs.ts";
import { partitionSparsely } from "../../lemmas/sparse-partition/sparse-partition.ts";
import { closedTour } from "../../src/graph/tour.ts";
import { families, metricOf } from "../../src/metric/families.ts";
import { seededRandom } from "../../src/metric/random.ts";
import { aboutEqual, atMost } from "../../src/metric/tolerance.ts";
import { range } from "../../src/statement/oracles.ts";
import { optimumOf } from "../../src/statement/oracles-optimum.ts";
import { metrics, orders, tabulate } from "../../src/testing/generators.ts";
import { onlyGuess, reachOf } from "./carvings.ts";
import { lightestLabelledWalk } from "./labelled-walks.ts";
import { broken } from "./verdicts.ts";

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

const carvingOf = ({ hierarchy, ddim, seed }: GuessingInput) =>
  randomCarving(hierarchy, ddim, seededRandom(seed));

const uniform = (n: number) => metricOf(families.uniform(n, seededRandom(2), {}));

/** All tables of the paper's program, with some rules changed. */
function tablesOf(input: GuessingInput, change = (rules: Rules, _: Part) => rules) {
  const parts = formParts(input.metric, onlyGuess(carvingOf(input)));
  const rulesOf = lightRules(input, pathLimits(parts, input.r >> 1, Infinity));
  const tables: Table[] = [];
  for (const part of parts) {
    const ways = part.ways.map((way) => way.map(({ id }) => tables[id]));
    const rules = change(rulesOf(part), part);
    tables.push(complete(fillTable(input.metric, part, ways, rules, KEEP_ALL)));
  }
  return { tables, value: tables[parts.length - 1][0][0].cost, ...forecast(parts, rulesOf) };
}

describe("the value", () => {
  test("equals the brute force over radius choices and light tours", () => {
    const property = fc.property(inputs(1, 7), (input) => {
      const { guesses, value } = searchGuessedRadii(input);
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
      const { guesses, value } = searchGuessedRadii(input);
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
  const found = searchGuessedRadii(input);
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
  const found = searchGuessedRadii(input);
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

describe("the forecast", () => {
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
    expect(() => searchGuessedRadii(input)).toThrow(message);
  });
});
