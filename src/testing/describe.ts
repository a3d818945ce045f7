import { distanceMatrix } from "../metric/metric.ts";
import { counted, figure, glossary, WIDTH } from "../metric/text.ts";
import { atMost } from "../metric/tolerance.ts";
import type { Input } from "../statement/statement.ts";
import type { Counterexample } from "./counterexample.ts";
import { dataOf, isTour, readably } from "./fields.ts";

/** The longest value that is printed in full, in characters. */
const LONGEST_VALUE = 240;

/** An input as a person reads it: the table of distances, and then its data. */
export function describeInput(input: Input): string {
  return `${tableOf(distanceMatrix(input.metric))}\n\n${listOf(Object.entries(dataOf(input)))}`;
}

/** A counterexample as a person reads it: the input, what was built, and the claim that it breaks. */
export function describeCounterexample(found: Counterexample): string {
  const { distances, coordinates, parameters, witness } = found;
  const isRecord = typeof witness === "object" && !Array.isArray(witness) && !isTour(witness);
  const built = isRecord
    ? Object.entries(witness ?? {}).map(([name, value]): Row => [`built ${name}`, value])
    : [["built", witness] satisfies Row];
  const rows: Row[] = [
    ["coordinates", coordinates],
    ...Object.entries(parameters),
    ...built.filter(([, value]) => isTour(value) || textOf(value).length <= LONGEST_VALUE / 2),
    [found.kind === "hypothesis" ? "hypothesis" : "claim", found.says],
    [holds(found) ? "here" : "but", verdictOf(found)],
  ];
  return `${tableOf(distances)}\n\n${listOf(rows)}`;
}

type Row = [name: string, value: unknown];

/** Both sides of the claim, or the first fault found. */
export function verdictOf(found: Counterexample): string {
  const { kind, lhs, rhs, where } = found;
  if (kind === "hypothesis") return "this input does not meet it";
  if (kind !== "bound") {
    if (lhs <= rhs) return "there is no fault";
    return `${where ?? "it fails"}${lhs > 1 ? ` (and ${counted(lhs - 1, "more fault")})` : ""}`;
  }
  // The sides of a broken bound must not print alike.
  const digits = !holds(found) && figure(lhs) === figure(rhs) ? 17 : 5;
  const relation = holds(found) ? "≤" : lhs > rhs ? ">" : "cannot be compared with";
  return `${figure(lhs, digits)} ${relation} ${figure(rhs, digits)}${where ? ` (${where})` : ""}`;
}

function holds({ lhs, rhs, exact }: Counterexample): boolean {
  return exact ? lhs <= rhs : atMost(lhs, rhs);
}

function tableOf(distances: readonly (readonly number[])[]): string {
  const tooMany = `${counted(distances.length, "point")}, whose distances do not fit here`;
  if (distances.length > WIDTH / 3) return tooMany;
  const cells = [
    ["d", ...distances.keys()].map(String),
    ...distances.map((row, x) => [String(x), ...row.map((d, y) => (x === y ? "·" : figure(d, 4)))]),
  ];
  const width = Math.max(...cells.flat().map(({ length }) => length));
  const gap = (width + 2) * distances.length < WIDTH - 12 ? "  " : " ";
  const [heading, ...lines] = cells.map(([label, ...row]) => {
    return `${label.padStart(2)} │ ${row.map((cell) => cell.padStart(width)).join(gap)}`;
  });
  if (heading.length > WIDTH) return tooMany;
  return [heading, `───┼${"─".repeat(heading.length - 4)}`, ...lines].join("\n");
}

function listOf(rows: readonly Row[]): string {
  const shown = rows.filter(([, value]) => value !== undefined);
  const written = (value: unknown): string =>
    typeof value === "string" ? value : shortened(textOf(value));
  // Reports indent the whole list, so it leaves them room.
  return glossary(
    shown.map(([name, value]) => [name, written(value)]),
    WIDTH - 4,
  );
}

function textOf(value: unknown): string {
  if (typeof value === "number") return figure(value);
  if (value instanceof Set || value instanceof Map) return textOf(readably("", value));
  if (isTour(value)) {
    const { points, closed } = value;
    const stops = closed ? [...points, ...points.slice(0, 1)] : points;
    return `${stops.map(String).join(" → ")} (${closed ? "closed" : "open"})`;
  }
  if (Array.isArray(value)) {
    // An edge has no space in it, so that no line ends in the middle of one.
    const isEdge = (item: unknown): boolean => Array.isArray(item) && item.length === 2;
    return `[${value.map((item) => (isEdge(item) ? textOf(item).replace(" ", "") : textOf(item))).join(", ")}]`;
  }
  if (typeof value !== "object" || value === null) return String(value);
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${textOf(field)}`);
  return `{${fields.join(", ")}}`;
}

function shortened(text: string): string {
  return text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
}
