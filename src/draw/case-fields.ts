// The sets of points in one field of an input or a witness, which may hold anything at all.
import { allPoints, type Metric, type Point } from "../metric/metric.ts";

/** One of a series of sets, such as a net of a hierarchy. */
interface NamedSet {
  readonly name: string;
  readonly points: readonly Point[];
}

/** Whether `value` is a list of points of the space. */
export function isSet(metric: Metric, value: unknown): value is Point[] {
  return (
    Array.isArray(value) && value.every((x) => Number.isInteger(x) && x >= 0 && x < metric.size)
  );
}

/** The nets of a hierarchy or the centres of each halving, finest first, where they change. */
export function levelsIn(metric: Metric, name: string, value: unknown): NamedSet[] {
  if (name === "hierarchy") return levelsIn(metric, "nets", Object(value).nets);
  if (!Array.isArray(value) || (name !== "nets" && name !== "rounds")) return [];
  const all =
    name === "nets"
      ? value.map((points, i) => ({ name: `net H${i}`, points }))
      : value
          .map((round, i) => ({ name: `centres of round ${i}`, points: round?.centres }))
          .reverse();
  const sets = all.filter(({ points }) => isSet(metric, points));
  return sets.filter(
    ({ points }, i) => points.length !== (sets[i - 1]?.points.length ?? metric.size),
  );
}

/** A cluster, the parts of a partition, or the highest level at which a clustering has several. */
export function clustersIn(metric: Metric, name: string, value: unknown): Point[][] {
  if (name === "cluster" && isSet(metric, value)) return [value];
  if (name === "centreOf" && isSet(metric, value)) {
    return [...new Set(value)].map((u) => allPoints(metric).filter((x) => value[x] === u));
  }
  if (name !== "clustering" || !Array.isArray(value)) return [];
  const parts = value.filter(
    (one) => isSet(metric, one?.points) && one.points.length < metric.size,
  );
  const top = Math.max(...parts.map(({ level }) => Number(level)));
  return parts.filter(({ level }) => level === top).map(({ points }) => points);
}
