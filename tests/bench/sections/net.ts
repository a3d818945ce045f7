import { spawnSync } from "node:child_process";
import { type Bench, type Measured, ROOT } from "../bench.ts";
import type { Problem } from "../problems.ts";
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

const NAMES = ["berlin52", "kroA100", "ch150", "a280", "pcb442", "pr1002"];
const QUALITY = [`Net portals on ${NAMES.join(", ")}`, "mean 5% above the optimum"] as const;
const COST = ["Net portals on pr1002", "under 10 s and 1 GB"] as const;

/** The paper's own portals. */
export function net(bench: Bench): Findings {
  const problems = NAMES.flatMap((name) => bench.named(name) ?? []);
  if (problems.length < NAMES.length) {
    const lacking = "these six files with their optima";
    return {
      targets: [unmeasured(...QUALITY, lacking), unmeasured(...COST, lacking), start()],
      tables: [],
    };
  }
  const gaps = problems.map((problem) =>
    threeSeeds(bench, problem).map((run) => gapOf(run, problem.optimum)),
  );
  const rows = problems.map((problem, i) => [
    problem.name,
    gaps[i].map((gap) => percent(gap)).join(", "),
    percent(mean(gaps[i])),
    seconds(mean(threeSeeds(bench, problem).map((run) => run?.seconds ?? NaN))),
  ]);
  const average = mean(gaps.flat());
  const largest = threeSeeds(bench, problems[problems.length - 1]);
  const time = Math.max(...largest.map((run) => run?.seconds ?? NaN));
  const memory = Math.max(...largest.map((run) => run?.megabytes ?? NaN));
  return {
    targets: [
      judged(...QUALITY, percent(average), average <= 0.05),
      judged(
        ...COST,
        `${seconds(time)} and ${figure(memory, 0, " MB")}`,
        time < 10 && memory < 1000,
      ),
      start(),
    ],
    tables: [
      {
        title: "Net portals",
        caption: "`--portals net` with seeds 1, 2 and 3.",
        rows: [["Instance", "Above the optimum", "Mean", "Clock"], ...rows],
      },
    ],
  };
}

function threeSeeds(bench: Bench, problem: Problem): (Measured | undefined)[] {
  return [1, 2, 3].map((seed) =>
    bench.run(problem, { solver: "ours", options: { portals: "net", seed } }),
  );
}

function start(): Target {
  const before = performance.now();
  const { status } = spawnSync("npm start", { cwd: ROOT, shell: true, stdio: "ignore" });
  const time = status === 0 ? (performance.now() - before) / 1000 : NaN;
  return judged("npm start", "within 5 s", seconds(time), time <= 5);
}
