// How the commands show a verdict, a ratio and the name of a statement.
import { styleText } from "node:util";
import { atMost } from "../../metric/tolerance.ts";
import type { Progress } from "../../solver/control.ts";
import type { Departure } from "../../testing/counterexample.ts";

/** Colours text for a terminal, and leaves it alone for a pipe, a file, or under NO_COLOR. */
export function paint(style: "red" | "green" | "yellow" | "dim" | "bold", text: string): string {
  const { stdout } = process;
  return stdout.isTTY && stdout.hasColors() ? styleText(style, text) : text;
}

/** A tick or a cross. */
export function mark(holds: boolean): string {
  return holds ? paint("green", "✓") : paint("red", "✗");
}

/** A ratio as a bar and a figure, 16 columns wide. Only a bound that is reached prints as 1.00. */
export function gauge(ratio: number): string {
  const filled = Math.min(10, Math.floor(10 * ratio + 1e-6));
  const bar = paint(atMost(ratio, 1) ? "green" : "red", "█".repeat(filled));
  return `${bar}${paint("dim", "·".repeat(10 - filled))} ${ratioText(ratio, 2).padStart(5)}`;
}

/** A ratio to `digits` places, rounded away from 1 so that near misses do not look like ties. */
export function ratioText(ratio: number, digits: number): string {
  if (ratio >= 100) return ">99";
  const unit = 10 ** digits;
  const rounded = ratio > 1 ? Math.ceil(ratio * unit - 1e-6) : Math.floor(ratio * unit + 1e-6);
  return (rounded / unit).toFixed(digits);
}

/** `length / lowerBound`, rounded up. A bound of 0 certifies none. */
export function certifiedRatioText({ length, lowerBound }: Omit<Progress, "round">): string {
  if (length === lowerBound) return ratioText(1, 4);
  return lowerBound > 0 ? ratioText(length / lowerBound, 4) : "none";
}

/** A share in whole percent, rounded down. */
export function percent(part: number, whole: number): string {
  return `${whole === 0 ? 0 : Math.floor((100 * part) / whole)}%`;
}

/** By how much a ratio exceeds 1, in percent. It is rounded up, so that a promise stays true. */
function percentAbove(ratio: number): string {
  return `${Math.max(0.01, Math.ceil((ratio - 1) * 1e4 - 1e-6) / 100).toFixed(2)}%`;
}

/** What a lower bound proves of a tour. */
export function promise(length: number, lowerBound: number): string {
  if (atMost(length, lowerBound)) return "(the tour is optimal)";
  return lowerBound > 0 ? `(at most ${percentAbove(length / lowerBound)} above the optimum)` : "";
}

/** "1.9 patching", or the name alone where the paper gives no number. */
export function titleOf({ id, name }: { id: string; name: string }): string {
  return id === name ? name : `${id} ${name}`;
}

/** The words that follow a title when the statement was changed. */
export function departureOf({ dropped, mutant }: Departure): string {
  return (dropped ? ` without ${dropped}` : "") + (mutant ? ` with the mutant ${mutant}` : "");
}

/** The items of a list, as words that a line may break between. */
export function withCommas(items: readonly string[]): string[] {
  return items.map((item, i) => (i + 1 < items.length ? `${item},` : item));
}
