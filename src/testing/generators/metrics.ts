import fc, { type Arbitrary } from "fast-check";
import type { Metric, Point } from "../../metric/metric.ts";
import { graphMetrics, integerMetrics, laaksoMetrics, treeMetrics } from "./graphs.ts";
import { lengths, type MetricOptions, perPoint, settle } from "./options.ts";
import {
  clusteredMetrics,
  euclideanMetrics,
  lineMetrics,
  manhattanMetrics,
  maximumNormMetrics,
} from "./points.ts";
import { coordinatesOf, familyOf, ofFamily, tabulate, withProvenance } from "./table.ts";

/** What {@link metrics} accepts. */
export interface MixtureOptions extends MetricOptions {
  /** Leave out the families whose distances are not whole numbers. */
  readonly whole?: boolean;
}

/**
 * A mixture of every family of metrics. Each shrinks to a smaller metric of the same family.
 *
 * @example
 * ```ts
 * import fc from "fast-check";
 * import { metrics } from "doubling-tsp/testing";
 *
 * const [metric] = fc.sample(metrics({ minSize: 5, maxSize: 5 }), { seed: 1, numRuns: 1 });
 * metric.size; // => 5
 * ```
 */
export function metrics(options: MixtureOptions = {}): Arbitrary<Metric> {
  const families = [
    integerMetrics,
    lineMetrics,
    manhattanMetrics,
    maximumNormMetrics,
    clusteredMetrics,
    treeMetrics,
    graphMetrics,
    ultrametrics,
    laaksoMetrics,
    hubMetrics,
    ...(options.whole ? [] : [euclideanMetrics, snowflakeMetrics]),
  ];
  return fc.oneof(...families.map((family) => family(options)));
}

/**
 * Spaces in which d(x, z) ≤ max(d(x, y), d(y, z)). Half are irregular. The others are the leaves
 * of a balanced tree whose distances double at each level, which have heavy spanning trees.
 */
export function ultrametrics(options: MetricOptions = {}): Arbitrary<Metric> {
  // Points stand in a row, and two are as far apart as the highest wall between them.
  const irregular = perPoint(lengths(options), options).map((walls) =>
    tabulate(walls.length, (x, y) => Math.max(...walls.slice(y, x))),
  );
  const balanced = fc
    .tuple(sizes(options), fc.constantFrom(2, 2, 3), units(options, 8))
    .map(([size, branching, unit]) =>
      tabulate(size, (x, y) => unit * 2 ** meetingHeight(x, y, size, branching)),
    );
  return fc.oneof(irregular, balanced).map(ofFamily("ultrametric"));
}

/**
 * Hubs with their leaves: a leaf is one unit from its hub, and all other distances are two units.
 * With λ hubs of λ − 1 leaves each, λ(λ − 1) points are equidistant at doubling constant λ.
 */
export function hubMetrics(options: MetricOptions = {}): Arbitrary<Metric> {
  return fc
    .tuple(sizes(options), units(options, 2))
    .map(([size, unit]) => {
      const group = Math.ceil(Math.sqrt(size));
      return tabulate(size, (x, y) => (y === x - (x % group) ? unit : 2 * unit));
    })
    .map(ofFamily("hubs"));
}

/** Snowflakes: a metric raised to a power below 1, which multiplies its doubling dimension. */
export function snowflakeMetrics(options: MetricOptions = {}): Arbitrary<Metric> {
  const { least, spread } = settle(options);
  const unit = Math.max(1, least);
  // Square roots, unlike powers, round alike on every version of Node.
  const snowflakes = (power: number, raised: (d: number) => number): Arbitrary<Metric> => {
    const reach = Math.min(2 ** 30, Math.ceil((spread / unit) ** (1 / power)));
    const base = { ...options, least: Math.min(1, least), spread: reach };
    return fc
      .oneof(lineMetrics(base), clusteredMetrics(base))
      .map((metric) => tabulate(metric.size, (x, y) => unit * raised(metric.distance(x, y))));
  };
  return fc
    .oneof(
      snowflakes(1 / 2, Math.sqrt),
      snowflakes(3 / 4, (d) => Math.sqrt(d * Math.sqrt(d))),
    )
    .map(ofFamily("snowflake"));
}

/** The same metrics, half of them multiplied by a huge or a tiny factor. `least` no longer holds. */
export function atAnyScale(source: Arbitrary<Metric>): Arbitrary<Metric> {
  const factors = fc.oneof(fc.constant(1), fc.constantFrom(2 ** 30, 2 ** -30, 1e9, 1e-9));
  return fc.tuple(source, factors).map(([metric, factor]) =>
    withProvenance(
      tabulate(metric.size, (x, y) => factor * metric.distance(x, y)),
      {
        family: familyOf(metric),
        coordinates: coordinatesOf(metric)?.map((point) => point.map((x) => factor * x)),
      },
    ),
  );
}

function sizes(options: MetricOptions): Arbitrary<number> {
  const { minSize, maxSize } = settle(options);
  return fc.integer({ min: minSize, max: maxSize });
}

/** Least distances for a family whose diameter is about `span` times its least distance. */
function units(options: MetricOptions, span: number): Arbitrary<number> {
  const { least, spread } = settle(options);
  return lengths({ least, spread: Math.max(1, least, Math.floor(spread / span)) });
}

/** Leaves are dealt to the subtrees in turn, so the last digit of a leaf picks its first branch. */
function meetingHeight(x: Point, y: Point, size: number, branching: number): number {
  let height = 0;
  for (let stride = branching; stride < size; stride *= branching) {
    if ((x - y) % stride !== 0) height++;
  }
  return height;
}
