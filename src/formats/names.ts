// Edges that give their ends by name, as people type them.
import { InputError } from "../metric/input-error.ts";
import type { Point } from "../metric/metric.ts";
import type { ReadOptions } from "./details.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import { decimal } from "./numbers.ts";
import { quoted } from "./text.ts";

/** A name without case, accents, spaces or stops: "St. Mary’s" is "stmarys", and "7.0" is "7". */
export function looseName(name: string): string {
  const value = decimal(name);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return String(value);
  const plain = name.normalize("NFKD").toLowerCase();
  return plain.replace(/[\u0300-\u036f\p{Cf}]|(?<!\d)[\s._'’-]|[\s._'’-](?!\d)/gu, "") || name;
}

/** The points that some names stand for. */
export interface Naming {
  readonly labels: readonly string[];
  readonly warnings: readonly string[];
  pointOf(name: string): Point;
}

/**
 * Numbers the points in the order in which `names` first has them.
 *
 * @throws InputError if two differ in spelling alone, unless the `spelling` option settles that.
 */
export function namePoints(names: readonly string[], { spelling }: ReadOptions): Naming {
  const uses = new Map<string, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  checkLimit(uses.size, LIMITS.graphPoints, "points for a graph");
  const labels: string[] = [];
  const byKey = new Map<string, Point>();
  const byName = new Map<string, Point>();
  for (const name of uses.keys()) {
    const key = spelling === "exact" ? name : looseName(name);
    const known = byKey.get(key);
    if (known !== undefined && !spelling) {
      throw new InputError(
        `${quoted(labels[known])} and ${quoted(name)} differ only in spelling: give ` +
          "--spelling loose if they are one point, or --spelling exact if they are two",
      );
    }
    const x = known ?? labels.push(name) - 1;
    byKey.set(key, x);
    byName.set(name, x);
  }
  const warnings = spelling === "exact" ? [] : slips(labels, uses);
  return { labels, warnings, pointOf: (name) => Number(byName.get(name)) };
}

/** Warns of a name that is used once, and is a slip of one letter away from another. */
function slips(labels: readonly string[], uses: ReadonlyMap<string, number>): string[] {
  const shortened = new Map<string, string>();
  for (const label of labels.filter(({ length }) => length <= 60)) {
    const text = label.toLowerCase();
    // Short words and digits tell names apart on purpose, as in "Gate A" and "Gate B".
    const places = [...text.matchAll(/\p{L}{4,}/gu)].flatMap(({ 0: word, index }) =>
      Array.from(word, (_, i) => index + i),
    );
    for (const key of [text, ...places.map((i) => text.slice(0, i) + text.slice(i + 1))]) {
      const other = shortened.get(key) ?? label;
      shortened.set(key, other);
      if (other === label || (uses.get(label) !== 1 && uses.get(other) !== 1)) continue;
      return [`${quoted(other)} and ${quoted(label)} are taken as two points: is one misspelled?`];
    }
  }
  return [];
}
