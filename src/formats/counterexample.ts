import { z } from "zod";
import { InputError } from "../metric/input-error.ts";
import { atMost } from "../metric/tolerance.ts";
import type { Counterexample } from "../testing/counterexample.ts";
import { parseJson, refuseOtherFormat } from "./json/syntax.ts";
import { printable } from "./text.ts";

const text = z.string().transform(printable);

/** JSON writes an infinite side, or one that is not a number, as null. */
const side = z
  .number()
  .nullable()
  .transform((value) => value ?? NaN);

const schema = z.object({
  format: z.literal(1),
  statement: text,
  dropped: text.optional(),
  mutant: text.optional(),
  exact: z.boolean().optional(),
  kind: z.enum(["bound", "structure", "hypothesis", "exception"]),
  conclusion: text,
  says: text,
  lhs: side,
  rhs: side,
  where: text.optional(),
  distances: z.array(z.array(z.number().nonnegative())).min(1),
  coordinates: z.array(z.array(z.number()).min(1)).optional(),
  parameters: z.record(z.string(), z.unknown()),
  derived: z.array(z.string()),
});

/**
 * The cases in a file: one saved by `--out`, or all those in the `--json` output of `dtsp check`,
 * `dtsp falsify` or `dtsp tighten`.
 *
 * @throws InputError if the file is damaged, is of a later version, or holds no case.
 */
export function readCounterexamples(source: string): Counterexample[] {
  const file = Object(parseJson(source));
  refuseOtherFormat(file.format);
  if (file.format !== 1) throw new InputError('it is not a saved case: it lacks "format": 1');
  const reports = Array.isArray(file.statements) ? file.statements : [file];
  const isReport = ["statements", "counterexample", "instance"].some((name) => name in file);
  const cases: unknown[] = isReport
    ? reports.flatMap((row: unknown) => Object(row).counterexample ?? Object(row).instance ?? [])
    : [file];
  if (cases.length === 0) throw new InputError("this report holds no counterexample");
  return cases.map(readCase);
}

function readCase(value: unknown): Counterexample {
  const { data, error } = schema.safeParse(value, { reportInput: true });
  if (error) {
    const [{ path, message, input }] = error.issues;
    const fault = input === undefined ? " is missing" : `: ${message.toLowerCase()}`;
    throw new InputError(printable(`${z.core.toDotPath(path) || "the case"}${fault}`));
  }
  demandMetric(data.distances, data.dropped !== "triangleInequality");
  return data;
}

function demandMetric(rows: readonly (readonly number[])[], withTriangles: boolean): void {
  const refuse = (fault: string): never => {
    throw new InputError(`distances: ${fault}`);
  };
  for (const [x, { length }] of rows.entries()) {
    if (length !== rows.length) refuse(`row ${x} has ${length} entries, not ${rows.length}`);
  }
  for (const [x, row] of rows.entries()) {
    if (row[x] !== 0) refuse(`d(${x}, ${x}) is not 0`);
    for (let y = 0; y < x; y++) {
      if (row[y] !== rows[y][x]) refuse(`d(${x}, ${y}) differs from d(${y}, ${x})`);
    }
  }
  for (const [x, row] of withTriangles ? rows.entries() : []) {
    for (let y = 0; y < x; y++) {
      const via = row.findIndex((toVia, z) => !atMost(row[y], toVia + rows[y][z]));
      if (via >= 0) refuse(`d(${x}, ${y}) exceeds d(${x}, ${via}) + d(${via}, ${y})`);
    }
  }
}
