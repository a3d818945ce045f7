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
export function wholeBetween(least: number, most = Infinity): Range {
  const { must, holds } = between(least, most);
  return {
    must: `a whole number ${most === Infinity ? `of ${must}` : must}`,
    holds: (value) => Number.isSafeInteger(value) && holds(value),
  };
}
