import { DEFAULTS, type SolveOptions } from "../../../src/solver/options.ts";
import type { Bench } from "../bench.ts";
import { type Findings, gapAndTime } from "../report.ts";

const ROUNDS = 10;

/** What each ingredient of the solver with edge portals buys. */
export function ingredients(bench: Bench): Findings {
  const { maxStates, guesses } = DEFAULTS;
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
    ...[1, 4 * guesses].map((guesses): [string, SolveOptions] => [
      `--rounds ${ROUNDS} --guesses ${guesses}`,
      { rounds: ROUNDS, guesses },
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
    title: "What each ingredient buys",
    caption: `Edge portals on one thread: the gap above the lower bound, and the CPU time. The defaults are ${maxStates} states and ${guesses} guesses. Each cell is one run, so small differences are noise.`,
    rows: [["Run", ...problems.map(({ name }) => name)], ...rows],
  };
  return { targets: [], tables: [table] };
}
