import fc, { type Arbitrary } from "fast-check";
import { InputError } from "../../metric/input-error.ts";

/** What every generator of metrics accepts. */
export interface MetricOptions {
  /** The fewest points. The default is 2. */
  readonly minSize?: number;
  /** The most points. The default is 10, or `minSize` if that is more. */
  readonly maxSize?: number;
  /** No two points are closer than this whole number. The default is 1, and 0 allows duplicates. */
  readonly least?: number;
  /** About how long distances get. The default is 20. Nets with s = 6 and ε = 1/8 want 2,000. */
  readonly spread?: number;
}

/** Fills in the defaults, and refuses options that no metric could meet. */
export function settle(options: MetricOptions): Required<MetricOptions> {
  const { minSize = Math.min(2, options.maxSize ?? 2), least = 1 } = options;
  const { maxSize = Math.max(10, minSize), spread = 20 * Math.max(1, least) } = options;
  const demand = (name: string, value: number, from: number): void => {
    if (Number.isSafeInteger(value) && value >= from) return;
    throw new InputError(`${name} must be a whole number of at least ${from}, not ${value}.`);
  };
  demand("minSize", minSize, 1);
  demand("maxSize", maxSize, minSize);
  demand("least", least, 0);
  demand("spread", spread, Math.max(1, least));
  return { minSize, maxSize, least, spread };
}

/** One `item` for each point. A metric built from such a list shrinks by losing points. */
export function perPoint<T>(item: Arbitrary<T>, options: MetricOptions): Arbitrary<T[]> {
  const { minSize, maxSize } = settle(options);
  return fc.array(item, { minLength: minSize, maxLength: maxSize, size: "max" });
}

/**
 * Whole lengths from `least` to `spread`: short ones, which tie often; ones of every magnitude;
 * and ones on or beside a threshold of the nets (s^i, s^i/2ε and s^i/ε for s = 6 and ε = 1/8).
 */
export function lengths(options: MetricOptions = {}): Arbitrary<number> {
  const { least, spread } = settle(options);
  const levels = Math.floor(Math.log(spread) / Math.log(6));
  const short = fc.integer({ min: least, max: least + 3 });
  const anyMagnitude = fc.nat(1000).map((k) => Math.round(spread ** (k / 1000)));
  const threshold = fc
    .tuple(fc.nat(levels), fc.constantFrom(1, 2, 4, 8), fc.constantFrom(0, 1, -1))
    .map(([level, factor, offset]) => factor * 6 ** level + offset);
  return fc
    .oneof(short, anyMagnitude, fc.integer({ min: least, max: spread }), threshold)
    .map((length) => Math.min(spread, Math.max(least, length)));
}
