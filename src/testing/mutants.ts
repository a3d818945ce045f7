import type { Input } from "../statement/statement.ts";
import type { Evidence, Mutant } from "./evidence.ts";
import type { MutantReport } from "./report.ts";
import { checkedCases, DEFAULT_RUNS, type Sampling } from "./search.ts";
import { runExperiments } from "./statistics.ts";
import { refutes, runTrial } from "./trial.ts";
import { withMutant } from "./variants.ts";

type Kill = Pick<MutantReport, "by" | "conclusion" | "afterCases">;

/**
 * Puts each mutant through the sampled cases, then the experiments, then its pinned input. A short
 * check does not shorten this: a mutant meets at least the statement's usual number of cases.
 */
export function huntMutants<I extends Input, W>(
  evidence: Evidence<I, W>,
  { seed, runs: asked }: Sampling,
  falseAlarm: number,
): MutantReport[] {
  const runs = Math.max(asked, evidence.runs ?? DEFAULT_RUNS);
  // Pinned inputs come last, so that the report shows which mutants need them.
  const cases = checkedCases({ ...evidence, mutants: {} }, { seed, runs });
  return Object.entries(evidence.mutants ?? {}).map(([name, mutant]) => {
    const mutated = withMutant(evidence, name, mutant);
    // A wrong claim draws what the right one does, so no experiment could tell them apart.
    const tested = mutant.construct ? mutated : { ...mutated, experiments: {} };
    const found = kill(tested, cases, seed, falseAlarm) ?? killByPinning(mutated, mutant);
    return { name, mistake: mutant.mistake, killed: found !== undefined, ...found };
  });
}

/** The first of the cases, or else of the experiments, that rejects a changed statement. */
export function kill<I extends Input, W>(
  mutated: Evidence<I, W>,
  cases: I[],
  seed: number,
  falseAlarm: number,
): Kill | undefined {
  return killBySampling(mutated, cases) ?? killByExperiment(mutated, seed, falseAlarm);
}

function killBySampling<I extends Input, W>(mutated: Evidence<I, W>, cases: I[]): Kill | undefined {
  for (const [index, input] of cases.entries()) {
    const conclusion = brokenOn(mutated, input);
    if (conclusion) return { by: "sampled", conclusion, afterCases: index + 1 };
  }
  return undefined;
}

function killByExperiment(mutated: Evidence, seed: number, falseAlarm: number): Kill | undefined {
  const rejecting = runExperiments(mutated, seed, falseAlarm).find(({ observations }) =>
    observations.some(({ holds }) => !holds),
  );
  return rejecting && { by: "statistical", conclusion: rejecting.name };
}

function killByPinning<I extends Input, W>(
  mutated: Evidence<I, W>,
  { pinned }: Mutant<I, W>,
): Kill | undefined {
  const conclusion = pinned && brokenOn(mutated, pinned());
  return conclusion ? { by: "pinned", conclusion } : undefined;
}

/** A crash is no kill: only a conclusion that rejects the mutant shows that the check has teeth. */
function brokenOn<I extends Input, W>({ statement }: Evidence<I, W>, input: I): string | undefined {
  const trial = runTrial(statement, input);
  return refutes(trial) ? trial.failure?.conclusion : undefined;
}
