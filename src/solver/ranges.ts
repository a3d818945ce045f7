import { InputError } from "../metric/input-error.ts";

/** The values that a numerical option may take. */
export interface Range {
  /** The end of the sentence "It must be …". */
  readonly must: string;
  holds(value: number): boolean;
}

/** The numbers from `least` to `most`. */
export function between(least: number, most = Infinity): Range {
  const must = most === Infinity ? `at least ${least}` : `from ${least} to ${most}`;
  return { must, holds: (value) => value >= least && value <= most };
}

/** The whole numbers from `least` to `most`. */
export function whole(least: number, most = Infinity): Range {
  const { must, holds } = between(least, most);
  return {
    must: `a whole number ${most === Infinity ? `of ${must}` : must}`,
    holds: (value) => Number.isSafeInteger(value) && holds(value),
  };
}

/** The command's flag for an option: `maxStates` is `--max-states`. */
export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

/** Refuses the first option that is given, but out of its range. `when` ends the rule's sentence. */
export function requireInRange<Name extends string>(
  options: Partial<Record<NoInfer<Name>, unknown>>,
  ranges: Record<Name, Range>,
  when = "",
): void {
  for (const name in ranges) {
    const value = options[name];
    if (value === undefined || (typeof value === "number" && ranges[name].holds(value))) continue;
    throw new InputError(`${flagOf(name)} must be ${ranges[name].must}${when}, not ${value}.`);
  }
}
