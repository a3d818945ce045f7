import type { Input } from "../statement/statement.ts";
import { type CheckOptions, check } from "./check.ts";
import { describeCounterexample } from "./describe.ts";
import type { Evidence } from "./evidence.ts";
import type { StatementReport } from "./report.ts";

/**
 * {@link check} for a test file: it throws unless the statement holds.
 *
 * @example
 * ```ts
 * import { assertHolds, defineStatement, metrics } from "doubling-tsp/testing";
 *
 * const statement = defineStatement({
 *   name: "detour",
 *   cases: metrics({ minSize: 3 }).map((metric) => ({ metric })),
 *   construct: ({ metric }) => metric.distance(0, 1) + metric.distance(1, 2),
 *   bounds: {
 *     "d(0, 2) ≤ the detour": ({ metric }, detour) => ({ lhs: metric.distance(0, 2), rhs: detour }),
 *   },
 * });
 * assertHolds(statement).tightness; // => 1
 * ```
 *
 * @throws Error whose message shows the shrunk counterexample as a table, and the seed. Its `cause`
 * is the report.
 */
export function assertHolds<I extends Input, W>(
  evidence: Evidence<I, W>,
  options: CheckOptions<I, W> = {},
): StatementReport {
  const report = check(evidence, options);
  if (report.holds) return report;
  const { id, problems, counterexample } = report;
  const heading = `Statement ${id} fails with seed ${options.seed ?? 1}. ${problems.join(" ")}`;
  const table = counterexample ? `\n\n${describeCounterexample(counterexample)}\n` : "";
  throw new Error(heading + table, { cause: report });
}
