import type { SpaceData } from "../metric/families.ts";
import { InputError } from "../metric/input-error.ts";
import { type Instance, instanceOf } from "../metric/instance.ts";
import type { Point } from "../metric/metric.ts";
import { closure, graphMetric, type WeightedEdge } from "../metric/shortest-paths.ts";
import { type Coordinates, matrixMetric, type Norm, pointMetric } from "../metric/spaces.ts";
import { counted, figure } from "../metric/text.ts";
import { aboutEqual, TOLERANCE } from "../metric/tolerance.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import { quoted } from "./text.ts";
import { roundingUnit, type Violation, worstViolation } from "./triangles.ts";

/** What every reader may be told. */
export interface ReadOptions {
  /** The instance's name, if the file gives none. */
  readonly name?: string;
  /** Refuse a matrix that breaks the triangle inequality by more than its rounding. */
  readonly strict?: boolean;
}

/** What a reader has learnt besides the distances. */
type Details = ReadOptions & Pick<Instance, "labels" | "nodeNumbers">;

/** What a message calls point x: its label, its node number, or else its position. */
function pointName({ labels, nodeNumbers }: Details, x: Point): string {
  return nodeNumbers || !labels ? String(nodeNumbers?.[x] ?? x) : quoted(labels[x]);
}

/** `instance`, with `warnings` in front of its own. */
export function withWarnings(instance: Instance, warnings: readonly string[]): Instance {
  return { ...instance, warnings: [...warnings, ...instance.warnings] };
}

/** The instance for well-formed data, such as a family's. */
export function instanceFrom(data: SpaceData, details: Details = {}): Instance {
  if ("points" in data) return pointInstance(data.points, data.norm, details);
  if ("edges" in data)
    return { ...graphInstance(data.edges, details), coordinates: data.coordinates };
  return matrixInstance(
    data.matrix.map((row) => Float64Array.from(row)),
    details,
  );
}

function described(instance: Instance, { name, labels, nodeNumbers }: Details): Instance {
  const n = instance.metric.size;
  if (n === 0) throw new InputError("there are no points");
  if (labels && labels.length !== n) {
    throw new InputError(labelMismatch(labels.length, n));
  }
  return { ...instance, name: name || instance.name, labels, nodeNumbers };
}

function pointInstance(points: Coordinates, norm: Norm | undefined, details: Details): Instance {
  checkLimit(points.length, LIMITS.points, "points");
  checkLimit(points[0]?.length ?? 0, LIMITS.dimensions, "coordinates for one point");
  const any = (test: (c: number) => boolean): boolean => points.some((point) => point.some(test));
  if (any((c) => c !== 0) && !any((c) => Math.abs(c) >= 1 / LIMITS.magnitude)) {
    throw new InputError(`every coordinate is below ${1 / LIMITS.magnitude}: use a smaller unit`);
  }
  const takesRoots = (norm ?? "euclidean") === "euclidean";
  const integral = !takesRoots && !any((c) => !Number.isSafeInteger(c));
  const instance = instanceOf(pointMetric(points, norm));
  return described({ ...instance, integral, coordinates: points }, details);
}

function graphInstance(edges: readonly WeightedEdge[], details: Details): Instance {
  const size = edges.reduce(
    (most, [x, y]) => Math.max(most, x + 1, y + 1),
    details.labels?.length ?? 1,
  );
  checkLimit(size, LIMITS.graphPoints, "points for a graph");
  if (details.labels && details.labels.length < size) {
    throw new InputError(labelMismatch(details.labels.length, size));
  }
  const nameOf = (x: Point): string => pointName(details, x);
  const negative = edges.find(([, , length]) => length < 0);
  if (negative) throw negativeDistance(nameOf(negative[0]), nameOf(negative[1]), negative[2]);
  const warnings = checkDirections(size, edges, nameOf);
  const integral = edges.every(([, , length]) => Number.isSafeInteger(length));
  const metric = graphMetric(size, edges, nameOf);
  return described({ ...instanceOf(metric), integral, warnings }, details);
}

/** Two lengths for one pair are parallel edges, unless every edge is listed in both directions. */
function checkDirections(
  size: number,
  edges: readonly WeightedEdge[],
  nameOf: (x: Point) => string,
): string[] {
  checkLimit(edges.length, LIMITS.edges, "edges");
  const shortest = new Map<number, number>();
  const length = (x: Point, y: Point): number => shortest.get(x * size + y) ?? Infinity;
  for (const [x, y, w] of edges) shortest.set(x * size + y, Math.min(w, length(x, y)));
  const hasReverse = ([x, y]: WeightedEdge): boolean => length(y, x) < Infinity;
  const uneven = edges.find(
    (edge) => hasReverse(edge) && !aboutEqual(length(edge[0], edge[1]), length(edge[1], edge[0])),
  );
  if (!uneven) return [];
  const [x, y] = uneven;
  const error = asymmetry(nameOf(x), nameOf(y), length(x, y), length(y, x));
  if (edges.every(hasReverse)) throw error;
  return [
    `${nameOf(x)} and ${nameOf(y)} are joined by edges of ${length(x, y)} and ${length(y, x)}: ` +
      "edges have no direction, so the shorter serves both ways",
  ];
}

/** The instance for a square table of finite numbers, which it takes over. */
export function matrixInstance(rows: readonly Float64Array[], details: Details): Instance {
  checkLimit(rows.length, LIMITS.matrixPoints, "points for a matrix");
  const instance = described(instanceOf(matrixMetric(rows)), details);
  const nameOf = (x: Point): string => pointName(details, x);
  const warnings = tidyMatrix(rows, nameOf);
  const integral = rows.every((row) => row.every(Number.isSafeInteger));
  const worst = worstViolation(rows);
  if (!worst) return { ...instance, integral, warnings };

  const { x, z, excess } = worst;
  const isRounding = excess <= roundingUnit(rows) + TOLERANCE * rows[x][z];
  const problem =
    describeViolation(rows, worst, nameOf) + (isRounding ? ", as rounding may explain" : "");
  if (details.strict && !isRounding) {
    throw new InputError(`${problem}. Without --strict it is solved in the given costs`);
  }
  // Adding the worst excess to every distance also makes a metric, and costs no time.
  const pads = isRounding && rows.length > MOST_POINTS_TO_CLOSE_FOR_ROUNDING;
  const padded = {
    size: rows.length,
    distance: (u: Point, v: Point) => (u === v ? 0 : rows[u][v] + excess),
  };
  warnings.push(
    `${problem}. The length and the bound are in the given costs; the lemmas apply only to ` +
      (pads ? "the metric that adds this excess to each" : "their shortest-path closure"),
  );
  const metric = pads ? padded : matrixMetric(closure(rows));
  return { ...instance, metric, rounding: pads ? excess : 0, integral, warnings };
}

const MOST_POINTS_TO_CLOSE_FOR_ROUNDING = 1000;

/** Refuses negative and asymmetric entries, and clears the diagonal. Returns the warnings. */
function tidyMatrix(rows: readonly Float64Array[], nameOf: (x: Point) => string): string[] {
  for (const [x, row] of rows.entries()) {
    const y = row.findIndex((d) => d < 0);
    if (y >= 0) throw negativeDistance(nameOf(x), nameOf(y), row[y]);
  }
  for (const [x, row] of rows.entries()) {
    for (let y = x + 1; y < rows.length; y++) {
      if (!aboutEqual(row[y], rows[y][x]))
        throw asymmetry(nameOf(x), nameOf(y), row[y], rows[y][x]);
      rows[y][x] = row[y];
    }
  }
  const x = rows.findIndex((row, i) => row[i] !== 0);
  if (x < 0) return [];
  const warning = `d(${nameOf(x)}, ${nameOf(x)}) is ${rows[x][x]}, not 0: the diagonal is ignored`;
  for (const [i, row] of rows.entries()) row[i] = 0;
  return [warning];
}

function describeViolation(
  rows: readonly Float64Array[],
  { x, via, z, excess }: Violation,
  nameOf: (x: Point) => string,
): string {
  const [a, b, c] = [x, via, z].map(nameOf);
  const [direct, first, second] = [rows[x][z], rows[x][via], rows[via][z]].map((d) =>
    figure(d, 12),
  );
  return (
    `the triangle inequality fails, worst at points ${a}, ${b}, ${c}: d(${a}, ${c}) = ${direct} ` +
    `exceeds d(${a}, ${b}) + d(${b}, ${c}) = ${first} + ${second} by ${figure(excess, 7)}`
  );
}

function labelMismatch(labels: number, points: number): string {
  return `found ${counted(labels, "label")} for ${counted(points, "point")}`;
}

function negativeDistance(x: string, y: string, distance: number): InputError {
  return new InputError(`a distance is negative: d(${x}, ${y}) = ${distance}`);
}

function asymmetry(x: string, y: string, there: number, back: number): InputError {
  return new InputError(
    `the distances are asymmetric: d(${x}, ${y}) = ${there} but d(${y}, ${x}) = ${back}. ` +
      "Only symmetric instances can be solved",
  );
}
