// What every statement in the registry owes to the tools that read it.
import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { evidence as registry } from "../../lemmas/evidence.ts";
import { statements } from "../../lemmas/statements.ts";
import { readCounterexamples } from "../../src/formats/counterexample.ts";
import { pointMetric } from "../../src/metric/spaces.ts";
import { counterexampleOf } from "../../src/testing/counterexample.ts";
import type { Evidence } from "../../src/testing/evidence.ts";
import { falsify } from "../../src/testing/falsify.ts";
import { checkInstance } from "../../src/testing/instance.ts";
import { replay } from "../../src/testing/replay.ts";
import { sampleCases } from "../../src/testing/search.ts";
import { tighten } from "../../src/testing/tighten.ts";
import { runTrial } from "../../src/testing/trial.ts";

const all: [string, Evidence][] = Object.entries(registry);

test("both registries list every folder, each statement after those that it rests on", () => {
  const folders = readdirSync("lemmas", { withFileTypes: true })
    .flatMap((entry) => (entry.isDirectory() ? [entry.name] : []))
    .filter((name) => readdirSync(`lemmas/${name}`).some((file) => file.endsWith(".ts")));
  expect(statements.map(({ name }) => name).sort()).toEqual(folders.sort());
  expect(all.map(([name, { statement }]) => [name, statement])).toEqual(
    statements.map((statement) => [statement.name, statement]),
  );
  for (const [index, { id, restsOn }] of statements.entries()) {
    const earlier = statements.slice(0, index).map((statement) => statement.id);
    expect(earlier).not.toContain(id);
    expect(earlier, id).toEqual(expect.arrayContaining([...restsOn]));
  }
});

test.each(["packing", "net-respecting", "patching", "local-mst", "sparse-partition"] as const)(
  "%s has three mutants or more",
  (name) => expect(Object.keys(registry[name].mutants ?? {}).length).toBeGreaterThanOrEqual(3),
);

test.each(["packing", "tree-weight"] as const)("random cases refute %s as printed", (name) => {
  const evidence: Evidence = registry[name];
  expect(falsify(evidence, { asPrinted: true }).counterexample?.kind).toBe("bound");
});

describe.each(all)("%s", (_, evidence) => {
  const { statement } = evidence;

  test("saves a case that replays with the same sides", () => {
    for (const input of sampleCases(evidence, { seed: 2, runs: 2 })) {
      const finding = runTrial(statement, input).findings.at(-1);
      const saved = finding && counterexampleOf(evidence, input, finding);
      const [read] = readCounterexamples(JSON.stringify(saved));
      expect(replay(evidence, read).instance).toMatchObject({ lhs: saved?.lhs, rhs: saved?.rhs });
    }
  });

  test("holds on a user's instance with a duplicate point, or says why it is skipped", () => {
    const points = [0, 0, 0.1, 0.7, 3, 3.2, 40].map((x) => [x, x % 2]);
    const { problems, cases, skipped } = checkInstance(evidence, pointMetric(points));
    expect(problems).toEqual([]);
    expect(cases === 0).toBe(skipped !== undefined);
  });

  if (Object.values(statement.conclusions).some(({ kind }) => kind === "bound")) {
    test("holds along a short climb toward each bound", () => {
      const climbs = tighten({ ...evidence, runs: 5, nearTheBound: undefined }, { steps: 30 });
      expect(climbs.filter(({ holds }) => !holds)).toEqual([]);
      expect(climbs).not.toEqual([]);
    });
  }
});
