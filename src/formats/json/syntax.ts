// What all JSON files have in common, be they instances, results or saved cases.
import { InputError } from "../../metric/input-error.ts";
import { checkLimit, LIMITS } from "../limits.ts";
import { notANumber } from "../numbers.ts";
import { plainLines, printable } from "../text.ts";

/** Whether `text` begins as JSON does, but for remarks above it. A title in brackets does not. */
export function looksLikeJson(text: string): boolean {
  const start = withoutComments(text.trimStart().slice(0, 4096)).trimStart();
  return /^(\{|\[\s*([["\]{]|[-\d.]+\s*[,\]]))/.test(start) || /^[ \t]*\{\s*"\w+"\s*:/m.test(start);
}

function withoutComments(text: string): string {
  return plainLines(text).replace(/^[ \t]*(\/\/|#).*/gm, "");
}

/**
 * `JSON.parse`, within the limits on nesting and size.
 *
 * @throws InputError that gives the line of a syntax error where the engine tells it.
 */
export function parseJson(content: string): unknown {
  const text = withoutComments(content);
  checkSize(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)/.exec(message);
    const before = text.slice(0, Number(position?.[1] ?? 0)).split("\n");
    const column = before[before.length - 1].length + 1;
    const place = position ? ` at line ${before.length}, column ${column}` : "";
    const reason = message.replace(/( in JSON)? at position .*| is not valid JSON$/s, "");
    throw new InputError(`not valid JSON${place}: ${printable(reason)}`);
  }
}

/** {@link parseJson}, but an object or a list on each line makes a list of them: JSON Lines. */
export function parseJsonOrLines(content: string): unknown {
  const text = withoutComments(content);
  const isLines = /^\s*[[{][^\n]*[\]}][ \t]*\n\s*[[{]/.test(text.slice(0, 2 ** 16));
  if (!isLines) return parseJson(text);
  return parseJson(`[${text.trimEnd().replace(/(?<=[\]}])(?=[ \t]*\n)/g, ",")}]`);
}

/** Measures the document by its punctuation alone, so that a refusal costs no memory. */
function checkSize(text: string): void {
  let [depth, deepest, lists, commas, rows, mostRows] = [0, 0, 0, 0, 0, 0];
  for (let i = 0; i < text.length && deepest <= LIMITS.nesting; i++) {
    const character = text[i];
    if (character === ",") commas++;
    else if (character === "]" || character === "}") depth--;
    else if (character === "[" || character === "{") {
      deepest = Math.max(deepest, ++depth);
      lists++;
      // The rows of a field, such as the points, lie at depth 3.
      if (depth === 2) rows = 0;
      if (depth === 3) mostRows = Math.max(mostRows, ++rows);
    } else if (character === '"') {
      for (i++; i < text.length && text[i] !== '"'; i++) if (text[i] === "\\") i++;
    }
  }
  if (deepest > LIMITS.nesting) {
    throw new InputError(`the JSON is nested too deeply: the limit is ${LIMITS.nesting} levels`);
  }
  checkLimit(mostRows, LIMITS.points, "points or edges");
  checkLimit(commas, LIMITS.values, "values");
  checkLimit(lists, 2 * LIMITS.points, "lists and objects");
}

/** A JSON object, none of whose fields is checked yet. */
export type Fields = Record<string, unknown>;

/** Whether a value is a JSON object. */
export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** What lies at the end of a path of keys, if anything does. */
export function valueAt(value: unknown, ...path: (string | number)[]): unknown {
  return path.reduce((inner, key) => (inner as Record<string, unknown> | undefined)?.[key], value);
}

/** The value at `place`, which must be a list. */
export function listAt(place: string, value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  throw new InputError(`${place}: expected a list, but found ${shown(value)}`);
}

/** The error for `value`, which stands at `place` where a usable number should. */
export function badNumber(place: string, value: unknown): InputError {
  if (value === null || value === undefined) return notANumber(place, undefined);
  if (typeof value === "number") {
    return new InputError(`${place}: the number is too large: the limit is ${LIMITS.magnitude}`);
  }
  return new InputError(`${place}: expected a number, but found ${shown(value)}`);
}

/** The fields of a JSON object, whose `format`, if it has one, must be 1. */
export function fieldsOf(document: unknown, expected: string): Record<string, unknown> {
  if (!isObject(document)) throw new InputError(`expected ${expected}`);
  const fields: Record<string, unknown> = { ...document };
  refuseOtherFormat(fields.format);
  return fields;
}

/** Refuses a file whose `format` field is there, but is not 1. */
export function refuseOtherFormat(format: unknown): void {
  if (format === undefined || format === 1) return;
  throw new InputError(
    `it has format ${shown(format)}, and this version of dtsp reads only format 1`,
  );
}

/** A value as a message quotes it. */
export function shown(value: unknown): string {
  const text = printable(JSON.stringify(value) ?? "nothing");
  return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}
