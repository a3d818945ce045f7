import type { Sheet } from "../outline.ts";
import type { Data } from "../wire.ts";
import type { Case } from "./case.ts";

/** One reason why marks were lost. */
export interface AnswerFailure {
  /** A fixed name, such as "out-of-time" or "conclusion". */
  readonly cause: string;
  /** What went wrong. It holds no word of the student's or of a case, so it is safe to show. */
  readonly summary: string;
  /** The particulars. A hidden case has none of these, nor any of the fields below. */
  readonly detail?: string;
  readonly hidden?: true;
  /** The smallest input found on which it happens. */
  readonly input?: Data;
  /** The witness that the answer made, or was asked about. */
  readonly witness?: Data;
  /** For a property: whether that witness is right. */
  readonly expected?: boolean;
  readonly flaw?: Case["flaw"];
  /** What the answer printed on that input. */
  readonly printed?: string;
}

/** The marks for one exercise. The names of the fields are Gradescope's. */
export interface Test extends Pick<Sheet, "kind" | "title" | "file"> {
  readonly name: string;
  readonly score: number;
  readonly max_score: number;
  /** The score on the visible cases alone, which is what the student's own run gives. */
  readonly visible_score: number;
  readonly status: "passed" | "failed";
  readonly parts: readonly { name: string; score: number; max_score: number }[];
  readonly parameters?: Data;
  readonly failures: readonly AnswerFailure[];
}

/** An exercise that the instructor marks. */
export interface Written extends Pick<Sheet, "title" | "file"> {
  readonly name: string;
  readonly max_score: number;
  /** The student's text, unless it is missing or still the starter. */
  readonly answer?: string;
  /** The names of other files that may hold it, such as a PDF. */
  readonly attached?: readonly string[];
}

/** The automatic marks for one submission. */
export interface Report {
  readonly format: 1;
  readonly assignment: string;
  readonly student: string;
  readonly score: number;
  readonly max_score: number;
  readonly visible_score: number;
  /** What confined the code. */
  readonly isolation: readonly string[];
  readonly tests: readonly Test[];
  readonly written: readonly Written[];
}

export function isOutOfTime({ failures }: Test): boolean {
  return failures.some(({ cause }) => cause === "out-of-time");
}

/** A failure in one line. */
export function sentenceOf({ summary, detail, hidden }: AnswerFailure): string {
  if (hidden) return `On a hidden case: ${summary}`;
  return detail ? `${summary} ${detail}` : summary;
}

/** The text of a file from which the failure can be replayed, if the grader chose its input. */
export function savedCase(test: Test, failure: AnswerFailure): string | undefined {
  const { input, witness, expected, flaw } = failure;
  const isProperty = expected !== undefined;
  if (input === undefined || !(isProperty || test.kind === "construct")) return undefined;
  const asked = isProperty ? { witness, flaw } : {};
  return `${JSON.stringify({ format: 1, exercise: test.name, input, ...asked })}\n`;
}
