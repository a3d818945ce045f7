/** The first of the non-empty `options` with the least cost. */
export function leastBy<T>(options: readonly T[], cost: (option: T) => number): T {
  const costs = options.map(cost);
  return options[costs.reduce((best, value, i) => (value < costs[best] ? i : best), 0)];
}
