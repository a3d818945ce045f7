import { styleText } from "node:util";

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
  const bar = paint(ratio > 1 + 1e-9 ? "red" : "green", "█".repeat(filled));
  return `${bar}${paint("dim", "·".repeat(10 - filled))} ${ratioText(ratio, 2).padStart(5)}`;
}

/** A ratio to `digits` places, rounded away from 1 so that near misses do not look like ties. */
export function ratioText(ratio: number, digits: number): string {
  if (ratio >= 100) return ">99";
  const unit = 10 ** digits;
  const rounded = ratio > 1 ? Math.ceil(ratio * unit - 1e-6) : Math.floor(ratio * unit + 1e-6);
  return (rounded / unit).toFixed(digits);
}

/** A share in whole percent, rounded down. */
export function percent(part: number, whole: number): string {
  return `${whole === 0 ? 0 : Math.floor((100 * part) / whole)}%`;
}
