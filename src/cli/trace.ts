import type { Command } from "commander";
import { drawTrace, signedChange } from "../draw/trace.ts";
import type { CsvOptions } from "../formats/csv/sheet.ts";
import { checkOutputs, isStandardOutput, writeWhole } from "../formats/files.ts";
import { printable } from "../formats/text.ts";
import { optimalTour } from "../graph/optimum.ts";
import { closedTour } from "../graph/tour.ts";
import { InputError } from "../metric/input-error.ts";
import { aligned, counted, figure } from "../metric/text.ts";
import { costOf } from "../solver/solution.ts";
import { solve } from "../solver/solve.ts";
import {
  type Chain,
  type TourStage,
  type TraceParameters,
  totalWeight,
} from "../solver/trace/chain.ts";
import { traceProof } from "../solver/trace/trace.ts";
import { examples, parseBetween, parseInteger } from "./common/arguments.ts";
import { addInputOptions, loadWithFlags } from "./common/input.ts";
import { ledgerTable } from "./common/ledger.ts";
import { lineWidth, print, printJson } from "./common/output.ts";
import { paint } from "./common/style.ts";

interface Flags extends TraceParameters, CsvOptions {
  readonly svg?: string;
  readonly json?: boolean;
}

/** The plain sweep and its checker weigh every ball of every level. */
const MOST_POINTS = 120;
/** The exact optimum takes a second at this size, and twice as long for each point more. */
const MOST_POINTS_FOR_THE_OPTIMUM = 20;

/** Adds `dtsp trace`. */
export function register(program: Command): void {
  const command = program
    .command("trace")
    .summary("run the proof of Theorem 1.3 on a small instance")
    .description(
      `Run the proof of Theorem 1.3 on up to ${MOST_POINTS} points. It starts from the best tour, hands each lemma's output to the next, and shows what each step cost beside what its lemma allows. Exits with 1 if a step fails.`,
    )
    .argument("<file>", "the instance, as for dtsp solve")
    .optionsGroup("Output:")
    .option("--svg <file>", "draw the tour after each step, and a waterfall of the lengths")
    .option("--json", "print the trace as JSON")
    .optionsGroup("Parameters (far below the proof's, which dtsp params shows):")
    .option(
      "--density <q>",
      "q: a ball of radius a is cut off if its tree outweighs q·a",
      parseBetween(1e-9),
      2,
    )
    .option("--epsilon <e>", "ε, at most 0.125", parseBetween(1e-6, 1 / 8), 1 / 8)
    .option("--max-crossings <r>", "r, the most crossings of a cluster", parseInteger(2, 1000), 2)
    .option(
      "--portal-depth <k>",
      "portals are the net k levels below a cluster",
      parseInteger(0, 1000),
      1,
    )
    .option(
      "--seed <number>",
      "the same seed and options give the same trace",
      parseInteger(Number.MIN_SAFE_INTEGER),
      1,
    );
  addInputOptions(command)
    .addHelpText(
      "after",
      examples(
        "dtsp generate clusters 40 | dtsp trace - --svg proof.svg",
        "dtsp trace stops.csv --density 100 --portal-depth 2",
      ),
    )
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  checkOutputs([flags.json ? "-" : undefined, flags.svg], [file]);
  const instance = loadWithFlags(file, flags);
  const { metric, name } = instance;
  if (metric.size > MOST_POINTS) {
    throw new InputError(
      `a trace runs the exact program, and takes at most ${MOST_POINTS} points, not ${metric.size}. Trace a part of them, or use dtsp solve, whose ledger audits the lemmas on any input.`,
    );
  }
  const isOptimal = metric.size <= MOST_POINTS_FOR_THE_OPTIMUM;
  const start = isOptimal
    ? optimalTour(metric)
    : closedTour((await solve(metric, { seed: flags.seed })).tour);
  const { steps, stages: later } = advising(flags, () => traceProof(metric, start, flags));
  const stages = [
    {
      name: isOptimal ? "Optimal tour" : "Best tour found",
      statement: "",
      walks: [start],
      allowed: 0,
    },
    ...later,
  ];
  const summary = stages.map(({ walks, ...stage }) => ({
    ...stage,
    length: totalWeight(metric, walks),
  }));
  const [{ points }] = stages[stages.length - 1].walks;
  const tour = [...points.slice(points.indexOf(0)), ...points.slice(0, points.indexOf(0))];
  const { epsilon, density, maxCrossings, portalDepth, seed, svg } = flags;

  if (flags.json) {
    printJson({
      name,
      n: metric.size,
      start: isOptimal ? "optimal" : "best-found",
      parameters: { epsilon, density, maxCrossings, portalDepth, seed },
      tour,
      length: costOf(instance, tour),
      stages: summary,
      steps,
    });
  } else {
    const lines = [
      `${paint("bold", printable(name))}: the proof on ${counted(metric.size, "point")}, from ${isOptimal ? "an optimal tour" : "the best tour found (too many points for the optimum)"}`,
      `ε = ${epsilon}, q = ${density}, K = 1, s = 2, r = ${maxCrossings}, portal depth ${portalDepth}, seed ${seed}`,
      ...ledgerTable(steps, lineWidth()),
      "",
      ...summaryTable(summary),
      "",
      ...(instance.cost === metric
        ? []
        : [
            `These are true distances. In the file's own costs the last tour has length ${figure(costOf(instance, tour), 12)}.`,
          ]),
      "The parameters are far below the proof's, so the steps hold but do not add up to 1 + ε.",
    ];
    print(lines, svg !== undefined && isStandardOutput(svg) ? process.stderr : process.stdout);
  }
  if (svg !== undefined) writeWhole(svg, drawTrace(instance, stages));
  if (steps.some(({ holds }) => !holds)) process.exitCode = 1;
}

/** The program's own advice speaks of options that a trace does not have. */
function advising({ maxCrossings, portalDepth }: Flags, trace: () => Chain): Chain {
  try {
    return trace();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const lower = [
      ...(maxCrossings > 2 ? ["--max-crossings"] : []),
      ...(portalDepth > 0 ? ["--portal-depth"] : []),
    ];
    const first = lower.length > 0 ? `Lower ${lower.join(" or ")}, or trace` : "Trace";
    throw new InputError(
      `the exact program cannot hold the tables of a piece. ${first} fewer points: many that are equally far apart are the worst case.`,
    );
  }
}

function summaryTable(
  stages: readonly (Omit<TourStage, "walks"> & { length: number })[],
): string[] {
  const rows = stages.map(({ name, statement, length, allowed }, i) => [
    `  ${name}`,
    statement,
    figure(length, 6),
    ...(i === 0 ? [] : [signedChange(stages[i - 1].length, length), figure(allowed)]),
  ]);
  return aligned([["  Step", "Statement", "Length", "Added", "May add"], ...rows], "< < > > >");
}
