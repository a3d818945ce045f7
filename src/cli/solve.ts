import type { Command } from "commander";
import { drawTour } from "../draw/tour.ts";
import type { CsvOptions } from "../formats/csv/sheet.ts";
import { checkOutputs, isStandardOutput, writeWhole } from "../formats/files.ts";
import { printable } from "../formats/text.ts";
import { writeTour } from "../formats/tours.ts";
import { formatJson } from "../formats/write.ts";
import { InputError } from "../metric/input-error.ts";
import type { Instance } from "../metric/instance.ts";
import type { SolveOptions } from "../solver/options.ts";
import type { Result } from "../solver/result.ts";
import { solveSpelling } from "../solver/solve.ts";
import { examples } from "./common/arguments.ts";
import { addInputOptions, loadWithFlags } from "./common/input.ts";
import { hasFailed, lineWidth, print, warn } from "./common/output.ts";
import { certifiedRatioText } from "./common/style.ts";
import { addMethodOptions, addParameterOptions, addRunOptions, asFlag } from "./solve/flags.ts";
import { report } from "./solve/report.ts";
import { catchInterrupts, progressLine } from "./solve/terminal.ts";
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
      "Find a short tour, with a lower bound that certifies it and a ledger of the lemmas measured on it. The default is a heuristic; --portals net and --exact run the paper's program. Ctrl-C ends a run with the best tour so far.",
    )
    .argument(
      "<file>",
      "TSPLIB, CSV, JSON, GeoJSON, GPX, DIMACS and more, gzipped or not; - is standard input",
    )
    .optionsGroup("Output:")
    .option("--out <file>", "write the tour in TSPLIB's format")
    .option("--svg <file>", "draw the tour")
    .option("--json", "print the result as JSON");
  addRunOptions(command);
  addMethodOptions(command);
  addParameterOptions(command);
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

async function run(file: string, flags: Flags): Promise<void> {
  checkOutputs([flags.json ? "-" : undefined, flags.out, flags.svg], [file]);
  const instance = loadWithFlags(file, flags);
  const startsSlowly = [flags.reference, flags.density, flags.split].some(Boolean);
  const { release, ...interrupts } = catchInterrupts(startsSlowly);
  try {
    deliver(instance, await solveHere(instance, { ...flags, ...interrupts }), flags);
  } finally {
    release();
  }
}

/** Solves with what only a command has: threads, a progress line, and the process's clock. */
async function solveHere(instance: Instance, flags: Flags): Promise<Result> {
  const { timeLimit } = flags;
  const workers = threadPool(flags.threads);
  const line = progressLine();
  try {
    const result = await solveSpelling(asFlag, instance, {
      ...flags,
      timeLimit: timeLimit && Math.max(0, timeLimit - process.uptime()),
      workers,
      onProgress: line.show,
    });
    return { ...result, parameters: { ...result.parameters, timeLimit } };
  } finally {
    line.clear();
    await workers.close();
  }
}

function deliver(instance: Instance, result: Result, { out, svg, json, within }: Flags): void {
  result.warnings.filter((warning) => !instance.warnings.includes(warning)).forEach(warn);
  // The result comes first, so that a disk that has filled up since the start does not lose it.
  const isTaken = [out, svg].some((path) => path !== undefined && isStandardOutput(path));
  const stream = isTaken ? process.stderr : process.stdout;
  stream.write(json ? formatJson(result) : report(instance, result, lineWidth()));
  const tour = (): string => writeTour(instance, result.tour);
  const isSaved = out !== undefined && tryToWrite(out, tour());
  if (svg !== undefined) tryToWrite(svg, drawTour(instance, result.tour));
  // A report leaves out most of a long tour. So if what was meant to hold it fails, it goes elsewhere.
  if (hasFailed(process.stdout) && (!isSaved || isStandardOutput(out))) {
    print(["The tour follows here instead.", tour()], process.stderr);
  } else if (out !== undefined && !isSaved && !json) {
    print(["", `The tour that was meant for ${printable(out)}:`, tour()], stream);
  }

  if (within !== undefined && result.stoppedBy !== "within") {
    const ratio = certifiedRatioText(result);
    print([`--within ${within} was not reached: the certified ratio is ${ratio}`], process.stderr);
    process.exitCode ||= 1;
  }
}

/** Tells of a failure at once, and goes on, so that the other outputs are not lost with it. */
function tryToWrite(path: string, content: string): boolean {
  try {
    writeWhole(path, content);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    print([`error: ${error.message}`], process.stderr);
    process.exitCode = 2;
    return false;
  }
}
