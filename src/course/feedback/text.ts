import { printable, printableLines } from "../../formats/text.ts";
import { hanging, indented } from "../../metric/text.ts";
import { describeInput } from "../../testing/describe.ts";
import { type AnswerFailure, sentenceOf, type Test } from "../grading/report.ts";
import { type Data, fromData } from "../wire.ts";

const LONGEST_VALUE = 600;

/** Data on one line, as it would be written in code. */
export function inline(value: Data): string {
  const text = (JSON.stringify(value) ?? "nothing")
    .replace(/"(\w+)":/g, "$1: ")
    .replace(/,/g, ", ");
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}

/** The input, the witness and what was printed, or "" for a failure that has none. */
export function evidenceOf({ input, witness, expected, printed }: AnswerFailure): string {
  const whose =
    expected === undefined ? "You returned" : `A ${expected ? "right" : "wrong"} witness`;
  const blocks = [
    input !== undefined && describeInput(fromData(input)),
    witness !== undefined && hanging(`${whose}: `, inline(witness), 88),
    printed && `Your code printed:\n${indented(printed.trimEnd(), 2)}`,
  ];
  return printableLines(blocks.filter(Boolean).join("\n\n"));
}

export function describeFailure(failure: AnswerFailure): string {
  const sentence = hanging("", printable(sentenceOf(failure)), 92);
  return [sentence, indented(evidenceOf(failure), 2)].filter(Boolean).join("\n\n");
}

/** All that there is to say about one exercise. */
export function describeTest({ parameters, failures }: Test): string {
  const own =
    parameters === undefined ? [] : [`Your parameters: ${printableLines(inline(parameters))}`];
  return [...own, ...failures.map(describeFailure)].join("\n\n");
}
