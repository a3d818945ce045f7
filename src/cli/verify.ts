import type { Command } from "commander";
import { type Verdict, verifyTour } from "../formats/claims.ts";
import type { CsvOptions } from "../formats/csv/sheet.ts";
import { inputName, readText } from "../formats/files.ts";
import { at } from "../formats/text.ts";
import { formatJson } from "../formats/write.ts";
import { InputError } from "../metric/input-error.ts";
import { counted, figure } from "../metric/text.ts";
import { examples } from "./common/arguments.ts";
import { addInputOptions, loadWithFlags } from "./common/input.ts";
import { promise } from "./common/style.ts";

interface Flags extends CsvOptions {
  readonly json?: boolean;
  readonly bound: boolean;
}

/** Adds `dtsp verify`. */
export function register(program: Command): void {
  const command = program
    .command("verify")
    .summary("check a tour or a result against its instance")
    .description(
      "Check that a tour visits each point once, and measure it. Of a JSON result, also check the length, the labels, the ratio and the ledger's verdicts, and recheck the lower bound from its penalties. Exits with 1 if anything is wrong.",
    )
    .argument("<file>", "the instance, as for dtsp solve")
    .argument("<tour>", "a TSPLIB tour or a JSON result; - is standard input")
    .option("--json", "print the verdict as JSON")
    .option("--no-bound", "skip the lower bound, whose recheck looks at every pair of points");
  addInputOptions(command)
    .addHelpText(
      "after",
      examples(
        "dtsp verify berlin52.tsp berlin52.opt.tour",
        "dtsp solve stops.csv --json | dtsp verify stops.csv -",
      ),
    )
    .action(run);
}

function run(file: string, tourFile: string, flags: Flags): void {
  if (file === "-" && tourFile === "-") {
    throw new InputError("the instance and the tour cannot both come from standard input");
  }
  const text = readText(tourFile);
  const instance = loadWithFlags(file, flags);
  const verdict = at(inputName(tourFile), () => verifyTour(instance, text, flags.bound));
  process.stdout.write(flags.json ? formatJson(verdict) : describe(verdict, instance.cost.size));
  if (!verdict.valid) process.exitCode = 1;
}

function describe({ valid, length = 0, lowerBound, reason }: Verdict, n: number): string {
  if (!valid) return `Not valid: ${reason}.\n`;
  const tour = `Valid: a tour of ${counted(n, "point")}, of length ${figure(length, 12)}.\n`;
  if (lowerBound === undefined) return tour;
  const bound = `The lower bound of ${figure(lowerBound, 12)} is proved ${promise(length, lowerBound)}`;
  return `${tour}${bound.trimEnd()}.\n`;
}
