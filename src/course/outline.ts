import type { Assignment, Exercise, Task } from "../formats/assignment/assignment.ts";
import type { Key, PropertyKey } from "../formats/assignment/key.ts";

/** One thing in an exercise that earns marks: a conclusion, a mutant or a target. */
export interface Criterion {
  readonly name: string;
  readonly says: string;
  readonly marks: number;
}

/** An exercise as plain data. */
export interface Sheet extends Task {
  readonly kind: Exercise["kind"];
  /** How it is graded. */
  readonly method: "construct" | "property" | "generator" | "break" | "tighten" | "prove";
  readonly file: string;
  readonly calls: string;
  readonly marks: number;
  readonly parts: readonly Criterion[];
  /** The parts without which nothing is earned. */
  readonly defining: readonly string[];
  /** How often a generator is called. */
  readonly runs: number;
}

/** An assignment as plain data. */
export interface Outline extends Required<Pick<Assignment, "title" | "seconds" | "imports">> {
  readonly name: string;
  readonly sheets: readonly Sheet[];
}

export function outlineOf(name: string, assignment: Assignment, key: Key): Outline {
  const { title, seconds = 5, imports = {}, exercises } = assignment;
  return { name, title, seconds, imports, sheets: exercises.map((each) => sheetOf(each, key)) };
}

export function fileOf({ id, kind }: Pick<Exercise, "id" | "kind">): string {
  return kind === "prove" ? `${id}.md` : `${id}.ts`;
}

export function gradingOf(exercise: Exercise): Sheet["method"] {
  return exercise.kind === "specify" ? exercise.writes : exercise.kind;
}

/** Whether an exercise has parameters that differ by student. */
export function isPersonal({ kind }: Pick<Sheet, "kind">): boolean {
  return kind === "break" || kind === "tighten";
}

/** The same assignment with a thirtieth of the steps, which is ample for any but a slow answer. */
export function hurried(outline: Outline): Outline {
  return { ...outline, seconds: outline.seconds / 30 };
}

export function targetName(ratio: number): string {
  return `${total([100 * ratio])}% of the bound`;
}

/** A sum of marks, without the dust that tenths leave. */
export function total(marks: readonly number[]): number {
  return Math.round(100 * marks.reduce((sum, each) => sum + each, 0)) / 100;
}

function sheetOf(exercise: Exercise, key: Key): Sheet {
  const { id, title, stars, hints, kind } = exercise;
  const parts = partsOf(exercise, key);
  return {
    ...{ id, title, stars, hints, kind, parts },
    method: gradingOf(exercise),
    file: fileOf(exercise),
    calls: "calls" in exercise ? exercise.calls : "",
    marks: total(parts.map((part) => part.marks)),
    defining: "defining" in exercise ? exercise.defining : [],
    runs: "runs" in exercise ? exercise.runs : 0,
  };
}

function partsOf(exercise: Exercise, key: Key): Criterion[] {
  switch (exercise.kind) {
    case "construct":
      return Object.entries(exercise.marks).map(([name, marks]) => {
        return { name, marks, says: exercise.conclusions[name].says };
      });
    case "specify": {
      const { mutants } = "mutants" in exercise ? exercise : (key[exercise.id] as PropertyKey);
      return Object.entries(exercise.marks).map(([name, marks]) => {
        return { name, marks, says: mutants[name].mistake };
      });
    }
    case "break":
      return [{ name: "breaks-the-claim", says: exercise.claim, marks: exercise.marks }];
    case "tighten":
      return exercise.targets.map(({ ratio, marks }) => {
        return { name: targetName(ratio), says: exercise.claim, marks };
      });
    case "prove":
      return [{ name: "proof", says: exercise.title, marks: exercise.marks }];
  }
}
