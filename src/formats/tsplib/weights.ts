import type { Instance } from "../../metric/instance.ts";
import type { Metric, Point } from "../../metric/metric.ts";
import { type Coordinates, type Norm, pointMetric, sphereMetric } from "../../metric/spaces.ts";

/** An EDGE_WEIGHT_TYPE that computes costs from coordinates. */
interface WeightType {
  readonly dimension: number;
  measure(points: Coordinates): Pick<Instance, "metric" | "cost" | "rounding" | "coordinates">;
}

/** The weight types of TSPLIB's specification, each with the true metric that it rounds. */
export const WEIGHT_TYPES: ReadonlyMap<string, WeightType> = new Map([
  ["EUC_2D", roundedToNearest(2, "euclidean")],
  ["EUC_3D", roundedToNearest(3, "euclidean")],
  ["MAN_2D", roundedToNearest(2, "manhattan")],
  ["MAN_3D", roundedToNearest(3, "manhattan")],
  ["MAX_2D", roundedToNearest(2, "maximum")],
  ["MAX_3D", roundedToNearest(3, "maximum")],
  ["CEIL_2D", roundedUp(pointMetric)],
  ["ATT", roundedUp(pseudoEuclidean)],
  ["GEO", { dimension: 2, measure: geographical }],
]);

function roundedToNearest(dimension: number, norm: Norm): WeightType {
  return {
    dimension,
    measure(coordinates) {
      const metric = pointMetric(coordinates, norm);
      const { size, distance } = metric;
      const cost: Metric = { size, distance: (x, y) => Math.floor(distance(x, y) + 0.5) };
      return { metric, cost, rounding: 0.5, coordinates };
    },
  };
}

function roundedUp(metricOn: (points: Coordinates) => Metric): WeightType {
  return {
    dimension: 2,
    measure(coordinates) {
      const metric = metricOn(coordinates);
      const { size, distance } = metric;
      const cost: Metric = { size, distance: (x, y) => Math.ceil(distance(x, y)) };
      return { metric, cost, rounding: 0, coordinates };
    },
  };
}

/** Dividing under the root, as the specification does, keeps whole distances whole. */
function pseudoEuclidean(points: Coordinates): Metric {
  const flat = Float64Array.from(points.flat());
  return {
    size: points.length,
    distance(x, y) {
      const across = flat[2 * x] - flat[2 * y];
      const up = flat[2 * x + 1] - flat[2 * y + 1];
      return Math.sqrt((across * across + up * up) / 10);
    },
  };
}

// The published optima depend on these very digits.
const EARTH_RADIUS = 6378.388;
// biome-ignore lint/suspicious/noApproximativeNumericConstant: TSPLIB defines π so.
const TSPLIB_PI = 3.141592;

/** Places as latitude and longitude, where 48.51 means 48° 51′. */
function geographical(points: Coordinates): ReturnType<WeightType["measure"]> {
  const degrees = points.map((point) =>
    point.map((angle) => Math.trunc(angle) + (5 * (angle - Math.trunc(angle))) / 3),
  );
  const places = degrees.map((place) => place.map((angle) => (TSPLIB_PI * angle) / 180));
  const flat = Float64Array.from(places.flat());
  const distance = (x: Point, y: Point): number => {
    if (x === y) return 0;
    const q1 = Math.cos(flat[2 * x + 1] - flat[2 * y + 1]);
    const q2 = Math.cos(flat[2 * x] - flat[2 * y]);
    const q3 = Math.cos(flat[2 * x] + flat[2 * y]);
    const cosine = Math.max(-1, Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3)));
    return Math.floor(EARTH_RADIUS * Math.acos(cosine) + 1);
  };
  return {
    metric: sphereMetric(places, EARTH_RADIUS),
    cost: { size: points.length, distance },
    rounding: 0,
    coordinates: degrees.map(([latitude, longitude]) => [longitude, latitude]),
  };
}

/** The columns, from the first up to but not the second, that row x of a matrix of size n lists. */
type MatrixLayout = (x: Point, n: number) => readonly [number, number];

/** The nine layouts. In a symmetric matrix, one triangle by columns is the other by rows. */
export const MATRIX_LAYOUTS: ReadonlyMap<string, MatrixLayout> = new Map<string, MatrixLayout>([
  ["FULL_MATRIX", (_, n) => [0, n]],
  ["UPPER_ROW", (x, n) => [x + 1, n]],
  ["LOWER_ROW", (x) => [0, x]],
  ["UPPER_DIAG_ROW", (x, n) => [x, n]],
  ["LOWER_DIAG_ROW", (x) => [0, x + 1]],
  ["UPPER_COL", (x) => [0, x]],
  ["LOWER_COL", (x, n) => [x + 1, n]],
  ["UPPER_DIAG_COL", (x) => [0, x + 1]],
  ["LOWER_DIAG_COL", (x, n) => [x, n]],
]);
