import seedrandom from "seedrandom";

/** A stream of numbers uniform in [0, 1). */
export type Random = () => number;

/**
 * The stream for a seed. Further `labels` name independent streams under that seed, so that what
 * one part of a run draws does not depend on how much another part drew.
 */
export function seededRandom(seed: number | string, ...labels: (number | string)[]): Random {
  return seedrandom.alea([seed, ...labels].join("/"));
}

/** A whole number from 0 to `count` − 1. */
export function randomIndex(random: Random, count: number): number {
  return Math.floor(random() * count);
}

/** A copy of `items` in uniformly random order. */
export function shuffled<T>(random: Random, items: readonly T[]): T[] {
  const result = [...items];
  for (let i = result.length - 1; i > 0; i--) {
    const j = randomIndex(random, i + 1);
    [result[i], result[j]] = [result[j], result[i]];
  }
  return result;
}
