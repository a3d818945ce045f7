import { drawCase } from "../../draw/case.ts";
import { type AnswerFailure, sentenceOf, type Test } from "../grading/report.ts";
import { fromData } from "../wire.ts";

/** The failing input and its witness as SVG, if there is an input and it can be drawn. */
export function pictureOf(
  { title }: Test,
  failure: AnswerFailure,
  description = sentenceOf(failure),
): string | undefined {
  if (failure.input === undefined) return undefined;
  try {
    const { input, witness } = failure;
    return drawCase({ input: fromData(input), witness, title, description });
  } catch {
    // A witness may be any data at all, and the words of the feedback do not need the picture.
    return undefined;
  }
}
