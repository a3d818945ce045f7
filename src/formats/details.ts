// What a reader is told, and what it tells of a file besides the distances.
import { InputError } from "../metric/input-error.ts";
import type { Instance } from "../metric/instance.ts";
import type { Point } from "../metric/metric.ts";
import { counted } from "../metric/text.ts";
import { quoted } from "./text.ts";

/** What every reader may be told. */
export interface ReadOptions {
  /** The instance's name, if the file gives none. */
  readonly name?: string;
  /** Refuse a matrix that breaks the triangle inequality by more than its rounding. */
  readonly strict?: boolean;
  /** Where the two directions between two points differ, take this of them. Default: refuse. */
  readonly symmetric?: "mean" | "min" | "max";
  /** Whether edges to "Old Mill" and to "OLD MILL" lead to two points, or loosely to one. */
  readonly spelling?: "exact" | "loose";
  /** Which part to read of a file that has several, such as "durations" or "distances". */
  readonly field?: string;
}

/** What a reader has learnt besides the distances. */
export type Details = ReadOptions & Pick<Instance, "labels" | "nodeNumbers">;

/** What a message calls point x: its label, its node number, or else its position. */
export function pointName({ labels, nodeNumbers }: Details, x: Point): string {
  return nodeNumbers || !labels ? String(nodeNumbers?.[x] ?? x) : quoted(labels[x]);
}

/** `instance` under its name, and with its labels. */
export function described(instance: Instance, { name, labels, nodeNumbers }: Details): Instance {
  const n = instance.metric.size;
  if (n === 0) throw new InputError("there are no points");
  if (labels && labels.length !== n) {
    throw new InputError(`found ${counted(labels.length, "label")} for ${counted(n, "point")}`);
  }
  return { ...instance, name: name || instance.name, labels, nodeNumbers };
}

/** `instance`, with `warnings` in front of its own. */
export function withWarnings(instance: Instance, warnings: readonly string[]): Instance {
  return { ...instance, warnings: [...warnings, ...instance.warnings] };
}

/** `instance`, with more clauses in the line that says how it was read. False ones are skipped. */
export function noted(instance: Instance, ...clauses: (string | false | undefined)[]): Instance {
  return { ...instance, reading: [instance.reading, ...clauses].filter(Boolean).join(", ") };
}

/** The one of `parts` to read: the only one, or the one that the `field` option names. */
export function chosenField(parts: readonly string[], { field }: ReadOptions): string {
  const chosen = parts.filter((part) => part.toLowerCase() === (field ?? part).toLowerCase());
  if (chosen.length === 1) return chosen[0];
  const problem = field ? `it has no ${quoted(field)} to read` : "it has several parts to read";
  const flags = parts.slice(0, 8).map((part) => `--field ${quoted(part)}`);
  throw new InputError(`${problem}: give ${flags.join(" or ")}`);
}
