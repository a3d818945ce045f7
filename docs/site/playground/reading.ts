// The questions about a file that the command settles by flags. Each is a control of that name.
import { type CsvOptions, TABLE_KINDS } from "../../../src/formats/csv/sheet.ts";
import { SYMMETRIC_RULES } from "../../../src/formats/directions.ts";
import { demand } from "../../../src/formats/text.ts";

/** The answers that were given, by flag. */
export type Answers = Readonly<Record<string, string>>;

const SEPARATORS = new Map(
  Object.entries({ comma: ",", semicolon: ";", tab: "\t", space: " ", bar: "|" }),
);

/** A question with no choices takes any text. */
export const QUESTIONS: readonly { flag: string; label: string; choices?: readonly string[] }[] = [
  { flag: "as", label: "The table holds", choices: TABLE_KINDS },
  { flag: "columns", label: "Columns" },
  { flag: "header", label: "Numbers as header", choices: ["yes", "no"] },
  { flag: "separator", label: "Between cells", choices: [...SEPARATORS.keys()] },
  { flag: "decimal", label: "Decimal mark", choices: ["point", "comma"] },
  { flag: "symmetric", label: "Of two directions", choices: Object.keys(SYMMETRIC_RULES) },
  { flag: "spelling", label: "Names", choices: ["exact", "loose"] },
  { flag: "field", label: "Part" },
];

/** The answers that `given` has, by flag. Throws an InputError for one that is no choice. */
export function answersFrom(given: (flag: string) => string | null): Answers {
  const entries = QUESTIONS.flatMap(({ flag, choices }) => {
    const answer = given(flag)?.trim();
    if (!answer) return [];
    demand(choices?.includes(answer) ?? true, `No such choice for --${flag}.`);
    return [[flag, answer]];
  });
  return Object.fromEntries(entries);
}

/** The answers, as a reader takes them. */
export function optionsFrom({ columns, header, separator, ...words }: Answers = {}): CsvOptions {
  return {
    ...words,
    columns: columns?.split(",").map((column) => column.trim()),
    header: header ? header === "yes" : undefined,
    separator: SEPARATORS.get(separator),
  };
}
