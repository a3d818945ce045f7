// Exercise 1: one step of the dynamic program. See handout.md.
import type { Children, Entry, Table } from "./types.ts";

/** The table of a cluster, from the tables of its two children. */
export function mergeTables({ metric, left, right }: Children): Table {
  // BEGIN SOLUTION
  const best = new Map<string, Entry>();
  for (const first of left) {
    for (const second of right) {
      const weight = first.weight + metric.distance(first.to, second.from) + second.weight;
      const [from, to] = [first.from, second.to];
      const known = best.get(`${from} ${to}`);
      if (!known || weight < known.weight) best.set(`${from} ${to}`, { from, to, weight });
    }
  }
  // A path that starts on the right is one of these, walked backwards.
  const forwards = [...best.values()];
  const backwards = forwards.map(({ from, to, weight }) => ({ from: to, to: from, weight }));
  return { table: [...forwards, ...backwards] };
  // END SOLUTION
}
