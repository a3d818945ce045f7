import { allPoints, distanceMatrix, type Metric } from "../metric/metric.ts";
import { type Coordinates, NORMS, type Norm, pointMetric } from "../metric/spaces.ts";
import { aboutEqual } from "../metric/tolerance.ts";
import { pairsOf } from "../statement/oracles.ts";
import type { Input } from "../statement/statement.ts";
import type { Evidence } from "./evidence.ts";
import { dataOf, readably } from "./fields.ts";
import { coordinatesOf, tabulate, withProvenance } from "./generators/table.ts";
import type { Failure } from "./trial.ts";

/** How the statement that failed differs from the one in the paper. */
export interface Departure {
  /** The hypothesis that was dropped. */
  readonly dropped?: string;
  /** The mutant that was judged. */
  readonly mutant?: string;
  /** Whether it was judged with no tolerance, as enumerated inputs are. */
  readonly exact?: boolean;
}

/** One input and both sides of one claim on it, as plain JSON. `dtsp check --replay` reads it. */
export interface Counterexample extends Failure, Departure {
  /** The version of this format. */
  readonly format: 1;
  /** The statement's id. */
  readonly statement: string;
  /** The metric, as a table. */
  readonly distances: readonly (readonly number[])[];
  /** Where the points lie, if they were generated with coordinates. */
  readonly coordinates?: readonly (readonly number[])[];
  /** The rest of the input, and values derived from it. */
  readonly parameters: Readonly<Record<string, unknown>>;
  /** The names of the parameters that are derived. A replay works them out afresh. */
  readonly derived: readonly string[];
  /** What the construction returned, unless that is too long to keep. A replay does not read it. */
  readonly witness?: unknown;
}

/** The longest witness that is kept, in characters of JSON. */
const LONGEST_WITNESS = 20_000;

/** Writes down an input with what happened on it. */
export function counterexampleOf<I extends Input, W>(
  evidence: Evidence<I, W>,
  input: I,
  { kind, conclusion, says, lhs, rhs, where }: Failure,
  { witness, dropped, mutant, exact }: Departure & { witness?: unknown } = {},
): Counterexample {
  const data = dataOf(input);
  const isJudged = kind === "bound" || kind === "structure";
  const described = Object.entries((isJudged && evidence.describe?.(input)) || {});
  const derived = described.filter(([name]) => !Object.hasOwn(data, name));
  return {
    format: 1,
    statement: evidence.statement.id,
    ...{ dropped, mutant, exact },
    ...{ kind, conclusion, says, lhs, rhs, where },
    distances: distanceMatrix(input.metric),
    coordinates: coordinatesOf(input.metric),
    parameters: JSON.parse(JSON.stringify({ ...data, ...Object.fromEntries(derived) }, readably)),
    derived: derived.map(([name]) => name),
    witness: asJson(witness),
  };
}

/** The input that a counterexample records, taken on trust. */
export function inputOf({ distances, coordinates, parameters, derived }: Counterexample): Input {
  const data = Object.entries(parameters).filter(([name]) => !derived.includes(name));
  const metric = tabulate(distances.length, (x, y) => distances[x][y]);
  // Whoever edits the distances of a saved case leaves its coordinates behind.
  const isPlaced = coordinates && NORMS.some((norm) => fits(coordinates, norm, metric));
  return {
    ...Object.fromEntries(data),
    metric: isPlaced ? withProvenance(metric, { coordinates }) : metric,
  };
}

function fits(coordinates: Coordinates, norm: Norm, metric: Metric): boolean {
  const isTable = coordinates.every(({ length }) => length === coordinates[0].length);
  if (!isTable || coordinates.length !== metric.size) return false;
  const { distance } = pointMetric(coordinates, norm);
  return pairsOf(allPoints(metric)).every(([x, y]) =>
    aboutEqual(distance(x, y), metric.distance(x, y)),
  );
}

/** A wrong construction may return anything, even a value that contains itself. */
function asJson(witness: unknown): unknown {
  try {
    const text = JSON.stringify(witness, readably);
    return text.length <= LONGEST_WITNESS ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
