// The six kinds of evidence, for every statement in the registry. SEED=7 npm test tries another seed.
import { describe, expect, test } from "vitest";
import { evidence as registry } from "../../lemmas/evidence.ts";
import { assertHolds } from "../../src/testing/assert.ts";
import { check } from "../../src/testing/check.ts";
import { errataOf } from "../../src/testing/errata.ts";
import type { Evidence } from "../../src/testing/evidence.ts";
import { testSensitivity } from "../../src/testing/sensitivity.ts";
import { FALSE_ALARM } from "../../src/testing/statistics.ts";
import { refutes, runTrial } from "../../src/testing/trial.ts";
import { withConclusions, withMutant } from "../../src/testing/variants.ts";

const all: [string, Evidence][] = Object.entries(registry);
const options = { seed: Number(process.env.SEED ?? 1), falseAlarm: FALSE_ALARM / all.length };

describe.each(all)("%s", (_, evidence) => {
  const { statement, errata = [], mutants = {} } = evidence;

  test("holds on sampled cases and in its experiments, which kill every mutant", () => {
    const report = assertHolds(evidence, { ...options, mutants: true });
    expect(report.mutants).not.toHaveLength(0);
    expect(report.conclusions.filter(({ cases }) => cases === 0)).toEqual([]);
    for (const [name, mutant] of Object.entries(mutants)) {
      const mutated = withMutant(evidence, name, mutant).statement;
      if (mutant.pinned) expect(refutes(runTrial(mutated, mutant.pinned())), name).toBe(true);
    }
  });

  test("notices each wrong parameter, or has a reason on record that is still needed", () => {
    const slips = testSensitivity(evidence, { seed: options.seed, runs: 1 }, options.falseAlarm);
    const missed = slips.filter(({ caught }) => !caught);
    expect(missed.filter(({ loose }) => loose === undefined)).toEqual([]);
    const needed = missed.flatMap(({ parameter, change }) => [parameter, `${parameter} ${change}`]);
    expect(Object.keys(evidence.loose ?? {}).filter((key) => !needed.includes(key))).toEqual([]);
  });

  if (evidence.enumerate) {
    test("holds exactly on every small input", () => {
      const alone = { ...evidence, experiments: {} };
      const { exhaustive = [], counterexample } = check(alone, { runs: 1, exhaustive: "quick" });
      expect(counterexample).toBeNull();
      expect(exhaustive.every(({ cases }) => cases > 0)).toBe(true);
      expect(exhaustive.some(({ nonVacuous }) => nonVacuous > 0)).toBe(true);
    });
  }

  for (const name of errataOf(statement)) {
    test(`fails as printed in ${name}, on inputs where its corrected form holds`, () => {
      const recorded = errata.filter(({ conclusion }) => conclusion === name);
      expect(recorded).not.toHaveLength(0);
      for (const { input } of recorded) {
        expect(refutes(runTrial(withConclusions(evidence, [name]).statement, input()))).toBe(true);
        expect(runTrial(statement, input()).failure).toBeUndefined();
      }
    });
  }
});
