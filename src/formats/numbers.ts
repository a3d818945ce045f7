import { InputError } from "../metric/input-error.ts";
import { LIMITS } from "./limits.ts";
import { quoted } from "./text.ts";

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** The value of a decimal numeral, or NaN. Unlike `Number`, it takes no "", "0x10" or "Infinity". */
export function decimal(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  // Word processors have their own minus sign, and Fortran its own exponent.
  const plain = text.replace(/^[−–]/, "-").replace(/(?<=[\d.])d(?=[-+]\d)/i, "e");
  return DECIMAL.test(plain) ? Number(plain) : NaN;
}

/** Whether `value` is a number that sums and squares cannot overflow from. */
export function isUsable(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) <= LIMITS.magnitude;
}

/** The error for `text`, which stands at `place` where a usable number should. */
export function notANumber(place: string, text: string | undefined): InputError {
  if (!text) return new InputError(`${place}: a number is missing`);
  const problem = Number.isNaN(decimal(text))
    ? "is not a number"
    : `is too large: the limit is ${LIMITS.magnitude}`;
  return new InputError(`${place}: ${quoted(text)} ${problem}`);
}
