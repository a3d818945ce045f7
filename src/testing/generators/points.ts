import fc, { type Arbitrary } from "fast-check";
import type { Metric } from "../../metric/metric.ts";
import type { Norm } from "../../metric/spaces.ts";
import { lengths, type MetricOptions, perPoint, settle } from "./options.ts";
import { ofFamily, pointsAt } from "./table.ts";

/** What the generators of points accept. */
export interface PointOptions extends MetricOptions {
  /** The number of coordinates. The default varies from 1 to 3. */
  readonly dimension?: number;
}

/** Grid points under the Euclidean norm. Their distances are seldom whole numbers. */
export function euclideanMetrics(options: PointOptions = {}): Arbitrary<Metric> {
  return gridMetrics("euclidean", options);
}

/** Grid points under the Manhattan norm. */
export function manhattanMetrics(options: PointOptions = {}): Arbitrary<Metric> {
  return gridMetrics("manhattan", options);
}

/** Grid points under the maximum norm. */
export function maximumNormMetrics(options: PointOptions = {}): Arbitrary<Metric> {
  return gridMetrics("maximum", options);
}

/** Points along a line, in order. Here the triangle inequality is tight, and so are most bounds. */
export function lineMetrics(options: MetricOptions = {}): Arbitrary<Metric> {
  return perPoint(lengths(options), options)
    .map((gaps) => {
      let position = 0;
      const positions = gaps.map((gap) => (position += gap));
      return pointsAt(
        positions.map((x) => [x]),
        "manhattan",
      );
    })
    .map(ofFamily("line"));
}

/**
 * Clusters within clusters, in the Manhattan plane. Each point lies beside an earlier one, at a
 * distance of any magnitude up to `spread`.
 */
export function clusteredMetrics(options: MetricOptions = {}): Arbitrary<Metric> {
  const { least } = settle(options);
  const step = fc.record({
    beside: fc.nat(),
    length: lengths(options),
    eighthsEast: fc.integer({ min: -8, max: 8 }),
    south: fc.boolean(),
  });
  return perPoint(step, options)
    .map((steps) => {
      const points: number[][] = [];
      for (const { beside, length, eighthsEast, south } of steps) {
        const [x, y] = points[beside % points.length] ?? [0, 0];
        const east = Math.round((length * eighthsEast) / 8);
        points.push([x + east, y + (length - Math.abs(east)) * (south ? -1 : 1)]);
      }
      return keptApart(points, "manhattan", least);
    })
    .map(ofFamily("clustered"));
}

function gridMetrics(norm: Norm, options: PointOptions): Arbitrary<Metric> {
  const { least, spread } = settle(options);
  const dimensions = options.dimension ? [options.dimension] : [1, 2, 2, 3];
  // A coarse grid gives ties, and a fine one gives points in general position.
  const coarse = fc.nat(4).map((k) => k * Math.ceil(spread / 4));
  const grids = dimensions.flatMap((length) =>
    [fc.nat(spread), coarse].map((coordinate) =>
      perPoint(fc.array(coordinate, { minLength: length, maxLength: length }), options),
    ),
  );
  return fc
    .oneof(...grids)
    .map((points) => keptApart(points, norm, least))
    .map(ofFamily(norm));
}

/** Slides each point along the first axis until it is `least` from all before it. */
function keptApart(points: readonly number[][], norm: Norm, least: number): Metric {
  const placed: number[][] = [];
  for (const point of points) {
    const moved = [...point];
    const isNear = (other: number[]): boolean =>
      other.every((coordinate, axis) => Math.abs(coordinate - moved[axis]) < least);
    while (placed.some(isNear)) moved[0] += least;
    placed.push(moved);
  }
  return pointsAt(placed, norm);
}
