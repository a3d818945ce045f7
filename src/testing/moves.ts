// The random steps of a climb. Each leads from a metric to a metric, and keeps a tour's points.
import type { Tour } from "../graph/tour.ts";
import { allPoints, diameter, type Metric, type Point } from "../metric/metric.ts";
import { type Random, randomIndex, shuffled } from "../metric/random.ts";
import { pairsOf } from "../statement/oracles.ts";
import type { Input } from "../statement/statement.ts";
import { isPointList, isTour, pointFieldsOf, withoutPoint } from "./fields.ts";
import { tabulate, withShortcuts } from "./generators/table.ts";
import { withoutPauses } from "./generators/tours.ts";
import { type Moves, repaired } from "./shrink.ts";

/** Distances stop growing about here: three levels of nets fit below it, and it is easy to read. */
const LONGEST = 2000;

/** A random input near `input`. It may well break a hypothesis. */
export function stepFrom<I extends Input>(
  evidence: Moves<I>,
  input: I,
  mostPoints: number,
  random: Random,
): I | undefined {
  const { metric } = input;
  const x = randomIndex(random, metric.size);
  const reshaped =
    (move: typeof movePair): (() => I) =>
    (): I => ({ ...input, metric: move(metric, random) });
  const moves = [
    ...(metric.size > 1 ? [movePair, movePair, shortenPair, moveBall].map(reshaped) : []),
    reshaped(magnify),
    () => withoutPoint(evidence, input, x),
    () => (metric.size < mostPoints ? withCloseCopy(evidence, input, x, random) : undefined),
    () => withOtherData(evidence, input, random),
    () => withOtherData(evidence, input, random),
    () => pick(random, [...(evidence.neighbours?.(input) ?? [])]),
  ];
  const next = pick(random, moves)();
  return next && next.metric !== metric ? repaired(evidence, next) : next;
}

/** One distance, anywhere in the range that the triangle inequality leaves it. */
function movePair(metric: Metric, random: Random): Metric {
  const [u, v] = pick(random, pairsOf(allPoints(metric)));
  const now = metric.distance(u, v);
  let [least, most] = [Math.min(1, now), metric.size > 2 ? Infinity : 2 * now];
  for (const z of allPoints(metric).filter((z) => z !== u && z !== v)) {
    least = Math.max(least, Math.abs(metric.distance(u, z) - metric.distance(v, z)));
    most = Math.min(most, metric.distance(u, z) + metric.distance(v, z));
  }
  const wish = pick(random, [least, most, now + nudge(now, random), now - nudge(now, random)]);
  const length = Math.max(least, Math.min(most, wish, Math.max(now, LONGEST)));
  return tabulate(metric.size, (x, y) => (x === v && y === u ? length : metric.distance(x, y)));
}

/** One distance made shorter, and with it every path that can use it. */
function shortenPair(metric: Metric, random: Random): Metric {
  const [u, v] = pick(random, pairsOf(allPoints(metric)));
  const now = metric.distance(u, v);
  const length = Math.max(Math.min(1, now), now - nudge(now, random));
  return withShortcuts(metric.size, (x, y) =>
    x === v && y === u ? length : metric.distance(x, y),
  );
}

/** The points nearest to a centre, moved together towards the rest or away from them. */
function moveBall(metric: Metric, random: Random): Metric {
  const [centre, rim] = shuffled(random, allPoints(metric));
  const radius = metric.distance(centre, rim);
  const isInside = (x: Point): boolean => metric.distance(centre, x) < radius;
  const shift = nudge(radius, random) * (radius < LONGEST && random() < 0.5 ? 1 : -1);
  return withShortcuts(metric.size, (x, y) => {
    const now = metric.distance(x, y);
    return isInside(x) === isInside(y) ? now : Math.max(Math.min(1, now), now + shift);
  });
}

/** Larger distances leave room for finer steps. */
function magnify(metric: Metric, random: Random): Metric {
  const factor = pick(random, [2, 6]);
  if (factor * diameter(metric) > LONGEST) return metric;
  return tabulate(metric.size, (x, y) => factor * metric.distance(x, y));
}

/** A whole number from 1 to about `length`, of any magnitude. */
function nudge(length: number, random: Random): number {
  return Math.round(Math.max(1, length) ** random());
}

/** A new point that hangs from x. Tours visit it next, and it joins the sets that hold x. */
function withCloseCopy<I extends Input>(evidence: Moves<I>, input: I, x: Point, random: Random): I {
  const { metric } = input;
  const twin = metric.size;
  const gap = nudge(Math.min(diameter(metric), LONGEST), random);
  const beside = (points: readonly Point[]): readonly Point[] =>
    points.includes(x) ? points.toSpliced(points.indexOf(x) + 1, 0, twin) : points;
  const fields = pointFieldsOf(evidence, input).map(([name, value]) => {
    if (isTour(value)) return [name, { ...value, points: beside(value.points) }];
    return [name, isPointList(name, value) ? beside(value) : value];
  });
  const distance = (u: Point, v: Point): number =>
    u === twin ? gap + metric.distance(x, v) : metric.distance(u, v);
  return { ...input, ...Object.fromEntries(fields), metric: tabulate(twin + 1, distance) };
}

/** The same metric, with a small change to a tour, an order, a set or a point. */
function withOtherData<I extends Input>(
  evidence: Moves<I>,
  input: I,
  random: Random,
): I | undefined {
  const [name, value] = pick(random, pointFieldsOf(evidence, input)) ?? [];
  const x = randomIndex(random, input.metric.size);
  if (isTour(value)) return { ...input, [name]: otherTour(value, random) };
  if (typeof value === "number") return { ...input, [name]: x };
  if (!isPointList(name, value)) return undefined;
  if (name === "order") return { ...input, order: shuffled(random, value) };
  const toggled = value.includes(x) ? value.filter((y) => y !== x) : [...value, x];
  return toggled.length > 0 ? { ...input, [name]: toggled } : undefined;
}

/** A stretch reversed, a visit moved, a visit added, or a repeated visit left out. */
function otherTour({ points, closed }: Tour, random: Random): Tour {
  const [i, j] = [0, 1].map(() => randomIndex(random, points.length));
  const [from, to] = [Math.min(i, j), Math.max(i, j) + 1];
  const without = points.toSpliced(i, 1);
  const changed = pick(random, [
    points.toSpliced(from, to - from, ...points.slice(from, to).reverse()),
    without.toSpliced(j, 0, points[i]),
    points.length < 3 * new Set(points).size ? points.toSpliced(j, 0, points[i]) : points,
    without.includes(points[i]) ? without : points,
  ]);
  return withoutPauses({ points: changed, closed });
}

function pick<T>(random: Random, items: readonly T[]): T {
  return items[randomIndex(random, items.length)];
}
