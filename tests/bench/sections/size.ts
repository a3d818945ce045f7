import { availableParallelism } from "node:os";
import type { Bench, Measured } from "../bench.ts";
import { type Findings, figure, gapOf, percent, seconds } from "../report.ts";

const ROUNDS = 10;

/** Ten times the points, with the same rounds. */
export function scaling(bench: Bench): Findings {
  const [small, large] = [1000, 10_000].map((n) =>
    bench.run(bench.generated("uniform", n), { solver: "ours", options: { rounds: ROUNDS } }),
  );
  const cpu = (large?.cpu ?? NaN) / (small?.cpu ?? NaN);
  const memory = (large?.megabytes ?? NaN) / (small?.megabytes ?? NaN);
  const what = `From 1,000 to 10,000 uniform points, ${ROUNDS} rounds`;
  const measured = `${figure(cpu)} times the CPU (${seconds(large?.cpu)}), ${figure(memory)} times the memory (${figure(large?.megabytes, 0, " MB")})`;
  return { headlines: [{ what, measured }] };
}

/** d18512, stopped once it is within 2% of the optimum. */
export function large(bench: Bench): Findings {
  const problem = bench.named("d18512");
  if (!problem) return {};
  const run = bench.run(problem, {
    solver: "ours",
    options: { timeLimit: 58 },
    threads: availableParallelism(),
    goal: 1.02 * problem.optimum,
  });
  const gap = gapOf(run, problem.optimum);
  const theirs = bench.peer(problem, "linkern", 15);
  const beside = theirs
    ? `; linkern ${percent(gapOf(theirs, problem.optimum))} in ${seconds(theirs.seconds)}`
    : "";
  const what = "d18512, stopped once within 2% of the optimum";
  return { headlines: [{ what, measured: `${percent(gap)} ${spent(run)}${beside}` }] };
}

/** 100,000 points, stopped once the tour is certified. */
export function huge(bench: Bench): Findings {
  const run = bench.run(bench.generated("uniform", 100_000), {
    solver: "ours",
    options: { within: 0.05, timeLimit: 590 },
    threads: availableParallelism(),
  });
  const gap = gapOf(run, run?.lowerBound);
  const what = "100,000 uniform points, stopped once certified within 5%";
  return { headlines: [{ what, measured: `${percent(gap)} ${spent(run)}` }] };
}

function spent(run: Measured | undefined): string {
  return `in ${seconds(run?.seconds)} and ${figure(run?.megabytes, 0, " MB")}`;
}
