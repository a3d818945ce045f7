import type { Command } from "commander";
import { InputError } from "../metric/input-error.ts";
import { aligned, counted } from "../metric/text.ts";
import { atMost } from "../metric/tolerance.ts";
import { type Climb, type TightenOptions, tighten } from "../testing/tighten.ts";
import { examples, parseInteger } from "./common/arguments.ts";
import {
  addCaseOptions,
  type CaseFlags,
  caseBlock,
  checkDestinations,
  SAVE_HINT,
  saveCase,
} from "./common/cases.ts";
import { print, printJson } from "./common/output.ts";
import { oneSource, type Subject, thoseWith, withSubjects } from "./common/statements.ts";
import { gauge, mark, paint, ratioText, titleOf } from "./common/style.ts";

type Flags = CaseFlags & TightenOptions;

/** Adds `dtsp tighten`. */
export function register(program: Command): void {
  const command = program
    .command("tighten")
    .description("climb toward a statement's bounds, and show the input that comes nearest")
    .argument("<STATEMENT>", "a number in the paper, a name, or your .ts, .js or .mjs file")
    .argument("[NAME]", "one of the statements in that file (default: each)")
    .option("--conclusion <NAME>", "climb this bound alone, which may be one false as printed")
    .option("--steps <N>", "steps for each bound (default: 25 per sampled case)", parseInteger(0));
  addCaseOptions(command, "the best input")
    .addHelpText("after", "\nThe exit code is 1 if a climb passes its bound, and otherwise 0.")
    .addHelpText(
      "after",
      examples("dtsp tighten patching", "dtsp tighten 1.6 --steps 10000 --svg nearest.svg"),
    )
    .action((first: string, name: string | undefined, flags: Flags) =>
      withSubjects(oneSource(first, name), (subjects) => climbAll(subjects, flags)),
    );
}

/** Of bounds that are equally near, the last is the one that the others lead up to. */
function nearestOf<T extends Climb>(climbs: readonly T[]): T {
  return climbs.reduce((a, b) => (atMost(a.ratio, b.ratio) ? b : a));
}

function climbAll(all: readonly Subject[], flags: Flags): void {
  const named = thoseWith(all, flags.conclusion, ({ statement }) => statement.conclusions);
  const bounded = named.filter(({ statement }) =>
    Object.values(statement.conclusions).some(({ kind }) => kind === "bound"),
  );
  checkDestinations(flags, all);
  // If none has a bound, the first will say so.
  const rows = (bounded.length > 0 ? bounded : named).map((subject) => {
    const { id, name } = subject.statement;
    const climbs = tighten(subject, flags);
    if (climbs.length === 0) {
      throw new InputError(`no case that was drawn exercises this bound of ${name}`);
    }
    const best = nearestOf(climbs);
    if (!flags.json) print(linesOf(subject, climbs, best, flags));
    return { id, name, ...best, climbs };
  });
  const shown = nearestOf(rows);
  if (flags.json)
    printJson({ seed: flags.seed, ...shown, ...(all.length > 1 && { statements: rows }) });
  saveCase(shown.instance, all, flags);
  if (!shown.holds) process.exitCode = 1;
}

function linesOf({ statement }: Subject, climbs: Climb[], best: Climb, flags: Flags): string[] {
  const cells = climbs.map(({ conclusion, start, ratio, holds, instance }) => {
    const { form, vacuous } = statement.conclusions[conclusion];
    const figures = [ratioText(start, 2), gauge(ratio), String(instance.distances.length)];
    return [`${mark(holds)} ${conclusion}`, form, ...figures, vacuous ? "vacuous" : ""];
  });
  const header = ["  bound", "form", "start", "best lhs/rhs", "points", ""];
  const [heading, ...rows] = aligned([header, ...cells], "< <9 > < >");
  const verdict = best.holds ? "" : ", which breaks it";
  const size = counted(best.instance.distances.length, "point");
  return [
    `Climbing toward the bounds of ${paint("bold", titleOf(statement))}, seed ${flags.seed}\n`,
    paint("dim", heading),
    ...rows,
    `\nThe best ratio is ${ratioText(best.ratio, 4)}, for ${best.conclusion} on ${size}${verdict}:`,
    caseBlock(best.instance),
    ...(climbs.length > 1 ? ["Add --conclusion NAME to see the input for another bound."] : []),
    ...(flags.out === undefined ? [SAVE_HINT] : []),
  ];
}
