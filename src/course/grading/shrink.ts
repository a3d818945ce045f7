// The kit's shrinker calls its test directly, but here each test is a call into a sandbox. So the
// shrinker only lists the next candidates, and the loop is ours.

import type { Problem, Shrinking } from "../../formats/assignment/assignment.ts";
import { allPoints } from "../../metric/metric.ts";
import { unmetHypotheses } from "../../statement/evaluate.ts";
import type { Input } from "../../statement/statement.ts";
import { withoutPoint } from "../../testing/fields.ts";
import { shrinkWhile } from "../../testing/shrink.ts";

/** Limits on one shrink: the calls of the student's code, and the candidates of each step. */
const MOST_CALLS = 300;
const BUDGETS = [40, 400];

/** Steps from `first` to a simpler case that `retry` finds to fail alike, while there is one. */
export async function shrink<Found, Candidate>(
  first: Found,
  simpler: (than: Found, budget: number) => Promise<readonly Candidate[]>,
  retry: (candidate: Candidate) => Promise<Found | undefined>,
): Promise<Found> {
  let calls = 0;
  const step = async (from: Found): Promise<Found | undefined> => {
    let tried = 0;
    for (const budget of BUDGETS) {
      const candidates = await simpler(from, budget);
      for (; tried < candidates.length && calls++ < MOST_CALLS; tried++) {
        const alike = await retry(candidates[tried]);
        if (alike) return alike;
      }
    }
    return undefined;
  };
  let best = first;
  for (let next = await step(best); next; next = await step(best)) best = next;
  return best;
}

/** Inputs one step simpler that still meet the hypotheses, out of the first `budget` tried. */
export function simplerInputs(
  problem: Problem<Input, unknown> & Shrinking<Input>,
  input: Input,
  budget: number,
): Input[] {
  const found: Input[] = [];
  const note = (candidate: Input): boolean => {
    try {
      if (unmetHypotheses(problem, candidate).length === 0) found.push(candidate);
    } catch {
      // An input that a hypothesis cannot even read does not meet it.
    }
    return false;
  };
  const neighbours = (from: Input): Input[] => [
    ...withoutEntries(problem, from),
    ...(problem.neighbours?.(from) ?? []),
  ];
  try {
    shrinkWhile({ ...problem, neighbours }, input, note, budget);
  } catch {
    // Shrinking is a courtesy: a slip in an author's moves must not stop the grading.
  }
  // They must all fit in one reply of a sandbox.
  return found.slice(0, Math.ceil(50_000 / input.metric.size ** 2));
}

/** The input without each point in turn, and without that point's entry in the per-point lists. */
function withoutEntries(shrinking: Shrinking<Input>, input: Input): Input[] {
  const lists = Object.entries(input).filter(([name]) => shrinking.perPointFields?.includes(name));
  if (lists.length === 0) return [];
  return allPoints(input.metric).flatMap((x) => {
    const rest = withoutPoint(shrinking, input, x);
    const shortened = lists.map(([name, list]) => [name, list.toSpliced(x, 1)]);
    return rest ? [{ ...rest, ...Object.fromEntries(shortened) }] : [];
  });
}
