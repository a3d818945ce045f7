import { spawnSync } from "node:child_process";
import { type Bench, type Measured, ROOT } from "../bench.ts";
import type { Problem } from "../problems.ts";
import { type Findings, figure, gapOf, type Headline, mean, percent, seconds } from "../report.ts";

const NAMES = ["berlin52", "kroA100", "ch150", "a280", "pcb442", "pr1002"];

/** The paper's program, relaxed. */
export function net(bench: Bench): Findings {
  const problems = NAMES.flatMap((name) => bench.named(name) ?? []);
  if (problems.length === 0) return { headlines: [start()] };
  const gaps = problems.map((problem) =>
    threeSeeds(bench, problem).map((run) => gapOf(run, problem.optimum)),
  );
  const rows = problems.map((problem, i) => [
    problem.name,
    gaps[i].map((gap) => percent(gap)).join(", "),
    percent(mean(gaps[i])),
    seconds(mean(threeSeeds(bench, problem).map((run) => run?.seconds ?? NaN))),
  ]);
  const last = problems[problems.length - 1];
  const largest = threeSeeds(bench, last);
  const time = Math.max(...largest.map((run) => run?.seconds ?? NaN));
  const memory = Math.max(...largest.map((run) => run?.megabytes ?? NaN));
  return {
    headlines: [
      {
        what: `Net portals on ${problems.map(({ name }) => name).join(", ")}`,
        measured: `mean ${percent(mean(gaps.flat()))} above the optimum`,
      },
      {
        what: `Net portals on ${last.name}`,
        measured: `${seconds(time)} and ${figure(memory, 0, " MB")}`,
      },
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

function start(): Headline {
  const before = performance.now();
  const { status } = spawnSync("npm start", { cwd: ROOT, shell: true, stdio: "ignore" });
  const time = status === 0 ? (performance.now() - before) / 1000 : NaN;
  return { what: "npm start", measured: seconds(time) };
}
