import type { Input } from "../statement/statement.ts";
import type { Evidence, Mutant } from "./evidence.ts";
import type { MutantReport } from "./report.ts";
import { runExperiments } from "./statistics.ts";
import { refutes, runTrial } from "./trial.ts";
import { withMutant } from "./variants.ts";

/** The evidence that the right construction passed, and that each mutant must fail. */
interface Ordeal<I> {
  readonly cases: readonly I[];
  readonly seed: number;
  readonly falseAlarm: number;
}

/** Puts each mutant through the sampled cases, then the experiments, then its pinned input. */
export function huntMutants<I extends Input, W>(
  evidence: Evidence<I, W>,
  ordeal: Ordeal<I>,
): MutantReport[] {
  return Object.entries(evidence.mutants ?? {}).map(([name, mutant]) => {
    const kill = hunt(withMutant(evidence, name, mutant), mutant, ordeal);
    return { name, mistake: mutant.mistake, killed: kill !== undefined, ...kill };
  });
}

/** A mutant that merely crashes is not killed: only a check that rejects it shows a check's teeth. */
function hunt<I extends Input, W>(
  mutated: Evidence<I, W>,
  mutant: Mutant<I, W>,
  { cases, seed, falseAlarm }: Ordeal<I>,
): Pick<MutantReport, "by" | "conclusion" | "afterCases"> | undefined {
  const brokenOn = (input: I): string | undefined => {
    const trial = runTrial(mutated.statement, input);
    return refutes(trial) ? trial.failure?.conclusion : undefined;
  };
  for (const [index, input] of cases.entries()) {
    const conclusion = brokenOn(input);
    if (conclusion) return { by: "sampled", conclusion, afterCases: index + 1 };
  }
  const experiments = mutant.construct ? runExperiments(mutated, seed, falseAlarm) : [];
  const rejecting = experiments.find(({ observations }) => observations.some((one) => !one.holds));
  if (rejecting) return { by: "statistical", conclusion: rejecting.name };
  const conclusion = mutant.pinned && brokenOn(mutant.pinned());
  return conclusion ? { by: "pinned", conclusion } : undefined;
}
