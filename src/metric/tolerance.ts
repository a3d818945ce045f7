/** The one tolerance of all checks, relative to the larger side. */
export const TOLERANCE = 1e-9;

/** Whether a ≤ b: exactly for whole numbers, and otherwise up to {@link TOLERANCE}. */
export function atMost(a: number, b: number): boolean {
  if (a <= b) return true;
  if (Number.isSafeInteger(a) && Number.isSafeInteger(b)) return false;
  return Number.isFinite(a - b) && a - b <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b));
}

/** Whether a = b, in the sense of {@link atMost}. */
export function aboutEqual(a: number, b: number): boolean {
  return atMost(a, b) && atMost(b, a);
}
