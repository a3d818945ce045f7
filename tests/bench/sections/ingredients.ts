import { DEFAULTS, type SolveOptions } from "../../../src/solver/options.ts";
import type { Bench } from "../bench.ts";
import { type Findings, gapAndTime } from "../report.ts";

const ROUNDS = 10;

/** What rounds and wider tables buy the default solver. */
export function ingredients(bench: Bench): Findings {
  const { maxStates } = DEFAULTS;
  const variants: [string, SolveOptions][] = [
    ["The start tour alone", { rounds: 0 }],
    ...[1, 3, ROUNDS, 50].map((rounds): [string, SolveOptions] => [
      `--rounds ${rounds}`,
      { rounds },
    ]),
    ...[1, maxStates / 8, maxStates * 4]
      .map(Math.round)
      .map((maxStates): [string, SolveOptions] => [
        `--rounds ${ROUNDS} --max-states ${maxStates}`,
        { rounds: ROUNDS, maxStates },
      ]),
  ];
  const problems = [bench.generated("uniform", 1000), bench.generated("clusters", 1000)];
  const bounds = problems.map((problem) => bench.run(problem, { solver: "bound" })?.lowerBound);
  const rows = variants.map(([label, options]) => [
    label,
    ...problems.map((problem, i) =>
      gapAndTime(bench.run(problem, { solver: "ours", options }), bounds[i]),
    ),
  ]);
  const table = {
    title: "Rounds, and the cap on tables",
    caption: `Edge portals on one thread: the gap above the lower bound, and the CPU time. The default cap is ${maxStates} states. Each cell is one run, so small differences are noise.`,
    rows: [["Run", ...problems.map(({ name }) => name)], ...rows],
  };
  return { tables: [table] };
}
