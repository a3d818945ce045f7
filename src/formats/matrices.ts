import { InputError } from "../metric/input-error.ts";
import { type Instance, instanceOf } from "../metric/instance.ts";
import type { Point } from "../metric/metric.ts";
import { closure, type WeightedEdge } from "../metric/shortest-paths.ts";
import { matrixMetric } from "../metric/spaces.ts";
import { counted, figure } from "../metric/text.ts";
import { aboutEqual, TOLERANCE } from "../metric/tolerance.ts";
import { type Details, described, noted, pointName, withWarnings } from "./details.ts";
import {
  differ,
  evenedOut,
  ROUND_OFF,
  refuseNegative,
  SYMMETRIC_RULES,
  type Uneven,
} from "./directions.ts";
import { graphInstance } from "./graphs.ts";
import { checkLimit, LIMITS } from "./limits.ts";
import { roundingUnit, type Violation, worstViolation } from "./triangles.ts";

interface MatrixDetails extends Details {
  /** If this is "adjacency", a zero means that there is no edge. */
  readonly as?: string;
  /** Whether only its shape says that the table holds distances. */
  readonly isGuess?: boolean;
}

type Rows = readonly Float64Array[];

/** The instance for a square table of finite numbers, which it takes over. */
export function matrixInstance(rows: Rows, details: MatrixDetails): Instance {
  checkLimit(rows.length, LIMITS.matrixPoints, "points for a matrix");
  const reading = `a matrix of the distances among ${counted(rows.length, "point")}`;
  const instance = described({ ...instanceOf(matrixMetric(rows)), reading }, details);
  for (const [x, row] of rows.entries()) {
    const y = row.findIndex((d) => d < 0);
    if (y >= 0) refuseNegative(x, y, row[y], details);
  }
  const diagonal = clearDiagonal(rows, details);
  const isTriangle = mirrorTriangle(rows);
  const shape = isTriangle && "from one triangle";
  if (details.as === "adjacency") {
    const graph = graphInstance(edgesIn(rows), { ...details, directed: true }, rows.length);
    return withWarnings(
      noted(graph, "which are the entries of a matrix that are not 0", shape),
      diagonal,
    );
  }
  const zeros = doubtZeros(rows, details);
  const { uneven, isRoundedOff } = makeSymmetric(rows, details);
  const warnings = [...diagonal, ...zeros, ...(uneven ? [evenedOut(uneven, details)] : [])];
  const evened = uneven
    ? `with ${SYMMETRIC_RULES[details.symmetric ?? "mean"].noun} of the two directions`
    : isRoundedOff && "whose two directions differ by round-off alone";
  return withWarnings(noted(withMetric(instance, rows, details), shape, evened), warnings);
}

function clearDiagonal(rows: Rows, details: Details): string[] {
  const x = rows.findIndex((row, i) => row[i] !== 0);
  if (x < 0) return [];
  const name = pointName(details, x);
  const warning = `d(${name}, ${name}) is ${rows[x][x]}, not 0: the diagonal is ignored`;
  for (const [i, row] of rows.entries()) row[i] = 0;
  return [warning];
}

/** If one triangle holds only zeros, fills it from the other. Tells whether it did. */
function mirrorTriangle(rows: Rows): boolean {
  const noLower = rows.every((row, x) => row.every((d, y) => y > x || d === 0));
  const noUpper = rows.every((row, x) => row.every((d, y) => y < x || d === 0));
  if (noLower === noUpper || rows.length < 3) return false;
  for (const [x, row] of rows.entries()) {
    for (let y = 0; y < x; y++) row[y] = rows[y][x] = row[y] + rows[y][x];
  }
  return true;
}

function edgesIn(rows: Rows): WeightedEdge[] {
  const edges: WeightedEdge[] = [];
  for (const [x, row] of rows.entries()) {
    for (const [y, d] of row.entries()) if (d > 0) edges.push([x, y, d]);
    checkLimit(edges.length, LIMITS.edges, "edges");
  }
  return edges;
}

/** Two points at distance 0 are about as far from any third. If they are not, 0 may mean no edge. */
function doubtZeros(rows: Rows, details: MatrixDetails): string[] {
  const slack = rows.reduce((most, row) => Math.max(most, ...row), 0) / 10;
  for (const [x, row] of rows.entries()) {
    const y = row.findIndex((d, other) => d === 0 && other !== x);
    const z = y < 0 ? -1 : row.findIndex((d, third) => Math.abs(d - rows[y][third]) > slack);
    if (z < 0) continue;
    const [a, b, c] = [x, y, z].map((point) => pointName(details, point));
    const doubt =
      `d(${a}, ${b}) is 0, yet d(${a}, ${c}) = ${row[z]} and d(${b}, ${c}) = ${rows[y][z]}: ` +
      'if 0 means "no edge", give --as adjacency';
    if (details.isGuess) throw new InputError(`${doubt}, and if it is a distance, --as matrix`);
    return [doubt];
  }
  return [];
}

/** Gives each pair one distance. Returns the pair whose directions differed the most, if any did. */
function makeSymmetric(
  rows: Rows,
  { symmetric = "mean" }: Details,
): { uneven?: Uneven; isRoundedOff: boolean } {
  let uneven: Uneven | undefined;
  let isRoundedOff = false;
  for (const [x, row] of rows.entries()) {
    for (let y = x + 1; y < rows.length; y++) {
      const [there, back] = [row[y], rows[y][x]];
      if (!aboutEqual(there, back)) {
        const widest = uneven ? Math.abs(uneven.there - uneven.back) : 0;
        if (!differ(there, back)) isRoundedOff = true;
        else if (Math.abs(there - back) > widest) uneven = { x, y, there, back };
        row[y] = SYMMETRIC_RULES[symmetric].of(there, back);
      }
      rows[y][x] = row[y];
    }
  }
  return { uneven, isRoundedOff };
}

const MOST_POINTS_TO_CLOSE_FOR_ROUNDING = 1000;

/** Gives the instance a true metric, if its costs are none. */
function withMetric(instance: Instance, rows: Rows, details: Details): Instance {
  const integral = rows.every((row) => row.every(Number.isSafeInteger));
  const worst = worstViolation(rows);
  if (!worst) return { ...instance, integral };

  const { x, z, excess } = worst;
  const isRounding = excess <= roundingUnit(rows) + (integral ? TOLERANCE : ROUND_OFF) * rows[x][z];
  const problem =
    describeViolation(rows, worst, details) + (isRounding ? ", as rounding may explain" : "");
  if (details.strict && !isRounding) {
    throw new InputError(`${problem}. Without --strict it is solved in the given costs`);
  }
  // Adding the worst excess to every distance also makes a metric, and costs no time.
  const pads = isRounding && rows.length > MOST_POINTS_TO_CLOSE_FOR_ROUNDING;
  const padded = {
    size: rows.length,
    distance: (u: Point, v: Point) => (u === v ? 0 : rows[u][v] + excess),
  };
  const warning =
    `${problem}. The length and the bound are in the given costs; the lemmas apply only to ` +
    (pads ? "the metric that adds this excess to each" : "their shortest-path closure");
  const metric = pads ? padded : matrixMetric(closure(rows));
  return { ...instance, metric, rounding: pads ? excess : 0, integral, warnings: [warning] };
}

function describeViolation(rows: Rows, { x, via, z, excess }: Violation, details: Details): string {
  const [a, b, c] = [x, via, z].map((point) => pointName(details, point));
  const [direct, first, second] = [rows[x][z], rows[x][via], rows[via][z]].map((d) =>
    figure(d, 12),
  );
  return (
    `the triangle inequality fails, worst at points ${a}, ${b}, ${c}: d(${a}, ${c}) = ${direct} ` +
    `exceeds d(${a}, ${b}) + d(${b}, ${c}) = ${first} + ${second} by ${figure(excess, 7)}`
  );
}
