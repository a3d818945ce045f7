import { type Command, Option } from "commander";
import { surveyPage } from "../draw/case-survey.ts";
import { readCounterexamples } from "../formats/counterexample.ts";
import { inputName, readText, writeWhole } from "../formats/files.ts";
import { at, printable } from "../formats/text.ts";
import { InputError } from "../metric/input-error.ts";
import { counted } from "../metric/text.ts";
import { check } from "../testing/check.ts";
import { checkInstance } from "../testing/instance.ts";
import { replay } from "../testing/replay.ts";
import type { StatementReport } from "../testing/report.ts";
import { FALSE_ALARM } from "../testing/statistics.ts";
import { observationLines, type Survey, survey } from "../testing/survey.ts";
import { HEADING, statementLines } from "./check/report.ts";
import { type CheckFlags, summaryLines } from "./check/summary.ts";
import { examples, parseInteger } from "./common/arguments.ts";
import { addCaseOptions, caseBlock, checkDestinations, saveCase, tell } from "./common/cases.ts";
import { addInputOptions, loadWithFlags } from "./common/input.ts";
import { print, printJson } from "./common/output.ts";
import {
  REGISTRY,
  type Subject,
  statementList,
  subjectNamed,
  withSubjects,
} from "./common/statements.ts";
import { departureOf, mark, paint, titleOf } from "./common/style.ts";

/** Adds `dtsp check`. */
export function register(program: Command): void {
  const generated = [
    "runs",
    "exhaustive",
    "quick",
    "mutants",
    "sensitivity",
    "report",
    "observations",
  ];
  const command = program
    .command("check")
    .description("check the paper's statements, or yours, on generated inputs or on an instance")
    .argument(
      "[STATEMENT...]",
      "a number in the paper, a name, or your .ts, .js or .mjs file (default: all)",
    )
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
    .option("--report <FILE>", "show what was tested, as one HTML page")
    .option("--observations <FILE>", "write each sampled case as a JSON line, for Tyche")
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
        "dtsp check my-lemma.ts --report tested.html",
      ),
    )
    .action((names: string[], flags: CheckFlags) =>
      withSubjects(names, (chosen) => {
        checkDestinations(flags, chosen, flags.input ?? flags.replay);
        const rows =
          flags.replay === undefined
            ? checkAll(chosen, flags)
            : replayAll(flags.replay, chosen, flags);
        if (flags.json) printJson({ seed: flags.seed, falseAlarm: FALSE_ALARM, statements: rows });
        if (rows.some(({ holds }) => !holds)) process.exitCode = 1;
      }),
    );
}

/** Prints each row as soon as it is known. */
function checkAll(chosen: readonly Subject[], flags: CheckFlags): StatementReport[] {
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
  const falseAlarm = FALSE_ALARM / Math.max(REGISTRY.length, chosen.length);
  const options = { seed, runs, exhaustive, mutants, sensitivity, asPrinted, falseAlarm } as const;
  const [surveys, began]: [Survey[], number] = [[], Date.now() / 1000];
  const sample = (evidence: Subject): StatementReport => {
    if (flags.report === undefined && flags.observations === undefined)
      return check(evidence, options);
    surveys.push(survey(evidence, options));
    return surveys[surveys.length - 1].report;
  };

  const where = instance
    ? `${printable(instance.name)} (${counted(instance.metric.size, "point")})`
    : "sampled cases";
  show(`Checking ${counted(chosen.length, "statement")} on ${where}, seed ${seed}`, "", HEADING);
  const rows = chosen.map((evidence) => {
    if (json && exhaustive === "full")
      print([`Walking ${evidence.statement.name}…`], process.stderr);
    const row = instance
      ? checkInstance(evidence, instance.metric, { seed, asPrinted })
      : sample(evidence);
    show(...statementLines(row, verbose));
    return row;
  });
  show(...summaryLines(rows, chosen, flags, instance?.metric.size));
  saveCase(rows.find((row) => row.counterexample)?.counterexample, chosen, flags);
  saveSurveys(surveys, began, flags);
  return rows;
}

function saveSurveys(surveys: readonly Survey[], began: number, flags: CheckFlags): void {
  if (flags.report !== undefined) {
    writeWhole(flags.report, surveyPage(surveys));
    tell(`Wrote the report to ${printable(flags.report)}`, flags);
  }
  if (flags.observations !== undefined) {
    writeWhole(flags.observations, observationLines(surveys, began));
    tell(`Wrote the sampled cases to ${printable(flags.observations)}`, flags);
  }
}

function replayAll(path: string, chosen: readonly Subject[], flags: CheckFlags): StatementReport[] {
  const source = readText(path);
  const rows = at(inputName(path), () => {
    const all = readCounterexamples(source);
    const wanted = all.filter(({ statement }) => chosen.includes(subjectNamed(statement, chosen)));
    if (wanted.length === 0) {
      throw new InputError(`it is about ${all.map(({ statement }) => statement).join(", ")} only`);
    }
    return wanted.map((saved) => replay(subjectNamed(saved.statement, chosen), saved));
  });
  for (const row of flags.json ? [] : rows) {
    const { holds, instance } = row;
    const title = paint("bold", titleOf(row)) + (instance ? departureOf(instance) : "");
    print([`${mark(holds)} ${title} ${holds ? "holds" : "fails"} on the saved case.`]);
    if (instance) print([caseBlock(instance)]);
  }
  saveCase(rows[0].instance, chosen, flags);
  return rows;
}
