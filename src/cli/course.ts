import type { Command } from "commander";
import { examples } from "./common/arguments.ts";
import { addAuthorCommands } from "./course/author.ts";
import { addClassCommands } from "./course/class.ts";
import { addStudentCommands } from "./course/student.ts";

/** Adds `dtsp course` and the commands under it. */
export function register(program: Command): void {
  const course = program
    .command("course")
    .summary("do, set and grade the assignments")
    .description("Do, set and grade the course's assignments.")
    .addHelpText(
      "after",
      examples(
        "dtsp course start hw1 my-hw1 --student s001",
        "dtsp course watch my-hw1",
        "dtsp course batch hw1 submissions --roster roster.csv --out results",
      ),
    );
  addStudentCommands(course.commandsGroup("For students:"));
  addAuthorCommands(course.commandsGroup("For instructors:"));
  addClassCommands(course);
}
