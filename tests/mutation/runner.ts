// Stryker's test runner. It stays in one process, and tries a mutant on the quickest tests first.
import { readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { INSTRUMENTER_CONSTANTS, type InstrumenterContext } from "@stryker-mutator/api/core";
import { declareClassPlugin, PluginKind } from "@stryker-mutator/api/plugin";
import {
  type DryRunOptions,
  type DryRunResult,
  DryRunStatus,
  determineHitLimitReached,
  type MutantRunOptions,
  type MutantRunResult,
  MutantRunStatus,
  type TestResult,
  type TestRunner,
  TestStatus,
  toMutantRunResult,
} from "@stryker-mutator/api/test-runner";
import { cpuMs, endsWithin } from "./budget.ts";
import { bundle, type Test, testsIn } from "./collect.ts";

/** The instrumented code reads the active mutant from here, and writes what each test reaches. */
const stryker: InstrumenterContext = {};
Object.assign(globalThis, { [INSTRUMENTER_CONSTANTS.NAMESPACE]: stryker });

const bundles = new Map<string, string>();

/** Stryker's counters, and its switches for all the other mutants, would slow inner loops tenfold. */
function withOnly(mutant: string, script: string): string {
  return script
    .replace(/stryCov_\w+\("[\d", ]+\)/g, "0")
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, (call, id) => (id === mutant ? call : "false"));
}

/** The tests of a file, by id. */
function load(file: string): Map<string, Test> {
  const script = bundles.get(file) ?? bundle(file);
  bundles.set(file, script);
  const tests = testsIn(stryker.activeMutant ? withOnly(stryker.activeMutant, script) : script);
  const byId = new Map(tests.map((test) => [`${file}#${test.name}`, test]));
  if (byId.size < tests.length) throw new Error(`Two tests in ${file} have the same name.`);
  return byId;
}

const fileOf = (id: string): string => id.slice(0, id.indexOf("#"));

/** The tests are synchronous, and fail by throwing. */
function attempt(id: string, run: () => void): TestResult {
  const fileName = fileOf(id);
  const test = { id, fileName, name: id.slice(fileName.length + 1) };
  const start = cpuMs();
  try {
    run();
    return { ...test, status: TestStatus.Success, timeSpentMs: cpuMs() - start };
  } catch (error) {
    return { ...test, status: TestStatus.Failed, timeSpentMs: 0, failureMessage: String(error) };
  }
}

/** In the sandbox, for all of Stryker's processes: each test's CPU time on unchanged code. */
const TIMES = "times.json";

class Runner implements TestRunner {
  capabilities = () => ({ reloadEnvironment: true });

  async dryRun({ testFiles = [] }: DryRunOptions): Promise<DryRunResult> {
    const tests: TestResult[] = [];
    for (const file of testFiles) {
      for (const [id, { run }] of load(relative(".", file).replaceAll("\\", "/"))) {
        stryker.currentTestId = id;
        tests.push(attempt(id, run));
        stryker.currentTestId = undefined;
      }
    }
    writeFileSync(
      TIMES,
      JSON.stringify(Object.fromEntries(tests.map((t) => [t.id, t.timeSpentMs]))),
    );
    // Stryker lists a mutant's tests in the order in which their coverage is reported.
    tests.sort((a, b) => a.timeSpentMs - b.timeSpentMs);
    const reached = stryker.mutantCoverage ?? { static: {}, perTest: {} };
    const perTest = Object.fromEntries(tests.map(({ id }) => [id, reached.perTest[id] ?? {}]));
    return { status: DryRunStatus.Complete, tests, mutantCoverage: { ...reached, perTest } };
  }

  async mutantRun(options: MutantRunOptions): Promise<MutantRunResult> {
    const { activeMutant, hitLimit, testFilter = [] } = options;
    Object.assign(stryker, { activeMutant: activeMutant.id, hitLimit, hitCount: 0 });
    const times: Record<string, number> = JSON.parse(readFileSync(TIMES, "utf8"));
    const files = new Map<string, Map<string, Test>>();
    const tests: TestResult[] = [];
    for (const id of testFilter) {
      const file = fileOf(id);
      if (!bundles.has(file)) bundles.set(file, bundle(file));
      const ends = endsWithin(500 + 3 * times[id], () => {
        const result = attempt(id, () => {
          const loaded = files.get(file) ?? load(file);
          // A test that is cut short may leave its file in any state.
          files.delete(file);
          loaded.get(id)?.run();
          files.set(file, loaded);
        });
        tests.push(result);
      });
      if (!ends) return { status: MutantRunStatus.Timeout, reason: `${id} does not end` };
      if (tests.at(-1)?.status === TestStatus.Failed) break;
    }
    const endless = determineHitLimitReached(stryker.hitCount, hitLimit);
    return toMutantRunResult(endless ?? { status: DryRunStatus.Complete, tests });
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, "in-process", Runner)];
