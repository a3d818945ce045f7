import type { Bench } from "../bench.ts";
import {
  type Findings,
  figure,
  gapOf,
  judged,
  mean,
  percent,
  seconds,
  type Target,
  unmeasured,
} from "../report.ts";

/** "About" a time allows a quarter more. */
const ABOUT = 1.25;

/** The default run: its gaps on TSPLIB, its time, and how soon it is good. */
export function quality(bench: Bench): Findings {
  const runs = bench.files(0, 2400).map((problem) => {
    const run = bench.byDefault(problem);
    return { ...problem, run, gap: gapOf(run, problem.optimum) };
  });
  const known = runs.filter(({ optimum }) => optimum !== undefined);
  const rows = runs.map(({ name, n, run, gap }) => [
    name,
    String(n),
    percent(gap),
    percent(gapOf(run, run?.lowerBound)),
    seconds(run?.seconds),
    seconds(run?.cpu),
  ]);
  const table = {
    title: "The default run on TSPLIB",
    caption: "The certified gap is what the run itself proves: the length over its lower bound.",
    rows: [["Instance", "Points", "Above the optimum", "Certified gap", "Clock", "CPU"], ...rows],
  };
  return {
    targets: [gaps(known), time(bench, 100, 1), time(bench, 1000, 10), timeToOnePercent(bench)],
    tables: rows.length > 0 ? [table] : [],
  };
}

function gaps(runs: readonly { name: string; gap: number }[]): Target {
  const row = [
    "Default run, TSPLIB up to 2,400 points",
    "mean 0.2% above the optimum, worst 1%",
  ] as const;
  if (runs.length === 0) return unmeasured(...row, "TSPLIB files with optima");
  const average = mean(runs.map(({ gap }) => gap));
  const worst = runs.reduce((a, b) => (b.gap > a.gap ? b : a));
  const measured = `mean ${percent(average, 3)} of ${runs.length}, worst ${percent(worst.gap)} (${worst.name})`;
  return judged(...row, measured, average <= 0.002 && worst.gap <= 0.01);
}

function time(bench: Bench, n: number, target: number): Target {
  const run = bench.byDefault(bench.generated("uniform", n));
  const measured = `${seconds(run?.seconds)}, with ${seconds(run?.cpu)} of CPU`;
  const what = `Default run, ${n.toLocaleString("en")} uniform points`;
  return judged(what, `about ${target} s`, measured, (run?.seconds ?? NaN) <= ABOUT * target);
}

function timeToOnePercent(bench: Bench): Target {
  const row = ["CPU time to reach 1% on pr1002", "at most twice linkern's default run"] as const;
  const problem = bench.named("pr1002");
  if (!problem) return unmeasured(...row, "pr1002 with its optimum");
  const goal = 1.01 * problem.optimum;
  const times = [1, 2, 3].map((seed) => {
    const run = bench.run(problem, { solver: "ours", options: { seed }, goal });
    const reached = run?.trace?.find(([, length]) => length <= goal);
    return reached?.[0] ?? (run && run.length <= goal ? run.cpu : Infinity);
  });
  const [, median] = times.sort((a, b) => a - b);
  const theirs = bench.peer(problem, "linkern")?.cpu;
  if (theirs === undefined) return unmeasured(...row, `linkern; ours takes ${seconds(median)}`);
  const measured = `${figure(median / theirs)} times: ${seconds(median)} against ${seconds(theirs)}`;
  return judged(...row, measured, median <= 2 * theirs);
}
