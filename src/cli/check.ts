import { type Command, Option } from "commander";
import { readCounterexamples } from "../formats/counterexample.ts";
import { inputName, readText } from "../formats/files.ts";
import { at, printable } from "../formats/text.ts";
import { InputError } from "../metric/input-error.ts";
import { counted } from "../metric/text.ts";
import { check } from "../testing/check.ts";
import type { Evidence } from "../testing/evidence.ts";
import { checkInstance } from "../testing/instance.ts";
import { replay } from "../testing/replay.ts";
import type { StatementReport } from "../testing/report.ts";
import { FALSE_ALARM } from "../testing/statistics.ts";
import { HEADING, statementLines } from "./check/report.ts";
import { type CheckFlags, summaryLines } from "./check/summary.ts";
import { examples, parseInteger } from "./common/arguments.ts";
import { addCaseOptions, caseBlock, checkDestinations, saveCase } from "./common/cases.ts";
import { addInputOptions, loadWithFlags } from "./common/input.ts";
import { print, printJson } from "./common/output.ts";
import { evidenceNamed, REGISTRY, statementList } from "./common/statements.ts";
import { departureOf, mark, paint, titleOf } from "./common/style.ts";

/** Adds `dtsp check`. */
export function register(program: Command): void {
  const generated = ["runs", "exhaustive", "quick", "mutants", "sensitivity"];
  const command = program
    .command("check")
    .description("check the paper's statements on generated inputs, or on your own")
    .argument("[STATEMENT...]", "a number in the paper, or a name (default: all)")
    .option("--runs <N>", "sampled cases per statement (default: about 200)", parseInteger(1))
    .option("--exhaustive", "also walk every small input, with no tolerance")
    .addOption(
      new Option("--quick", "--exhaustive, on smaller families").implies({ exhaustive: true }),
    )
    .option("--mutants", "also demand that every named mistake is caught")
    .option("--sensitivity", "also demand that a slightly wrong parameter is caught")
    .option("--as-printed", "also judge the paper's own wording, which fails in places")
    .addOption(new Option("--input <FILE>", "check on this instance instead").conflicts(generated))
    .addOption(
      new Option("--replay <FILE>", "judge a saved case again").conflicts([...generated, "input"]),
    )
    .option("--verbose", "list each conclusion (default for one statement)");
  addInputOptions(addCaseOptions(command, "the first counterexample"))
    .addHelpText("after", `\nStatements:\n${statementList()}`)
    .addHelpText(
      "after",
      examples(
        "dtsp check",
        "dtsp check patching --exhaustive --mutants",
        "dtsp check 1.5 --as-printed --out packing.json",
        "dtsp check --replay packing.json --svg packing.svg",
      ),
    )
    .action((names: string[], flags: CheckFlags) => {
      const chosen = names.length > 0 ? [...new Set(names.map(evidenceNamed))] : REGISTRY;
      checkDestinations(flags, flags.input ?? flags.replay);
      const rows =
        flags.replay === undefined
          ? checkAll(chosen, flags)
          : replayAll(flags.replay, chosen, flags);
      if (flags.json) printJson({ seed: flags.seed, falseAlarm: FALSE_ALARM, statements: rows });
      if (rows.some(({ holds }) => !holds)) process.exitCode = 1;
    });
}

/** Prints each row as soon as it is known. */
function checkAll(chosen: readonly Evidence[], flags: CheckFlags): StatementReport[] {
  const {
    seed,
    runs,
    mutants,
    sensitivity,
    asPrinted,
    json,
    verbose = chosen.length === 1,
  } = flags;
  const show = (...lines: string[]): void => (json ? undefined : print(lines));
  const instance = flags.input === undefined ? undefined : loadWithFlags(flags.input, flags);
  const exhaustive = flags.exhaustive ? (flags.quick ? "quick" : "full") : undefined;
  // The share is the same whichever statements are chosen, so that one can be rerun alone.
  const falseAlarm = FALSE_ALARM / REGISTRY.length;

  const where = instance
    ? `${printable(instance.name)} (${counted(instance.metric.size, "point")})`
    : "sampled cases";
  show(`Checking ${counted(chosen.length, "statement")} on ${where}, seed ${seed}`, "", HEADING);
  const rows = chosen.map((evidence) => {
    if (json && exhaustive === "full")
      print([`Walking ${evidence.statement.name}…`], process.stderr);
    const row = instance
      ? checkInstance(evidence, instance.metric, { seed, asPrinted })
      : check(evidence, { seed, runs, exhaustive, mutants, sensitivity, asPrinted, falseAlarm });
    show(...statementLines(row, verbose));
    return row;
  });
  show(...summaryLines(rows, flags, instance?.metric.size));
  saveCase(rows.find((row) => row.counterexample)?.counterexample, flags);
  return rows;
}

function replayAll(
  path: string,
  chosen: readonly Evidence[],
  flags: CheckFlags,
): StatementReport[] {
  const source = readText(path);
  const rows = at(inputName(path), () => {
    const all = readCounterexamples(source);
    const wanted = all.filter(({ statement }) => chosen.includes(evidenceNamed(statement)));
    if (wanted.length === 0) {
      throw new InputError(`it is about ${all.map(({ statement }) => statement).join(", ")} only`);
    }
    return wanted.map((saved) => replay(evidenceNamed(saved.statement), saved));
  });
  for (const row of flags.json ? [] : rows) {
    const { holds, instance } = row;
    const title = paint("bold", titleOf(row)) + (instance ? departureOf(instance) : "");
    print([`${mark(holds)} ${title} ${holds ? "holds" : "fails"} on the saved case.`]);
    if (instance) print([caseBlock(instance)]);
  }
  saveCase(rows[0].instance, flags);
  return rows;
}
