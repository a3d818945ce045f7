import { distanceMatrix } from "../metric/metric.ts";
import type { Input } from "../statement/statement.ts";
import type { Evidence } from "./evidence.ts";
import { dataOf } from "./fields.ts";
import { tabulate } from "./generators/table.ts";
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
    parameters: { ...data, ...Object.fromEntries(derived) },
    derived: derived.map(([name]) => name),
    witness: asJson(witness),
  };
}

/** The input that a counterexample records, taken on trust. */
export function inputOf({ distances, parameters, derived }: Counterexample): Input {
  const data = Object.entries(parameters).filter(([name]) => !derived.includes(name));
  const metric = tabulate(distances.length, (x, y) => distances[x][y]);
  return { ...Object.fromEntries(data), metric };
}

/** A wrong construction may return anything, even a value that contains itself. */
function asJson(witness: unknown): unknown {
  try {
    const text = JSON.stringify(witness);
    return text.length <= LONGEST_WITNESS ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
