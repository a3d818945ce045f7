import type { Command } from "commander";
import { publicAssignments } from "../course/authoring/compile.ts";
import { openAssignment } from "../course/authoring/master.ts";
import { type Check, validate } from "../course/authoring/validate.ts";
import { stored } from "../course/folder.ts";
import { sheetNamed } from "../course/student/desk.ts";
import { printable } from "../formats/text.ts";
import { counted, hanging } from "../testing/text.ts";
import { examples, parseInteger } from "./arguments.ts";
import { mark } from "./check-style.ts";
import { say } from "./course-text.ts";

const ASSIGNMENT = "hw1 to hw6, or the folder of your own";

export function addInstructorCommands(course: Command): void {
  course
    .command("validate")
    .description("prove that starters score 0, solutions score all, and wrong answers lose marks")
    .argument("[assignments...]", `${ASSIGNMENT}; by default all of the kit's`)
    .option(
      "--seeds <count>",
      "how many sets of hidden cases and parameters to try",
      parseInteger(1, 1000),
      3,
    )
    .option("--only <exercise>", "validate one exercise")
    .option("--json", "print the checks as JSON")
    .addHelpText("after", examples("dtsp course validate private/nets"))
    .action(runValidate);
}

async function runValidate(
  named: string[],
  flags: { seeds: number; only?: string; json?: boolean },
): Promise<void> {
  const checks: (Check & { assignment: string })[] = [];
  for (const assignment of named.length > 0 ? named : publicAssignments()) {
    const master = await openAssignment(assignment);
    const { outline } = master;
    const sheets = flags.only ? [sheetNamed(outline, flags.only)] : outline.sheets;
    for await (const check of validate(master, flags.seeds, sheets)) {
      checks.push({ assignment: outline.name, ...check });
      if (flags.json) continue;
      const line = printable(`${outline.name} ${check.exercise}: ${check.what}`);
      process.stdout.write(`${mark(!check.problem)} ${line}\n`);
      if (check.problem) say(hanging("    ", printable(check.problem)));
    }
  }
  const failed = checks.filter((check) => check.problem).length;
  if (failed > 0) process.exitCode = 1;
  if (flags.json) process.stdout.write(stored({ valid: failed === 0, seeds: flags.seeds, checks }));
  else
    say(
      `\n${failed} of ${counted(checks.length, "check")} failed, on ${counted(flags.seeds, "seed")}.`,
    );
}
