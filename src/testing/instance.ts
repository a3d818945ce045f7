import { type Metric, subspace } from "../metric/metric.ts";
import { type Random, seededRandom } from "../metric/random.ts";
import type { Input } from "../statement/statement.ts";
import type { Counterexample } from "./counterexample.ts";
import { errataOf } from "./errata.ts";
import type { Evidence } from "./evidence.ts";
import { checkableParts, neighbourhood } from "./families.ts";
import { dataOf } from "./fields.ts";
import type { StatementReport } from "./report.ts";
import { sampleCases, shrunkCounterexample } from "./search.ts";
import { reportOf, Tally } from "./tally.ts";
import { runTrial } from "./trial.ts";
import { withConclusions } from "./variants.ts";

/** How to check a statement on one metric. */
interface InstanceOptions {
  /** The seed from which tours, clusters and radii on the metric are drawn. The default is 1. */
  readonly seed?: number;
  /** Also judge the claims that are false as printed. */
  readonly asPrinted?: boolean;
}

/** The checkers take quadratic time and memory, so they see one region of a larger instance. */
const MOST_POINTS = 1000;

/** Checks a statement on your own metric, or says in `skipped` why it cannot. */
export function checkInstance<I extends Input, W>(
  given: Evidence<I, W>,
  metric: Metric,
  { seed = 1, asPrinted = false }: InstanceOptions = {},
): StatementReport {
  const { statement } = given;
  const errata = errataOf(statement);
  const truths = Object.keys(statement.conclusions).filter((name) => !errata.includes(name));
  const evidence = asPrinted ? withConclusions(given, [...truths, ...errata]) : given;
  const random = seededRandom(seed, "instance", statement.id);
  const space = withinReach(metric, random);
  const inputs = evidence.onInstance?.(space, random) ?? onMetricAlone(evidence, space, random);

  const tally = new Tally();
  let points = 0;
  let reason = typeof inputs === "string" ? inputs : "the instance gives it no case";
  let counterexample: Counterexample | null = null;
  for (const input of typeof inputs === "string" ? [] : inputs) {
    const trial = runTrial(evidence.statement, input);
    if (trial.failure?.kind === "hypothesis") {
      reason = `it assumes that ${trial.failure.says}`;
    } else if (trial.failure || trial.findings.length > 0) {
      tally.add(trial);
      points = Math.max(points, input.metric.size);
      if (trial.failure) counterexample ??= shrunkCounterexample(evidence, input, trial);
    } else {
      reason = "none of its conclusions can be judged at this size";
    }
  }
  const report = reportOf(given, tally, counterexample);
  return report.cases > 0 ? { ...report, points } : { ...report, skipped: reason };
}

/** Without `onInstance`, only an input that holds nothing but its metric can be made up. */
function onMetricAlone<I extends Input, W>(
  evidence: Evidence<I, W>,
  space: Metric,
  random: Random,
): I[] | string {
  const models = sampleCases(evidence, { seed: 1, runs: 20 });
  if (models.some((model) => Object.keys(dataOf(model)).length > 0)) {
    return "its inputs hold more than a metric, and it has no onInstance to make the rest";
  }
  return checkableParts(space, random).map((metric) => ({ ...models[0], metric }));
}

function withinReach(metric: Metric, random: Random): Metric {
  if (metric.size <= MOST_POINTS) return metric;
  return subspace(metric, neighbourhood(metric, MOST_POINTS, random));
}
