// Ends a mutant's endless loop by CPU time, so that a busy machine kills no mutant by mistake.
import { runInNewContext } from "node:vm";

export function cpuMs(): number {
  return process.cpuUsage().user / 1000;
}

/** Whether `run` ends within the budget. Only the wall clock can stop it, so it may start again. */
export function endsWithin(budgetMs: number, run: () => void): boolean {
  // One overrun may be the garbage of the mutant before.
  for (let [timeout, overruns] = [2 * budgetMs, 0]; overruns < 2; ) {
    const start = cpuMs();
    try {
      runInNewContext("run()", { run }, { timeout: Math.ceil(timeout) });
      return true;
    } catch (error) {
      if (Object(error).code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    }
    const used = cpuMs() - start;
    if (used >= budgetMs) overruns++;
    timeout *= Math.min(8, (1.3 * budgetMs) / used);
  }
  return false;
}
