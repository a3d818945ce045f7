import { closedTour } from "../../src/graph/tour.ts";
import { type FamilyName, families, metricOf } from "../../src/metric/families.ts";
import { allPoints, distanceMatrix, type Metric } from "../../src/metric/metric.ts";
import { randomIndex, seededRandom } from "../../src/metric/random.ts";
import { matrixMetric, pointMetric } from "../../src/metric/spaces.ts";
import { judge } from "../../src/statement/evaluate.ts";
import { range } from "../../src/statement/oracles.ts";
import type { Input, Statement } from "../../src/statement/statement.ts";

/** The names of the true conclusions that a witness breaks. */
export function broken<I extends Input, W>(
  statement: Statement<I, W>,
  input: I,
  witness: W,
): string[] {
  return judge(statement, input, witness)
    .filter(({ holds }) => !holds)
    .map(({ conclusion }) => conclusion);
}

/** Both sides of one conclusion, on the statement's own witness. */
export function sidesOf<I extends Input, W>(
  statement: Statement<I, W>,
  name: string,
  input: I,
): number[] {
  const sides = statement.conclusions[name].sides(input, statement.construct(input));
  return sides ? [sides.lhs, sides.rhs] : [];
}

export const space = (family: FamilyName, n: number) =>
  metricOf(families[family](n, seededRandom(3), {}));
export const inOrder = (metric: Metric) => closedTour(allPoints(metric));
export const sorted = (points: readonly number[]) => points.toSorted((x, y) => x - y);

/** How many distances a computation asks for. */
export function work(metric: Metric, compute: (counted: Metric) => unknown) {
  let calls = 0;
  compute({
    size: metric.size,
    distance(x, y) {
      calls++;
      return metric.distance(x, y);
    },
  });
  return calls;
}

/** Random points of a square, at whole distances. */
export function scattered(count: number, side: number, seed: number): Metric {
  const random = seededRandom(seed);
  const place = () => [randomIndex(random, side), randomIndex(random, side)];
  return matrixMetric(distanceMatrix(pointMetric(range(count).map(place), "manhattan")));
}

/** The guesses that allow one given clustering and no other. */
export function onlyGuess(carving) {
  return carving.map((balls) => balls.map(({ centre, radius }) => ({ centre, radii: [radius] })));
}
