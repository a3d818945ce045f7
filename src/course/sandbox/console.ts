// The `console` of an answer. It has every method of Node's, so that no debugging costs marks.

const DEEPEST = 6;
const PRINTING = "log info warn error debug table dir dirxml trace group groupCollapsed".split(" ");
/** There is no clock to read, and no screen to clear. */
const SILENT = "time timeEnd timeLog timeStamp profile profileEnd groupEnd clear".split(" ");

export function consoleOf(write: (line: string) => void): object {
  const print = (...values: unknown[]): void => write(values.map((each) => show(each)).join(" "));
  const counts = new Map<unknown, number>();
  return {
    ...Object.fromEntries(PRINTING.map((name) => [name, print])),
    ...Object.fromEntries(SILENT.map((name) => [name, () => undefined])),
    assert(holds: unknown, ...values: unknown[]): void {
      if (!holds) print(values.length > 0 ? "Assertion failed:" : "Assertion failed", ...values);
    },
    count(label: unknown = "default"): void {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      print(`${show(label)}:`, counts.get(label));
    },
    countReset: (label: unknown = "default") => void counts.delete(label),
  };
}

/** A value much as it would be written in code. `within` lists the objects that hold it. */
export function show(value: unknown, within: readonly unknown[] = []): string {
  if (typeof value === "string") return within.length > 0 ? JSON.stringify(value) : value;
  if (typeof value === "function") return "[function]";
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  if (value instanceof Date || value instanceof RegExp) return String(value);
  if (within.includes(value) || within.length > DEEPEST) return "[…]";
  const path = [...within, value];
  const inner = (each: unknown): string => show(each, path);
  const list = (all: object): string => Array.from(all as unknown[], inner).join(", ");
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return `[${list(value)}]`;
  if (value instanceof Set) return `Set {${list(value)}}`;
  if (value instanceof Map) {
    return `Map {${[...value].map((pair) => pair.map(inner).join(" => ")).join(", ")}}`;
  }
  const fields = Object.entries(value).map(([key, each]) => `${key}: ${inner(each)}`);
  return `{${fields.join(", ")}}`;
}
