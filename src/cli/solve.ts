import { type Command, InvalidArgumentError, Option } from "commander";
import { drawTour } from "../draw/tour.ts";
import type { CsvOptions } from "../formats/csv/sheet.ts";
import { checkOutputs, isStandardOutput, writeWhole } from "../formats/files.ts";
import { plainNumber } from "../formats/numbers.ts";
import { writeTour } from "../formats/tours.ts";
import { formatJson } from "../formats/write.ts";
import type { Instance } from "../metric/instance.ts";
import { atMost } from "../metric/tolerance.ts";
import type { Progress } from "../solver/control.ts";
import { RELAXATIONS } from "../solver/net/parameters.ts";
import type { SolveOptions } from "../solver/options.ts";
import type { Result } from "../solver/result.ts";
import { solve } from "../solver/solve.ts";
import { examples, parseInteger, parseNumber } from "./arguments.ts";
import { addInputOptions, loadWithFlags } from "./solve-input.ts";
import { report } from "./solve-report.ts";
import { lineWidth, ratioText, warn } from "./solve-text.ts";
import { threadPool } from "./workers.ts";

interface Flags extends SolveOptions, CsvOptions {
  readonly threads?: number;
  readonly out?: string;
  readonly svg?: string;
  readonly json?: boolean;
}

/** Adds `dtsp solve`. */
export function register(program: Command): void {
  const command = program
    .command("solve")
    .summary("find a short tour, with a lower bound that certifies it")
    .description(
      "Find a short tour, with a lower bound that certifies it and a ledger of the lemmas behind it. Ctrl-C ends a run with the best tour so far.",
    )
    .argument("<file>", "TSPLIB, CSV, TSV or JSON, gzipped or not; - is standard input")
    .optionsGroup("Output:")
    .option("--out <file>", "write the tour in TSPLIB's format")
    .option("--svg <file>", "draw the tour")
    .option("--json", "print the result as JSON")
    .optionsGroup("How long to run:")
    .option("--rounds <count>", "how many random clusterings to try", parseNumber)
    .option("--time-limit <seconds>", "stop this long after the command started", parseSeconds)
    .option(
      "--within <x>",
      "stop once length <= (1 + x) * lower bound; exit 1 if that is not reached",
      parseNumber,
    )
    .option(
      "--threads <count>",
      "the tour is the same for any count (default: one per core)",
      parseInteger(1, 256),
    )
    .option("--seed <number>", "the same seed and options give the same tour", parseNumber)
    .optionsGroup("Method:")
    .addOption(
      new Option(
        "--portals <kind>",
        "the paper's net points, or the ends of candidate edges (default: edge, but up to 12 points are solved exactly)",
      ).choices(["net", "edge"]),
    )
    .option("--exact", "net portals with no relaxation: the paper to the letter")
    .option("--talwar", "Talwar's algorithm: net portals, one guess per radius, no dense split")
    .option(
      "--without <relaxation...>",
      `with net portals, switch off any of ${Object.keys(RELAXATIONS).join(", ")}`,
      (names, earlier: string[] = []) => [...earlier, ...names.split(",")],
    )
    .addOption(
      new Option("--reference <name>", "use a textbook algorithm instead").choices([
        "optimal",
        "doubled-tree",
        "christofides",
      ]),
    )
    .optionsGroup("The paper's parameters (dtsp params shows the defaults):")
    .option("--epsilon <e>", "ε, the accuracy", parseNumber)
    .option("--scale <s>", "s, the ratio between the scales of successive nets", parseNumber)
    .option("--max-portals <m>", "m, the most portals that a cluster has", parseNumber)
    .option("--max-crossings <r>", "r, the most times that the tour crosses a cluster", parseNumber)
    .option("--guesses <g>", "how many radii each centre tries", parseNumber)
    .option("--density <q>", "q: a ball that is denser than this is split off", parseNumber)
    .option(
      "--portal-depth <k>",
      "with --exact, portals are the net k levels below a cluster",
      parseNumber,
    )
    .option("--max-states <count>", "the cap on a table of the dynamic program", parseNumber);
  addInputOptions(command)
    .addHelpText(
      "after",
      examples(
        "dtsp solve berlin52.tsp --out berlin52.tour --svg berlin52.svg",
        "dtsp solve stops.csv --within 0.02 --time-limit 30 --json",
        "dtsp generate clusters 200 | dtsp solve - --portals net",
      ),
    )
    .action(run);
}

function parseSeconds(text: string): number {
  const seconds = parseNumber(text);
  if (seconds < 0) throw new InvalidArgumentError("It must not be negative.");
  return seconds;
}

async function run(file: string, flags: Flags): Promise<void> {
  const { out, svg, json, threads, strict, as, columns, separator, decimal, ...options } = flags;
  checkOutputs([json ? "-" : undefined, out, svg], [file]);
  const instance = loadWithFlags(file, { strict, as, columns, separator, decimal });
  const result = await solveInterruptibly(instance, options, threads);
  result.warnings.filter((warning) => !instance.warnings.includes(warning)).forEach(warn);

  // The result comes first, so that a disk that has filled up since the start does not lose it.
  const isTaken = [out, svg].some((path) => path !== undefined && isStandardOutput(path));
  const stream = isTaken ? process.stderr : process.stdout;
  stream.write(json ? formatJson(result) : report(instance, result, lineWidth()));
  if (out !== undefined) writeWhole(out, writeTour(instance, result.tour));
  if (svg !== undefined) writeWhole(svg, drawTour(instance, result.tour));

  const { within } = options;
  if (within !== undefined && !atMost(result.length, (1 + within) * result.lowerBound)) {
    process.stderr.write(
      `--within ${within} was not reached: the certified ratio is ${ratioText(result.certifiedRatio)}\n`,
    );
    process.exitCode = 1;
  }
}

/** Solves with what only a command has: threads, a progress line, Ctrl-C and the process's clock. */
async function solveInterruptibly(
  instance: Instance,
  options: SolveOptions,
  threads: number | undefined,
): Promise<Result> {
  const { timeLimit } = options;
  const workers = threadPool(threads);
  const line = progressLine();
  // The exact program has no tour until it ends, and cannot pause: there, Ctrl-C simply kills.
  const signal = options.exact ? undefined : abortOnInterrupt();
  try {
    const result = await solve(instance, {
      ...options,
      timeLimit: timeLimit === undefined ? undefined : Math.max(1e-3, timeLimit - process.uptime()),
      workers,
      signal,
      onProgress: line.show,
    });
    const isRecorded = result.parameters.timeLimit !== undefined;
    return isRecorded ? { ...result, parameters: { ...result.parameters, timeLimit } } : result;
  } finally {
    line.clear();
    await workers.close();
  }
}

/** The first interrupt asks the run to end, and a later one gives up on it. */
function abortOnInterrupt(): AbortSignal {
  const controller = new AbortController();
  let firstAt = Infinity;
  const interrupt = (): void => {
    // npm passes on the Ctrl-C that the terminal has already sent, so two at once count as one.
    if (process.uptime() > firstAt + 1) process.exit(130);
    firstAt = Math.min(firstAt, process.uptime());
    controller.abort();
  };
  process.on("SIGINT", interrupt).on("SIGTERM", interrupt);
  return controller.signal;
}

/** A line on standard error that rewrites itself, if that is a terminal. */
function progressLine(): { show(progress: Progress): void; clear(): void } {
  const { stderr } = process;
  const rewrite = (text: string): void => {
    if (stderr.isTTY) stderr.write(`\r${text.slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
  };
  let shownAt = -Infinity;
  return {
    show({ round, length, lowerBound }) {
      const now = process.uptime();
      if (now < shownAt + 0.1) return;
      shownAt = now;
      rewrite(
        `round ${round}  length ${plainNumber(length, 10)}  certified ratio ${ratioText(length / lowerBound)}  ${now.toFixed(0)} s`,
      );
    },
    clear: () => rewrite(""),
  };
}
