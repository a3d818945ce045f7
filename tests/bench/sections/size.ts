import { availableParallelism } from "node:os";
import type { Bench, Measured } from "../bench.ts";
import { type Findings, figure, gapOf, judged, percent, seconds, unmeasured } from "../report.ts";

const ROUNDS = 10;

/** Ten times the points, with the same rounds. */
export function scaling(bench: Bench): Findings {
  const [small, large] = [1000, 10_000].map((n) =>
    bench.run(bench.generated("uniform", n), { solver: "ours", options: { rounds: ROUNDS } }),
  );
  const cpu = (large?.cpu ?? NaN) / (small?.cpu ?? NaN);
  const memory = (large?.megabytes ?? NaN) / (small?.megabytes ?? NaN);
  const target = judged(
    `From 1,000 to 10,000 uniform points, ${ROUNDS} rounds`,
    "at most 12 times the CPU and the memory",
    `${figure(cpu)} times the CPU (${seconds(large?.cpu)}), ${figure(memory)} times the memory (${figure(large?.megabytes, 0, " MB")})`,
    cpu <= 12 && memory <= 12,
  );
  return { targets: [target], tables: [] };
}

/** d18512, stopped once it is within 2% of the optimum. */
export function large(bench: Bench): Findings {
  const row = ["d18512", "within 2% in 60 s and 1 GB"] as const;
  const problem = bench.named("d18512");
  if (!problem) return { targets: [unmeasured(...row, "d18512 with its optimum")], tables: [] };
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
  const isMet = gap <= 0.02 && fits(run, 60, 1000);
  return { targets: [judged(...row, `${percent(gap)} ${spent(run)}${beside}`, isMet)], tables: [] };
}

/** 100,000 points, stopped once the tour is certified. */
export function huge(bench: Bench): Findings {
  const run = bench.run(bench.generated("uniform", 100_000), {
    solver: "ours",
    options: { within: 0.05, timeLimit: 590 },
    threads: availableParallelism(),
  });
  const gap = gapOf(run, run?.lowerBound);
  const row = ["100,000 uniform points", "certified within 5% in 10 minutes and 2 GB"] as const;
  const isMet = gap <= 0.05 && fits(run, 600, 2000);
  return { targets: [judged(...row, `${percent(gap)} ${spent(run)}`, isMet)], tables: [] };
}

function fits(run: Measured | undefined, time: number, megabytes: number): boolean {
  return run !== undefined && run.seconds <= time && (run.megabytes ?? NaN) <= megabytes;
}

function spent(run: Measured | undefined): string {
  return `in ${seconds(run?.seconds)} and ${figure(run?.megabytes, 0, " MB")}`;
}
